package org.definelsp.rules.metadata;

import java.util.List;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.study.Dataset;
import org.definelsp.study.Field;
import org.definelsp.study.Property;
import org.definelsp.text.Words;

/** A dataset has no key variables, or too few to tell its records apart. */
final class MetadataDatasetKeys extends PartRule<Review, Dataset> {
  private static final Fault MISSING =
      Fault.of("missing", "Dataset %s has no key variables%s.", "DD0040 DEFINE-70").asHabit();

  private static final Fault ONLY_SUBJECT =
      Fault.of(
              "only-subject",
              "The keys of %s are only %s, but a subject has several records there, so they cannot"
                  + " be unique.")
          .as(Severity.WARNING)
          .asHabit();
  private static final Fault NO_SUBJECT =
      Fault.of("no-subject", "The keys of %s are %s. Without USUBJID they cannot be unique.")
          .as(Severity.WARNING)
          .asHabit();
  private static final List<String> WHO = List.of("USUBJID", "SUBJID", "POOLID", "APID", "SPDEVID");

  MetadataDatasetKeys() {
    super(
        "metadata-dataset-keys",
        Severity.ERROR,
        "Define-XML 2.0 and 2.1",
        Walks.DATASETS.where(Review::isSubmission),
        MISSING,
        ONLY_SUBJECT,
        NO_SUBJECT);
  }

  @Override
  protected void check(Review review, Dataset dataset, Findings findings) {
    Field listed = dataset.field(Property.KEYS);
    // Keys are numbered on the variables, or listed on the dataset; a format may offer both.
    boolean keyless =
        allSequencesAre(Field.State.MISSING, dataset)
            ? !listed.isSet()
            : listed.isMissing() && allSequencesAre(Field.State.UNSTATED, dataset);
    if (keyless && dataset.node().isWhole()) {
      findings.report(
          MISSING,
          listed.isMissing() ? listed : dataset.name(),
          dataset.id(),
          review.isDefine2() ? "; give each of them a KeySequence" : "");
    } else if (!keyless) {
      review
          .profile(dataset)
          .filter(profile -> profile.isWhole() && profile.has("USUBJID"))
          .ifPresent(
              profile -> checkUnique(profile, listed.isSet() ? listed : dataset.name(), findings));
    }
  }

  /** A key that is no variable has its own finding, and may be the one that is lacking here. */
  private static void checkUnique(Profile profile, Field where, Findings findings) {
    List<String> keys = profile.metadata().keys(profile.dataset()).orElse(List.of());
    if (keys.isEmpty()
        || !keys.stream().allMatch(profile::has)
        || profile.variables().stream()
            .anyMatch(
                each -> each.ref().field(Property.KEY_SEQUENCE).state() == Field.State.BROKEN)) {
      return;
    }
    boolean several = profile.hasSeveralRecordsASubject();
    if (keys.stream().noneMatch(WHO::contains)
        && (several || profile.domain().matches("DM|ADSL"))) {
      findings.report(NO_SUBJECT, where, profile.name(), Words.and(keys));
    } else if (several
        && Profile.SUBJECT_KEYS.containsAll(keys)
        && !profile.dataset().field(Property.REPEATING).isNo()) {
      findings.report(ONLY_SUBJECT, where, profile.name(), Words.and(keys));
    }
  }

  private static boolean allSequencesAre(Field.State state, Dataset dataset) {
    return !dataset.refs().isEmpty()
        && dataset.refs().stream()
            .allMatch(ref -> ref.field(Property.KEY_SEQUENCE).state() == state);
  }
}
