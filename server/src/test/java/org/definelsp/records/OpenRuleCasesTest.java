package org.definelsp.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import org.definelsp.Project;
import org.definelsp.workspace.RuleSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** CDISC's two sets of open rules, against their authors' own cases. */
class OpenRuleCasesTest {
  private static final Set<String> NEED_TERMS =
      Set.of("CORE-000934", "CORE-002042", "CORE-002043", "CORE-002044", "CORE-002048");

  @ParameterizedTest
  @ValueSource(strings = {"sdtm", "send"})
  void theCasesPassExceptThoseWithAKnownCause(String set, @TempDir Path scratch)
      throws IOException {
    String terminology = Project.shared("reference/terminology").toString();
    List<ConformanceCases.Case> cases = ConformanceCases.of(set);
    Map<String, String> faults = new ConcurrentSkipListMap<>();
    cases.parallelStream()
        .forEach(
            each -> {
              // Reading a release in each run would take minutes.
              String[] options =
                  NEED_TERMS.contains(each.rule())
                      ? new String[] {"--select", each.rule(), "--terminology", terminology}
                      : new String[] {"--select", each.rule()};
              each.fault(set, scratch, options).ifPresent(fault -> faults.put(each.title(), fault));
            });

    assertThat(faults.keySet())
        .as("%s", faults)
        .containsExactlyInAnyOrderElementsOf(
            ConformanceCases.failing().stream()
                .filter(row -> row.get(0).equals(set))
                .map(row -> row.get(1))
                .toList());
    assertThat(faults.size()).isLessThanOrEqualTo(cases.size() / 20);
  }

  @ParameterizedTest
  @CsvSource({"sdtm, 585, 555", "send, 279, 279"})
  void allRulesAreReadAndNearlyAllCanRun(String set, int all, int runnable) {
    RuleSet rules = RuleSet.of(ConformanceCases.rules(set));

    assertThat(rules.problems()).isEmpty();
    assertThat(rules.rules()).hasSize(all);
    assertThat(rules.rules().stream().filter(rule -> rule.obstacle().isEmpty()).count())
        .isEqualTo(runnable);
  }
}
