package org.definelsp.report;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Severity;
import org.definelsp.study.Place;
import org.definelsp.text.Cell;
import org.definelsp.text.Location;
import org.definelsp.text.Words;
import org.definelsp.workspace.Outcome;

/**
 * What a format writes.
 *
 * @param naming how a file is named: by the path that the user gave, extended to the file
 * @param notes what else the summary should say, such as how many findings a baseline hid
 */
public record Report(Outcome outcome, Function<Path, String> naming, List<String> notes) {
  public List<Finding> findings() {
    return outcome.findings();
  }

  public String path(Location location) {
    return naming.apply(location.path());
  }

  /** Such as {@code sdtm/define.xml:212:31} or {@code spec.xlsx:Variables!C7}. */
  public String place(Location location) {
    return place(location, path(location));
  }

  @Internal
  public static String place(Location location, String file) {
    Cell cell = location.cell();
    return Words.oneLine(
        file
            + location
                .source()
                .sheet()
                .map(sheet -> ":" + sheet + "!" + (cell == null ? "A1" : cell.address()))
                .orElse(":" + location.line() + ":" + location.column()));
  }

  /** Of the datasets that share a definition, the one that the message names. */
  Place subjectOf(Finding finding) {
    List<Place> places = outcome.placesOf(finding);
    List<Place> inDatasets = places.stream().filter(each -> !each.dataset().isEmpty()).toList();
    Set<String> words =
        inDatasets.size() > 1
            ? new HashSet<>(List.of(finding.statement().split("\\W+")))
            : Set.of();
    return Stream.of(
            inDatasets.stream().filter(each -> words.contains(each.dataset())),
            inDatasets.stream(),
            places.stream())
        .flatMap(some -> some)
        .findFirst()
        .orElse(Place.NOWHERE);
  }

  /** How many findings of a severity are not explained. */
  public long count(Severity severity) {
    return findings().stream()
        .filter(finding -> finding.severity() == severity && finding.explanation() == null)
        .count();
  }
}
