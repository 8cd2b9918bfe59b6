package org.definelsp.rules.define;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.SasNames;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walk;
import org.definelsp.rules.Walks;
import org.definelsp.standards.Model;
import org.definelsp.study.Dataset;
import org.definelsp.study.Field;
import org.definelsp.study.Leaf;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;

/** A SAS name is missing, is there twice, or differs from that of its dataset, variable or file. */
final class DefineSasName extends PartRule<Review, Object> {
  private static final Fault DATASET_MISSING =
      Fault.of("dataset-missing", "Dataset %s needs a SASDatasetName.", "DD0047 DEFINE-108")
          .asHabit();
  private static final Fault DATASET_TWICE =
      Fault.of(
              "dataset-twice",
              "Two datasets have the SASDatasetName %s; the first is in %s.",
              "DD0051")
          .sometimes("DEFINE-110");
  private static final Fault DATASET_DIFFERS =
      Fault.of(
              "dataset-differs",
              "The SASDatasetName of %s is %s; it must be the dataset's name.",
              "DEFINE-110")
          .sometimes("DD0049 DD0050 DD0052 DEFINE-112");
  private static final Fault FILE_DIFFERS =
      Fault.of(
          "file-differs",
          "The file of dataset %s is %s; it must be named as the dataset.",
          "DD0052 DEFINE-112");
  private static final Fault FIELD_MISSING =
      Fault.of("field-missing", "%s needs a SASFieldName.", "DD0070 DEFINE-147").asHabit();
  private static final Fault FIELD_DIFFERS =
      Fault.of("field-differs", "The SASFieldName of %s is %s; it should be the variable's name.")
          .as(Severity.WARNING)
          .asHabit();

  DefineSasName() {
    super(
        "define-sas-name",
        Severity.ERROR,
        "Define-XML 2.0 and 2.1; TCG 3.3.1",
        Walk.<Review, Object>both(Walks.METADATA, Walks.COLUMNS).where(Review::isDefine2),
        DATASET_MISSING,
        DATASET_TWICE,
        DATASET_DIFFERS,
        FILE_DIFFERS,
        FIELD_MISSING,
        FIELD_DIFFERS);
  }

  /** The part is a column, or the whole file, whose datasets are compared with each other. */
  @Override
  protected void check(Review review, Object part, Findings findings) {
    if (part instanceof Variable variable) {
      checkVariable(review, variable, findings);
      return;
    }
    Map<String, Field> seen = new HashMap<>();
    for (Dataset dataset : review.metadata().datasets()) {
      Field name = dataset.field(Property.SAS_NAME);
      Field first =
          name.isSet() ? seen.putIfAbsent(name.text().toUpperCase(Locale.ROOT), name) : null;
      if (first == null) {
        checkDataset(review, dataset, findings);
      } else {
        findings
            .report(DATASET_TWICE, name, name.quoted(), first.location().describe())
            .alsoIf(!name.text().equalsIgnoreCase(dataset.id()), "DEFINE-110")
            .related(first.location(), "The first");
      }
    }
  }

  private static void checkDataset(Review review, Dataset dataset, Findings findings) {
    Field name = dataset.field(Property.SAS_NAME);
    Optional<Leaf> leaf = dataset.leaves().stream().findFirst().filter(own -> own.href().isSet());
    boolean fits = SasNames.fits(dataset.name().text());
    if (name.isMissing() && review.isSubmission()) {
      boolean safe = leaf.map(own -> own.isFileOf(dataset.id())).orElse(true);
      findings
          .report(DATASET_MISSING, name, dataset.id())
          .fix(fits ? name.change(dataset.name().text(), safe) : null);
    }
    if (!name.isSet()) {
      return;
    }
    Optional<Field> otherFile = leaf.filter(own -> !own.isFileOf(name.text())).map(Leaf::href);
    if (fits && !name.text().equalsIgnoreCase(dataset.id())) {
      findings
          .report(DATASET_DIFFERS, name, dataset.id(), name.quoted())
          .alsoIf(
              !review.is(Model.ADAM) && dataset.field(Property.DOMAIN).is(dataset.id()), "DD0049")
          .alsoIf(
              review
                  .profile(dataset)
                  .filter(
                      profile ->
                          profile.kind() == Profile.Kind.SPLIT
                              && !name.text().startsWith(profile.domain()))
                  .isPresent(),
              "DD0050")
          .alsoIf(otherFile.isPresent(), "DD0052 DEFINE-112")
          .fix(name.change(dataset.name().text(), false));
    } else if (otherFile.isPresent()) {
      Field href = otherFile.get();
      findings
          .report(FILE_DIFFERS, href, name.text(), href.quoted())
          .fix(href.change(name.text().toLowerCase(Locale.ROOT) + ".xpt", false));
    }
  }

  private static void checkVariable(Review review, Variable variable, Findings findings) {
    Field name = variable.item().field(Property.SAS_NAME);
    String right = variable.item().name().text();
    if (name.isMissing() && review.isSubmission()) {
      findings
          .report(FIELD_MISSING, name, variable.title())
          .fix(SasNames.fits(right) ? name.change(right, true) : null);
    } else if (name.isSet()
        && !name.text().equalsIgnoreCase(variable.id())
        && SasNames.fits(right)) {
      findings
          .report(FIELD_DIFFERS, name, variable.title(), name.quoted())
          .fix(name.change(right, false));
    }
  }
}
