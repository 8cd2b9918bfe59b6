package org.definelsp.rules;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.definelsp.standards.Model;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Metadata;
import org.definelsp.study.Study;

/** All that rules may know. It lasts for one check of one study. */
public final class Scope {
  private final Study study;
  private final Expectations expectations;
  private final Map<Metadata, Review> reviews = new ConcurrentHashMap<>();

  public Scope(Study study, Expectations expectations) {
    this.study = study;
    this.expectations = expectations;
  }

  public Study study() {
    return study;
  }

  public Expectations expectations() {
    return expectations;
  }

  /** The metadata of the files that are being checked. */
  public List<Review> reviews() {
    return reviewsOf(study.targets(DefineFile.class));
  }

  public Optional<Review> review(DefineFile file) {
    return file.content()
        .map(
            content ->
                reviews.computeIfAbsent(
                    content.metadata(), metadata -> new Review(metadata, file, this)));
  }

  /** The day on which the study started, if it is known. */
  public Optional<LocalDate> studyStart() {
    return expectations.studyStart();
  }

  /** The date of the terminology, for a file that does not give it. */
  public Optional<String> release(Model model) {
    return Optional.ofNullable(expectations.releases().get(model));
  }

  private List<Review> reviewsOf(List<DefineFile> files) {
    return files.stream().flatMap(file -> review(file).stream()).toList();
  }
}
