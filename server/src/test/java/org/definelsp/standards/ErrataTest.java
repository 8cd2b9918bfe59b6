package org.definelsp.standards;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A slip in a guide's table shows against its other versions and the model. */
class ErrataTest {
  @ParameterizedTest
  @EnumSource(Model.class)
  void aVariableHasOneTypeInAllVersionsAndInTheModelAndNoStrayMarkInItsLabel(Model model) {
    Map<String, Boolean> types = new HashMap<>();
    List<String> slips = new ArrayList<>();
    for (String version : Guides.BUILT_IN.versions(model)) {
      GuideId id = new GuideId(model, version);
      for (String name : Guides.BUILT_IN.domainNames(id)) {
        Domain domain = Guides.BUILT_IN.domain(id, name).orElseThrow();
        for (GuideVariable variable : domain.variables()) {
          boolean elsewhere =
              types.computeIfAbsent(
                  name + "." + variable.name(),
                  first ->
                      SdtmModel.isNumeric(name, domain.datasetClass(), variable.name())
                          .filter(known -> model.isTabulation())
                          .orElse(variable.numeric()));
          if (elsewhere != variable.numeric()
              || variable.label().matches(".*(\\*| [a-df-v]| e| /\\w.*|\\w- \\w.*|Name\\.)")) {
            slips.add(version + " " + name + "." + variable.name() + " " + variable.label());
          }
        }
      }
    }

    assertThat(types).isNotEmpty();
    assertThat(slips).isEmpty();
  }

  @Test
  void theFirstHalfOfATermIsReadAsThatTerm() {
    TermList outcomes = Release.builtIn(Model.SDTM).list("C66768").orElseThrow();

    assertThat(outcomes.obviousReading("Recovering")).contains("RECOVERING/RESOLVING");
    assertThat(outcomes.obviousReading("RECOVERED")).contains("RECOVERED/RESOLVED");
    assertThat(outcomes.obviousReading("BETTER")).isEmpty();
  }
}
