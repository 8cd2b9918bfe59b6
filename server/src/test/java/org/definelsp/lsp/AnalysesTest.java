package org.definelsp.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.definelsp.Project;
import org.definelsp.rules.Finding;
import org.definelsp.text.Source;
import org.definelsp.workspace.Overrides;
import org.definelsp.workspace.Workspace;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysesTest {
  @Test
  void anEditCancelsTheAnalysisThatItOutdates() {
    Analyses analyses = new Analyses(new Workspace(Overrides.NONE), Buffers.none(false));
    Path path = Project.STUDY.resolve("define.xml");
    String uri = path.toUri().toString();
    analyses.update(
        path, buffers -> buffers.opened(uri, 1, Project.read(path).text(), analyses.workspace()));
    CompletableFuture<Analyses.Analysis> first = analyses.of(path);

    analyses.update(
        path,
        buffers -> buffers.changed(uri, 2, List.of(new TextDocumentContentChangeEvent("<ODM"))));

    assertThat(first).isDone();
    assertThat(analyses.newest(path).join().buffers().versionOf(path)).isEqualTo(2);
  }

  @Test
  void aFoldedFindingListsAllItsPlacesOnceItsFileIsOpen() {
    Path path = Project.STUDY.resolve("define.xml");
    String text = Project.read(path).text().replace("Mandatory=\"No", "Mandatory=\"no");
    List<Finding> folded =
        Project.check(Source.of(path, text)).stream().filter(found -> found.count() > 1).toList();
    Buffers open =
        Buffers.none(false).opened(path.toUri().toString(), 1, text, new Workspace(Overrides.NONE));

    assertThat(
            Diagnostics.of(
                    new Client(null, Abilities.usual(), false, Set.of()),
                    new Analyses.Analysis(path, Buffers.none(false), folded))
                .get(0)
                .getRelatedInformation())
        .hasSize(25);
    assertThat(
            Diagnostics.of(
                    new Client(null, Abilities.usual(), false, Set.of()),
                    new Analyses.Analysis(path, open, folded))
                .get(0)
                .getRelatedInformation())
        .hasSizeGreaterThan(25)
        .hasSize(folded.get(0).count() - 1);
  }

  @ParameterizedTest
  @CsvSource({
    "'', /c%3A/a%20b/x+y.xml, C:/a b/x+y.xml",
    "'', /C:/a b/100%.xml, C:/a b/100%.xml",
    "server, /share/%C3%A9.xml, //server/share/é.xml"
  })
  void windowsUrisBecomeWindowsPaths(String host, String path, String expected) {
    assertThat(Uris.fileName(host, path, true)).isEqualTo(expected);
  }
}
