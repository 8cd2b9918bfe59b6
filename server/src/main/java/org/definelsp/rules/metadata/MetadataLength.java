package org.definelsp.rules.metadata;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.standards.GuideVariable;
import org.definelsp.standards.Model;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.study.Variable;
import org.definelsp.text.Fix;

/** A length is missing where the type needs one, or given where the type allows none. */
final class MetadataLength extends PartRule<Review, Variable> {
  private static final Fault ODM_TYPE =
      Fault.of(
          "odm-type",
          "The data type of %s is %s, which ODM has but Define-XML does not.",
          "OD0075 DEFINE-140");
  private static final Fault MISSING =
      Fault.of("missing", "%s is of type %s, so it needs a length.", "OD0070 DEFINE-141").asHabit();
  private static final Fault FORBIDDEN =
      Fault.of("forbidden", "%s is of type %s, which must not have a Length.", "DD0068 DEFINE-143")
          .asHabit();

  private static final Set<String> WITH_LENGTH = Set.of("text", "integer", "float");
  private static final Set<String> ONLY_IN_ODM =
      Set.of(
          "string",
          "boolean",
          "double",
          "hexBinary",
          "base64Binary",
          "hexFloat",
          "base64Float",
          "URI",
          "incompleteDate",
          "incompleteTime");

  MetadataLength() {
    super(
        "metadata-length",
        Severity.ERROR,
        "Define-XML 2.0 and 2.1",
        Walks.COLUMNS_AND_SLICES.where(Review::isAfterDefine1),
        ODM_TYPE,
        MISSING,
        FORBIDDEN);
  }

  @Override
  protected void check(Review review, Variable variable, Findings findings) {
    Field type = variable.item().type();
    Field length = variable.item().length();
    boolean inDefine = review.metadata().isDefine();
    if (!type.isSet()) {
      return;
    }
    if (inDefine && ONLY_IN_ODM.contains(type.text())) {
      findings
          .report(ODM_TYPE, type, variable.title(), type.quoted())
          .fix(
              type.is("string") || type.is("double")
                  ? type.change(type.is("string") ? "text" : "float", false)
                  : null);
    } else if (length.isMissing() && WITH_LENGTH.contains(type.text())) {
      findings
          .report(MISSING, length, variable.title(), type.text())
          .errorOnlyIf(inDefine)
          .fixLater(
              () ->
                  likelyLength(review.metadata(), variable)
                      .map(likely -> length.change(String.valueOf(likely), false)));
    } else if (length.isSet()
        && inDefine
        && !WITH_LENGTH.contains(type.text())
        && !isNumericInGuide(review, variable)) {
      findings
          .report(FORBIDDEN, length, variable.title(), type.text())
          .fix(new Fix("Remove Length", holdsIso8601(review, variable), length.clear()));
    }
  }

  /** Then it is the type that is wrong, which has its own finding. */
  private static boolean isNumericInGuide(Review review, Variable variable) {
    return review.inGuide(variable).filter(GuideVariable::numeric).isPresent();
  }

  /** Elsewhere, as in ADaM's --DT, a date type may stand for a number, which needs its length. */
  private static boolean holdsIso8601(Review review, Variable variable) {
    return variable.item().hasDateType()
        && (variable.column().id().matches(".*(DTC|ELTM|INT)|..DUR")
            || (variable.parent() != null
                && !review.is(Model.ADAM)
                && !variable.parent().item().isNumeric().orElse(true)));
  }

  /**
   * The longest of its terms and value-level items; else that of its kin, or for a number SAS's 8.
   */
  private static Optional<Integer> likelyLength(Metadata metadata, Variable variable) {
    Stream<Variable> kin =
        variable.parent() != null
            ? Stream.of(variable.column())
            : metadata.variables().stream()
                .filter(
                    other ->
                        other.id().equals(variable.id())
                            && Profile.SUBJECT_KEYS.contains(other.id()));
    return Stream.concat(
            metadata.codelistOf(variable.item()).stream()
                .flatMap(list -> list.terms().stream())
                .map(term -> term.value().text().length()),
            lengthsOf(metadata.slices(variable).stream()))
        .filter(longest -> longest > 0)
        .max(Comparator.naturalOrder())
        .or(() -> lengthsOf(kin).max(Comparator.naturalOrder()))
        .or(() -> Optional.of(8).filter(any -> !variable.item().type().is("text")));
  }

  private static Stream<Integer> lengthsOf(Stream<Variable> variables) {
    return variables.flatMapToInt(each -> each.item().length().number().stream()).boxed();
  }
}
