package org.definelsp.rules.define;

import java.util.List;
import java.util.Optional;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.standards.Model;
import org.definelsp.study.Field;
import org.definelsp.study.Origin;
import org.definelsp.study.Variable;
import org.definelsp.text.Nearest;
import org.definelsp.text.Words;

/** An origin is not one of those for this standard and this version of Define-XML. */
final class DefineOriginType extends PartRule<Review, Variable> {
  private static final Fault NOT_ALLOWED =
      Fault.of(
              "not-allowed",
              "The origin of %s is %s; for %s in Define-XML %s it must be %s.",
              "DD0073 DEFINE-160")
          .asHabit();

  private static final List<String> CLINICAL_2_0 =
      List.of("CRF", "Derived", "Assigned", "Protocol", "eDT", "Predecessor");
  private static final List<String> SEND_2_0 =
      List.of("COLLECTED", "DERIVED", "OTHER", "NOT AVAILABLE");
  private static final List<String> SDTM_2_1 =
      List.of("Collected", "Derived", "Assigned", "Protocol", "Predecessor");
  private static final List<String> SEND_2_1 =
      List.of(
          "Collected", "Derived", "Assigned", "Protocol", "Predecessor", "Other", "Not Available");
  private static final List<String> ADAM_2_1 = List.of("Derived", "Assigned", "Predecessor");

  DefineOriginType() {
    super(
        "define-origin-type",
        Severity.ERROR,
        "Define-XML 2.0 and 2.1",
        Walks.COLUMNS_AND_SLICES.where(review -> review.isDefine2() && review.guide().isPresent()),
        NOT_ALLOWED);
  }

  @Override
  protected void check(Review review, Variable variable, Findings findings) {
    Model model = review.guide().orElseThrow().model();
    boolean old = !review.isDefine21();
    List<String> allowed = allowed(model, old);
    for (Origin origin : variable.item().origins()) {
      Field type = origin.type();
      if (!type.isSet() || allowed.contains(type.text())) {
        continue;
      }
      Optional<String> meant = Nearest.spelling(type.text(), allowed);
      String right = meant.map(Words::quote).orElseGet(() -> Words.or(allowed));
      // Define-XML's terminology has these two for every standard; only Pinnacle 21 keeps them for
      // SEND.
      boolean inTerminology = !old && (type.is("Other") || type.is("Not Available"));
      findings
          .report(
              NOT_ALLOWED,
              type,
              variable.title(),
              type.quoted(),
              model.title(),
              old ? "2.0" : "2.1",
              right)
          .errorOnlyIf(!inTerminology)
          .cause(type.text())
          .hint(
              () ->
                  type.text().matches("(?i)CRF.*[0-9].*")
                      ? " The pages go into a def:PDFPageRef."
                      : "")
          .fix(meant.map(word -> type.change(word, true)))
          .guess(
              () -> meant.isPresent() ? Optional.empty() : guess(type.text(), allowed),
              word -> type.change(word, false));
    }
  }

  /** EDC is one letter from eDT, and another thing. */
  private static Optional<String> guess(String written, List<String> allowed) {
    return written.length() > 4 ? Nearest.to(written, allowed) : Nearest.shuffled(written, allowed);
  }

  private static List<String> allowed(Model model, boolean old) {
    return switch (model) {
      case SDTM -> old ? CLINICAL_2_0 : SDTM_2_1;
      case SEND -> old ? SEND_2_0 : SEND_2_1;
      case ADAM -> old ? CLINICAL_2_0 : ADAM_2_1;
    };
  }
}
