package org.definelsp.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.definelsp.Project;
import org.definelsp.schema.Schemas;
import org.definelsp.text.Edit;
import org.definelsp.text.Source;
import org.definelsp.text.Span;
import org.definelsp.workspace.Overrides;
import org.definelsp.workspace.Snapshot;
import org.definelsp.workspace.Workspace;
import org.junit.jupiter.api.Test;

class IncrementalProperties {
  private static final List<String> TYPED =
      List.of(
          "",
          "x",
          "x",
          "9",
          " ",
          "\n",
          "\r",
          "\r\n",
          "😀",
          "&amp;",
          "\"",
          "<",
          " A=\"1\"",
          "<Alias/>",
          " xmlns:v=\"urn:v\" v:a=\"\"",
          "\1");

  @Property(seed = "9", tries = 40)
  void editsGiveWhatAFreshReadingGives(@ForAll long seed) {
    Random random = new Random(seed);
    Source source = Project.read(Project.FIXTURES.resolve("adam/define.xml"));
    Workspace workspace = new Workspace(Overrides.NONE);
    findings(workspace, source);
    for (int round = 0; round < 8; round++) {
      Source next = source;
      int at =
          source
                  .text()
                  .indexOf(
                      random.nextInt(4) == 0 ? ">" : "=\"",
                      random.nextInt(source.text().length() - 2000))
              + random.nextInt(4);
      for (int edit = random.nextInt(2); edit >= 0; edit--) {
        next =
            next.edited(
                new Span(at, at + random.nextInt(2)), TYPED.get(random.nextInt(TYPED.size())));
      }
      List<String> found = findings(workspace, next);

      assertThat(found)
          .isEqualTo(findings(new Workspace(Overrides.NONE), Source.of(next.path(), next.text())));
      if (found.stream().anyMatch(finding -> finding.startsWith("xml-"))) {
        findings(workspace, source);
      } else {
        source = next;
      }
    }
  }

  @Test
  void anEditInsideADefinitionTakesTheShortWay() {
    Source source = Project.read(Project.STUDY.resolve("define.xml"));
    DefineFile file = new DefineFile(source, Schemas.BUILT_IN);
    Span inside = Span.at(source.text().indexOf("Demographics"));

    assertThat(file.edited(source.edited(inside, "a").edited(inside, "b"), Schemas.BUILT_IN))
        .isPresent();
    assertThat(file.edited(source.edited(inside, "<"), Schemas.BUILT_IN)).isEmpty();
  }

  private static List<String> findings(Workspace workspace, Source source) {
    Function<Edit, String> describe = edit -> edit.span() + edit.text();
    return workspace
        .check(List.of(source.path()), Snapshot.DISK.with(source), () -> {})
        .findings()
        .stream()
        .map(
            finding ->
                finding.rule()
                    + finding.location().span()
                    + finding.location().line()
                    + finding.message()
                    + finding.fixes().stream()
                        .flatMap(fix -> fix.edits().stream())
                        .map(describe)
                        .toList())
        .toList();
  }
}
