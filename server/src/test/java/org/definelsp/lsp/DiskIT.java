package org.definelsp.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.definelsp.Project;
import org.eclipse.lsp4j.Diagnostic;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the editor shows of the files on disk. */
class DiskIT {
  @TempDir Path folder;

  @BeforeEach
  void aStudy() throws Exception {
    Project.copy(Project.STUDY, folder.resolve("study"));
  }

  private static List<Diagnostic> awaitWords(Editor editor, Path file, String words)
      throws InterruptedException {
    return editor.diagnostics(
        file.toUri().toString(),
        found -> found.stream().anyMatch(each -> each.getMessage().contains(words)));
  }

  private static void changeUnseen(Editor editor, Path file, String old, String typed)
      throws Exception {
    FileTime time = Files.getLastModifiedTime(file);
    Project.replace(file, old, typed);
    Files.setLastModifiedTime(file, time);
    editor.changedOnDisk(file);
  }

  @Test
  void aSkippedFileHasItsWarningUntilItIsGone() throws Exception {
    Path file = Files.writeString(folder.resolve("study/spec.ods"), "");
    try (Editor editor = new Editor(folder, Abilities.usual())) {
      assertThat(Editor.withCode(awaitWords(editor, file, "OpenDocument"), "file-skipped"))
          .hasSize(1);

      Files.delete(file);
      editor.changedOnDisk(file);

      assertThat(editor.diagnostics(file.toUri().toString())).isEmpty();
    }
  }

  @Test
  void aChangeThatKeepsSizeAndTimeReachesOpenAndClosedFiles() throws Exception {
    Files.writeString(folder.resolve("define-lsp.yaml"), "schematron: own.sch");
    Path rules =
        Files.writeString(
            folder.resolve("own.sch"),
            """
            <schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern><rule context="/*">
              <assert id="own" test="false()">Old words.</assert>
            </rule></pattern></schema>
            """);
    Path open = folder.resolve("study/define.xml");
    Path closed = Project.copy(Project.STUDY, folder.resolve("other")).resolve("define.xml");
    try (Editor editor = new Editor(folder, Abilities.usual())) {
      editor.open(open);
      awaitWords(editor, open, "Old words.");
      awaitWords(editor, closed, "Old words.");

      changeUnseen(editor, rules, "Old", "New");
      assertThat(Editor.withCode(awaitWords(editor, open, "New words."), "custom-")).hasSize(1);
      assertThat(Editor.withCode(awaitWords(editor, closed, "New words."), "custom-")).hasSize(1);

      changeUnseen(editor, closed, "MethodOID=\"MT.AGE\"", "MethodOID=\"MT.AEG\"");
      assertThat(Editor.withCode(awaitWords(editor, closed, "MT.AEG"), "define-unknown"))
          .hasSize(1);
    }
  }

  @Test
  void theEncodingSettingHoldsOnceItIsSaved() throws Exception {
    Path ts = folder.resolve("study/ts.csv");
    Files.writeString(
        ts, Files.readString(ts).replace("P18Y", "十八歳"), Charset.forName("Shift_JIS"));
    try (Editor editor = new Editor(folder, Abilities.usual())) {
      assertThat(editor.diagnostics(ts.toUri().toString()).toString()).doesNotContain("十八歳");

      editor.changedOnDisk(
          Files.writeString(folder.resolve("define-lsp.yaml"), "encoding: {ts.csv: Shift_JIS}"));

      assertThat(Editor.withCode(awaitWords(editor, ts, "十八歳"), "ts-value-format")).hasSize(1);
    }
  }

  @Test
  void aFileTooLargeForTheHeapLeavesItsNeighbourItsFindings() throws Exception {
    Path define = folder.resolve("study/define.xml");
    Path huge = Project.tooLargeFor256Megabytes(folder.resolve("study/huge.xml"));
    Path log = folder.resolve("server.log");
    try (Editor editor =
        new Editor(
            folder,
            Abilities.usual(),
            server -> {
              server.command().add("--verbose");
              return Editor.withHeap(server, 256).redirectError(log.toFile());
            })) {
      assertThat(awaitWords(editor, huge, "not enough memory")).hasSize(1);

      editor.replace(editor.open(define), "\"MT.AGE\"", "\"MT.AEG\"");

      assertThat(Editor.withCode(awaitWords(editor, define, "MT.AEG"), "internal-")).isEmpty();
      assertThat(log).content().contains("huge.xml", "OutOfMemoryError");
    }
  }
}
