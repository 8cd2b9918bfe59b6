package org.definelsp.rules.metadata;

import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walk;
import org.definelsp.rules.Walks;
import org.definelsp.study.Comment;
import org.definelsp.study.Method;
import org.definelsp.study.Part;

/** A method or a comment has no text. */
final class MetadataDescriptionMissing extends PartRule<Review, Part> {
  private static final Fault METHOD =
      Fault.of("method", "The method %s has no description.", "DD0057 DEFINE-56").asHabit();
  private static final Fault COMMENT =
      Fault.of("comment", "The comment %s has no text.", "DD0057 DEFINE-56");

  MetadataDescriptionMissing() {
    super(
        "metadata-description-missing",
        Severity.ERROR,
        "Define-XML 2.0 and 2.1; TCG 4.1.4.5",
        Walk.<Review, Part>both(Walks.METHODS, Walks.COMMENTS).where(Review::isSubmission),
        METHOD,
        COMMENT);
  }

  @Override
  protected void check(Review review, Part part, Findings findings) {
    if (part instanceof Method method && method.description().isMissing()) {
      findings.report(METHOD, method.description(), method.oid().quoted());
    } else if (part instanceof Comment comment && comment.description().isMissing()) {
      findings.report(COMMENT, comment.description(), comment.oid().quoted());
    }
  }
}
