package org.definelsp.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.definelsp.Project;
import org.definelsp.cli.Run;
import org.definelsp.text.Span;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticCapabilities;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts the launcher as an editor would. */
class ServeIT {
  private static final String SOUND = Project.read(Project.STUDY.resolve("define.xml")).text();

  @TempDir Path folder;

  @Test
  void aBrokenRealFileGetsADiagnosticThatItsQuickFixClears() throws Exception {
    Path file = Project.shared("corpus/define/cdisc-adam-2.1/define.xml");
    try (Editor editor = new Editor(folder, Abilities.usual())) {
      String uri = editor.open(file);
      List<Diagnostic> before = editor.diagnostics(uri);
      String original = editor.text(uri);

      editor.replace(uri, "MethodOID=\"MT.ADSL.", "MethodOID=\"MT.ADLS.");
      Diagnostic broken =
          Editor.withCode(editor.diagnostics(uri), "define-unknown-reference").get(0);
      assertThat(editor.textAt(uri, broken.getRange())).startsWith("MT.ADLS.");

      editor.apply(
          editor.actions(uri, broken.getRange(), CodeActionKind.QuickFix).get(0).getEdit());
      assertThat(editor.diagnostics(uri)).isEqualTo(before);
      assertThat(editor.text(uri)).isEqualTo(original);
    }
  }

  @Test
  void fixAllAppliesTheSafeFixesUnderAWindowsUri() throws Exception {
    String text = SOUND.replace("\n", "\r\n").replace("A randomized", "😀 randomized");
    try (Editor editor = new Editor(folder, Abilities.usual())) {
      String uri = editor.open("file:///c%3A/My%20Studies/%C3%A9tude/define.xml", text);
      editor.replace(uri, "Mandatory=\"No\"", "Mandatory=\"no\"");
      editor.replace(uri, "VSDTC &lt;", "VSDTC <");
      editor.replace(
          uri,
          "</def:Standards>",
          "<def:Standard OID=\"STD.IG\" Name=\"SDTMIG\" Type=\"IG\" Version=\"3.4\""
              + " Status=\"Final\"/></def:Standards>");
      Diagnostic twice = Editor.withCode(editor.diagnostics(uri), "define-duplicate").get(0);
      assertThat(twice.getRelatedInformation().get(0).getLocation().getUri()).isEqualTo(uri);

      editor.apply(
          editor.actions(uri, twice.getRange(), CodeActionKind.SourceFixAll).get(0).getEdit());

      assertThat(editor.text(uri)).isEqualTo(text);
    }
  }

  @Test
  void otherXmlIsLeftAloneAndAHalfTypedDefineStaysOne() throws Exception {
    try (Editor editor = new Editor(folder, Abilities.usual())) {
      assertThat(
              editor.diagnostics(
                  editor.open(
                      folder.resolve("pom.xml").toUri().toString(), "<project><a></project>")))
          .isEmpty();

      String uri = editor.open("untitled:Untitled-1", SOUND);
      editor.edit(uri, new Span(0, SOUND.length()), "<OD");
      assertThat(Editor.withCode(editor.diagnostics(uri), "xml-")).isNotEmpty();
    }
  }

  @Test
  void aClientThatPullsGetsTheNewestText() throws Exception {
    ClientCapabilities pulls = Abilities.usual();
    pulls.setWorkspace(
        Abilities.of("{\"workspace\": {\"diagnostics\": {\"refreshSupport\": true}}}")
            .getWorkspace());
    pulls.getTextDocument().setDiagnostic(new DiagnosticCapabilities());
    try (Editor editor = new Editor(folder, pulls)) {
      String uri = editor.open(folder.resolve("define.xml").toUri().toString(), SOUND);
      DocumentDiagnosticParams params =
          new DocumentDiagnosticParams(new TextDocumentIdentifier(uri));
      editor.documents().diagnostic(params).cancel(true);
      for (int i = 0; i < 15; i++) {
        editor.replace(uri, "Mandatory=\"No\"", "Mandatory=\"Nq\"");
      }

      List<Diagnostic> found =
          Editor.await(editor.documents().diagnostic(params)).getLeft().getItems();

      assertThat(editor.capabilities.getDiagnosticProvider()).isNotNull();
      assertThat(Editor.withCode(found, "schema-invalid-value"))
          .hasSize(15)
          .allMatch(diagnostic -> diagnostic.getMessage().contains("\"Nq\""));
    }
  }

  @Test
  void anEditToACellGetsItsSquiggleAndItsQuickFixClearsIt() throws Exception {
    try (Editor editor = new Editor(folder, Abilities.usual())) {
      String uri =
          editor.open(Files.copy(Project.STUDY.resolve("ts.csv"), folder.resolve("summary.csv")));
      editor.replace(uri, "P18Y", "18 years");
      Diagnostic found = Editor.withCode(editor.diagnostics(uri), "ts-value-format").get(0);
      assertThat(editor.textAt(uri, found.getRange())).isEqualTo("18 years");
      editor.apply(editor.actions(uri, found.getRange(), CodeActionKind.QuickFix).get(0).getEdit());
      assertThat(Editor.withCode(editor.diagnostics(uri), "ts-value-format")).isEmpty();
    }
  }

  @Test
  void anUnsavedEditChangesTheFindingsOfAnotherFile(@TempDir Path study) throws Exception {
    Project.copy(Project.STUDY, study);
    Run.in(study, "export", "spec", "define.xml", "-o", "spec");
    try (Editor other = new Editor(study, Abilities.usual())) {
      String define = other.open(study.resolve("define.xml"));
      String spec = other.open(study.resolve("spec/Variables.csv"));

      other.replace(spec, "VS,VISIT,Visit Name", "VS,VISIT,Visit");

      assertThat(
              other.diagnostics(
                  define, found -> !Editor.withCode(found, "drift-attribute").isEmpty()))
          .isNotEmpty();
    }
  }
}
