package org.definelsp.rules.spec;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Severity;
import org.definelsp.rules.SubjectRule;
import org.definelsp.study.Dataset;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.study.spec.SheetKind;
import org.definelsp.study.spec.SpecRow;
import org.definelsp.text.Nearest;
import org.definelsp.text.Words;

/** Variables are given for a dataset that is not listed, or none for one that is. */
final class SpecUnknownDataset extends SubjectRule<ReviewedSpec> {
  private static final Fault UNLISTED =
      Fault.of("unlisted", "The dataset %s is not in the list of datasets.%s").asHabit();
  private static final Fault NO_VARIABLES =
      Fault.of("no-variables", "No variables are given for %s.").as(Severity.WARNING);

  SpecUnknownDataset() {
    super(
        "spec-unknown-dataset",
        Severity.ERROR,
        "Define-XML",
        SpecWalks.SPECS.where(subject -> subject.spec().has(SheetKind.VARIABLES)),
        UNLISTED,
        NO_VARIABLES);
  }

  @Override
  protected void check(ReviewedSpec subject, Findings findings) {
    Metadata metadata = subject.metadata();
    List<SpecRow> listed = subject.spec().rows(SheetKind.DATASETS);
    if (listed.isEmpty()) {
      return;
    }
    List<String> names = listed.stream().map(SpecRow::datasetId).toList();
    Set<String> known = new HashSet<>(names);
    known.addAll(subject.spec().switchedOff());
    Set<String> meant = new HashSet<>();
    for (Dataset dataset : metadata.datasets()) {
      Field name = dataset.name();
      if (name.isSet() && !known.contains(dataset.id())) {
        // With so many variables, the name is no slip in one row.
        boolean deliberate = dataset.refs().size() > 3 && metadata.has(dataset, "STUDYID");
        Optional<String> near =
            deliberate ? Optional.empty() : Nearest.within(1, dataset.id(), names);
        near.ifPresent(meant::add);
        findings
            .report(UNLISTED, name, name.quoted(), Words.didYouMean(near))
            // Many lists leave the SUPP-- datasets to be understood.
            .errorOnlyIf(!dataset.isSupplemental())
            .fix(near.map(right -> name.change(right, false)));
      }
    }
    List<SpecRow> bare =
        listed.stream()
            .filter(
                row ->
                    metadata.dataset(row.datasetId()).isEmpty()
                        && !meant.contains(row.datasetId())
                        && !row.datasetId().startsWith("SUPP"))
            .toList();
    if (!bare.isEmpty()) {
      List<String> ids = bare.stream().map(SpecRow::datasetId).toList();
      findings
          .report(NO_VARIABLES, bare.get(0).location(), Words.and(ids))
          .about(String.join(" ", ids));
    }
  }
}
