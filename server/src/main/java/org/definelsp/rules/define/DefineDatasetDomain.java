package org.definelsp.rules.define;

import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Purpose;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.study.Field;
import org.definelsp.study.Property;
import org.definelsp.text.Fix;

/** An SDTM or SEND dataset has no Domain or a wrong one, or an ADaM dataset has one. */
final class DefineDatasetDomain extends PartRule<Review, Profile> {
  private static final Fault IN_ADAM =
      Fault.of(
              "in-adam",
              "%s is an ADaM dataset, which must not have a Domain.",
              "DD0046 DEFINE-106")
          .asHabit();
  private static final Fault MISSING =
      Fault.of("missing", "Dataset %s needs Domain=\"%s\".", "DD0045 DEFINE-105").asHabit();
  private static final Fault WRONG =
      Fault.of("wrong", "Dataset %s has the Domain %s; it must be \"%s\".")
          .sometimes("DD0049 DD0050");
  private static final Fault NAME =
      Fault.of("name", "Dataset %s is of the Domain %s, so its name must begin with that.")
          .sometimes("DD0049 DD0050");

  private static final Fault OF_QUALIFIERS =
      Fault.of(
              "of-qualifiers",
              "Dataset %s has the Domain %s; it should be that of its parent, \"%s\".")
          .as(Severity.WARNING)
          .asHabit();

  DefineDatasetDomain() {
    super(
        "define-dataset-domain",
        Severity.ERROR,
        "Define-XML 2.0 and 2.1",
        Walks.PROFILES.where(Review::isDefine2),
        IN_ADAM,
        MISSING,
        WRONG,
        NAME,
        OF_QUALIFIERS);
  }

  @Override
  protected void check(Review review, Profile profile, Findings findings) {
    Field domain = profile.dataset().field(Property.DOMAIN);
    if (profile.model().isTabulation()) {
      checkTabulation(review, profile, domain, findings);
    } else if (domain.isSet()) {
      findings
          .report(IN_ADAM, domain, profile.name())
          .fix(
              new Fix(
                  "Remove Domain",
                  Purpose.ANALYSIS.isBorneOutBy(profile.dataset()),
                  domain.clear()));
    }
  }

  private static void checkTabulation(
      Review review, Profile profile, Field domain, Findings findings) {
    Profile.Kind kind = profile.kind();
    String right = domainOf(profile);
    // RELREC and its like relate domains, and belong to none.
    boolean inADomain =
        kind == Profile.Kind.SUPPLEMENTAL || !profile.datasetClass().equals("RELATIONSHIP");
    if (domain.isMissing()) {
      findings
          .report(MISSING, profile.dataset().name(), profile.name(), right)
          .errorOnlyIf(inADomain)
          .fix(domain.change(right, kind == Profile.Kind.STANDARD));
    } else if (domain.isOtherThan(right) && kind == Profile.Kind.SUPPLEMENTAL) {
      // CDISC's own samples for 2.0 give the dataset's name.
      boolean customary = !review.isDefine21() && domain.is(profile.name());
      if (!customary
          && !profile.name().equals("SUPPQUAL")
          && !domain.is(profile.name().substring(4))) {
        findings
            .report(OF_QUALIFIERS, domain, profile.name(), domain.quoted(), right)
            .fix(domain.change(right, false));
      }
    } else if (domain.isOtherThan(right) && inADomain) {
      // Either the name or the Domain is wrong, and the variables tell which.
      boolean safe = kind == Profile.Kind.STANDARD && !profile.has(domain.text() + "SEQ");
      findings
          .report(WRONG, domain, profile.name(), domain.quoted(), right)
          .also(kind == Profile.Kind.SPLIT || isShared(review, domain) ? "DD0050" : "DD0049")
          .fix(domain.change(right, safe));
    } else if (domain.isSet()
        && kind == Profile.Kind.CUSTOM
        && !profile.name().startsWith(domain.text())) {
      findings
          .report(NAME, domain, profile.name(), domain.quoted())
          .also(isShared(review, domain) ? "DD0050" : "DD0049");
    }
  }

  private static String domainOf(Profile profile) {
    return switch (profile.kind()) {
      case SUPPLEMENTAL -> parentOf(profile.name());
      case ASSOCIATED -> "AP" + profile.domain();
      default -> profile.domain();
    };
  }

  /** APMH for SQAPMH, and QS for SUPPQSCG. */
  private static String parentOf(String name) {
    return name.startsWith("SQ")
        ? name.substring(2)
        : name.substring(Math.min(4, name.length()), Math.min(6, name.length()));
  }

  private static boolean isShared(Review review, Field domain) {
    return review.metadata().datasets().stream()
            .filter(
                other -> !other.isSupplemental() && other.field(Property.DOMAIN).is(domain.text()))
            .count()
        > 1;
  }
}
