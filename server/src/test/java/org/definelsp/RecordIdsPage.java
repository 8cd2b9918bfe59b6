package org.definelsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.definelsp.records.ConformanceCases;
import org.definelsp.records.Declaration;
import org.definelsp.rules.RecordId;
import org.definelsp.rules.RuleBook;
import org.definelsp.standards.Model;
import org.definelsp.workspace.RuleSet;

/**
 * The page that gives each of Pinnacle 21's ids for data its rule, or the reason why it has none.
 */
final class RecordIdsPage {
  private RecordIdsPage() {}

  static String text() throws IOException {
    StringBuilder page =
        new StringBuilder(
            """
            # Record ids

            The ids of Pinnacle 21's rules for SDTMIG 3.4 and ADaMIG 1.3, each with the built-in rules that report it. An id is listed on a
            rule only if a test makes that rule report it; the condition may be [narrower](records.md) than Pinnacle 21's. The open rules
            are those of CDISC's `sdtm` set that cite one of the same CDISC ids. Pinnacle 21 itself was not run.
            """);
    List<Declaration> open = RuleSet.of(ConformanceCases.rules("sdtm")).rules();
    Map<String, List<String>> builtIn = new HashMap<>();
    RuleBook.all()
        .forEach(
            rule ->
                rule.aliases()
                    .forEach(
                        id ->
                            builtIn
                                .computeIfAbsent(id, first -> new ArrayList<>())
                                .add(rule.id())));
    for (Model model : List.of(Model.SDTM, Model.ADAM)) {
      List<String> ids =
          Project.read(
                  Project.shared("rules/p21-" + model.name().toLowerCase(Locale.ROOT) + ".tsv"))
              .text()
              .lines()
              .skip(1)
              .map(line -> line.split("\t")[0])
              .toList();
      page.append(
          "\n## %s\n\n%d of %d ids have a built-in rule.\n\n| id | built in | open rules |\n| --- | --- | --- |\n"
              .formatted(
                  model.title(), ids.stream().filter(builtIn::containsKey).count(), ids.size()));
      for (String id : ids) {
        RecordId known = RecordId.of(id).orElse(new RecordId(id, List.of(), ""));
        assertThat(known.gap().isEmpty())
            .as("%s has a rule or a reason", id)
            .isEqualTo(builtIn.containsKey(id));
        List<String> theirs =
            open.stream()
                .filter(
                    rule ->
                        model == Model.SDTM
                            && rule.obstacle().isEmpty()
                            && !Collections.disjoint(rule.publishedIds(model), known.others()))
                .map(Declaration::id)
                .sorted()
                .toList();
        page.append(
            "| %s | %s | %s |\n"
                .formatted(
                    id,
                    known.gap().isEmpty()
                        ? DocsTest.links(builtIn.get(id).stream())
                        : "None. " + known.gap(),
                    String.join(" ", theirs)));
      }
    }
    page.append(
        "\n"
            + "## CDISC's cases that fail\n\n"
            + "All other [test cases](records.md#cdiscs-open-rules) of the two sets pass.\n\n"
            + "| set | case | cause |\n"
            + "| --- | --- | --- |\n");
    ConformanceCases.failing()
        .forEach(row -> page.append("| ").append(String.join(" | ", row)).append(" |\n"));
    return page.toString();
  }
}
