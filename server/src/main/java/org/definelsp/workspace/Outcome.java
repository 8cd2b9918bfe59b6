package org.definelsp.workspace;

import java.util.List;
import org.definelsp.rules.Finding;
import org.definelsp.study.Place;
import org.definelsp.study.StudyFile;

/**
 * The files that were checked and what was found in them.
 *
 * @param hidden how many findings a baseline took out
 */
public record Outcome(List<StudyFile> files, List<Finding> findings, int hidden) {
  /** What a finding is about, in the study's own terms. */
  public List<Place> placesOf(Finding finding) {
    return files.stream()
        .filter(file -> file.path().equals(finding.location().path()))
        .findFirst()
        .map(file -> file.placesAt(finding.location()))
        .orElse(List.of());
  }
}
