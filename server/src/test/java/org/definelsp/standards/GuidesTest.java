package org.definelsp.standards;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.definelsp.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuidesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "SDTMIG-3.1.2",
        "SDTMIG-3.1.3",
        "SDTMIG-3.2",
        "SDTMIG-3.3",
        "SDTMIG-3.4",
        "SENDIG-3.0",
        "SENDIG-3.1",
        "SENDIG-3.1.1"
      })
  void theBuiltInTableHasThePublishedFacts(String name) throws Exception {
    GuideId id = GuideId.parse(name).orElseThrow();
    Map<String, Domain> published =
        GuideImport.read(Project.read(Project.shared("reference/standards/" + name + ".csv")))
            .get(id);
    assertThat(published).hasSizeGreaterThan(20);
    published.forEach(
        (code, domain) ->
            assertThat(
                    facts(
                        Guides.BUILT_IN
                            .domain(id, code.startsWith("SUPP") ? "SUPPQUAL" : code)
                            .orElseThrow()))
                .as(code)
                .isEqualTo(facts(domain)));
  }

  private static List<String> facts(Domain domain) {
    // Errata change the Core of DSDY, and some types.
    return domain.variables().stream()
        .map(
            variable ->
                variable.name()
                    + (variable.name().matches("ECDOSTOT|ISSEQ|ISGRPID|LBORNR(LO|HI)")
                        ? ""
                        : variable.numeric())
                    + (variable.name().equals("DSDY") ? "" : variable.core())
                    + variable.codelists())
        .toList();
  }

  @Test
  void adamPatternsFitNumberedNames() {
    Domain adsl = Guides.BUILT_IN.domain(new GuideId(Model.ADAM, "1.3"), "ADSL").orElseThrow();
    assertThat(adsl.variable("TRT02P").orElseThrow().labelsFor("TRT02P"))
        .containsExactly("Planned Treatment for Period 02");
    assertThat(adsl.variable("TRT2P")).isEmpty();
  }
}
