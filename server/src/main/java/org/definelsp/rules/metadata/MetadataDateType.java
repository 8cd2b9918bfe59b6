package org.definelsp.rules.metadata;

import java.util.ArrayList;
import java.util.List;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.study.Field;
import org.definelsp.study.Variable;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;
import org.definelsp.text.Words;

/** A variable that holds ISO 8601 values is described as plain text or as a number. */
final class MetadataDateType extends PartRule<Review, Variable> {
  private static final Fault NOT_ISO_8601 =
      Fault.of(
              "not-iso-8601",
              "%s holds ISO 8601 values, so its type should be %s, not %s.",
              "DD0149")
          .asHabit();

  MetadataDateType() {
    super(
        "metadata-date-type",
        Severity.WARNING,
        "Define-XML 2.0 and 2.1; TCG 4.1.4.2",
        Walks.COLUMNS.where(Review::isAfterDefine1),
        NOT_ISO_8601);
  }

  @Override
  protected void check(Review review, Variable variable, Findings findings) {
    String name = variable.id();
    boolean duration = name.endsWith("DUR") && name.length() == "--DUR".length();
    if (!(duration || name.endsWith("DTC"))
        || !hasPlainType(review, variable)
        || !isTabulated(review, variable)) {
      return;
    }
    Field type = variable.item().type();
    String right = duration ? "durationDatetime" : "datetime";
    List<Edit> edits = new ArrayList<>(type.set(right));
    if (review.metadata().isDefine()) {
      edits.addAll(variable.item().length().clear());
    }
    String allowed = duration ? right : "date, datetime or one of the partial types";
    findings
        .report(NOT_ISO_8601, type, variable.title(), allowed, type.quoted())
        .fix(new Fix("Change to " + Words.quote(right), false, edits));
  }

  /** A number where the guide has text is left to metadata-standard-type. */
  private static boolean hasPlainType(Review review, Variable variable) {
    Field type = variable.item().type();
    return type.is("text")
        || ((type.is("integer") || type.is("float")) && review.inGuide(variable).isEmpty());
  }

  private static boolean isTabulated(Review review, Variable variable) {
    return review
        .profile(variable.dataset())
        .filter(profile -> profile.model().isTabulation())
        .isPresent();
  }
}
