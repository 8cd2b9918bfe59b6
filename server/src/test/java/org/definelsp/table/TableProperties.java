package org.definelsp.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.definelsp.Project;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Fixes;
import org.definelsp.text.Edit;
import org.definelsp.text.Source;
import org.definelsp.workspace.Fixer;
import org.definelsp.workspace.Overrides;
import org.definelsp.workspace.Snapshot;
import org.definelsp.workspace.Workspace;

class TableProperties {
  private static final Path PATH = Project.FIXTURES.resolve("alone/ts.csv");

  @Provide
  Arbitrary<String> text() {
    return Arbitraries.strings().withChars("ab ,;\t\"\n\r=é").ofMaxLength(60);
  }

  @Provide
  Arbitrary<List<List<String>>> tables() {
    return Arbitraries.strings()
        .withChars("ab ,;\"\né")
        .ofMaxLength(6)
        .list()
        .ofSize(3)
        .list()
        .ofMaxSize(5);
  }

  @Property(seed = "4")
  void anyTextIsReadWithSpansInOrder(@ForAll("text") String text) {
    int reached = 0;
    for (Row row : CsvReader.read(Source.of(PATH, text), 100).rows()) {
      for (Row.Entry entry : row.entries()) {
        assertThat(entry.span().start()).isGreaterThanOrEqualTo(reached);
        reached = entry.span().end();
        assertThat(row.span().contains(entry.span())).isTrue();
      }
    }
    assertThat(reached).isLessThanOrEqualTo(text.length());
  }

  @Property(seed = "5")
  void whatIsWrittenOrSetIsReadBack(@ForAll("tables") List<List<String>> rows) {
    Table table = CsvReader.read(Source.of(PATH, "sep=,\n" + CsvWriter.file(rows)), 100);
    assertThat(table.rows().stream().map(row -> List.of(row.raw(0), row.raw(1), row.raw(2))))
        .containsExactlyElementsOf(rows);
    for (Row row : table.rows()) {
      Row changed =
          CsvReader.read(
                  Source.of(
                      PATH,
                      Edit.apply(
                          table.source().text(), table.set(row, Map.of(1, row.raw(0), 4, "x")))),
                  100)
              .rows()
              .get(row.index());
      assertThat(changed.entries().stream().map(Row.Entry::raw))
          .containsExactly(row.raw(0), row.raw(0), row.raw(2), "", "x");
    }
  }

  @Property(seed = "6", tries = 150)
  void safeFixesOfAScrambledSummaryComeToAnEnd(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<String>> rows = new ArrayList<>(SavedForm.rowsOf(Project.STUDY.resolve("ts.csv")));
    for (int i = 0; i < 12; i++) {
      List<String> row = new ArrayList<>(rows.remove(1 + random.nextInt(rows.size() - 1)));
      String other = rows.get(random.nextInt(rows.size())).get(random.nextInt(row.size()));
      row.set(
          1 + random.nextInt(row.size() - 1),
          random.nextBoolean() ? other : other.toLowerCase(Locale.ROOT));
      rows.add(row);
    }
    Workspace workspace = new Workspace(Overrides.NONE);
    List<Finding> left =
        Fixer.fix(
                Snapshot.DISK.with(Source.of(PATH, CsvWriter.file(rows))),
                snapshot -> workspace.check(List.of(PATH), snapshot, () -> {}),
                false)
            .remaining()
            .findings();
    assertThat(left).noneMatch(finding -> finding.rule().equals("internal-error"));
    assertThat(Fixes.of(left, false)).isEmpty();
  }
}
