package org.definelsp.rules.terminology;

import org.definelsp.rules.Walk;
import org.definelsp.study.OidKind;

/** The ways through codelists beside the published ones. The unit is the codelist. */
final class TerminologyWalks {
  static final Walk<Matches, Matches> ALL =
      Walk.over(scope -> scope.reviews().stream().map(Matches::new).toList());
  static final Walk<Matches, Match> CODELISTS =
      ALL.units(Matches::codelists)
          .only((matches, codelist) -> !matches.review().isLeftOver(OidKind.CODELIST, codelist))
          .some(Matches::of);
  static final Walk<Matches, TermMatch> TERMS =
      CODELISTS.each((matches, match) -> TermMatch.allIn(matches.review().metadata(), match));

  private TerminologyWalks() {}
}
