package org.definelsp.intellij;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.RETURNS_DEEP_STUBS;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import com.intellij.analysis.AnalysisScope;
import com.intellij.codeInspection.GlobalInspectionContext;
import com.intellij.codeInspection.InspectionManager;
import com.intellij.codeInspection.ProblemDescriptionsProcessor;
import com.intellij.openapi.actionSystem.AnActionEvent;
import com.intellij.openapi.actionSystem.CommonDataKeys;
import com.intellij.openapi.vfs.VirtualFile;
import com.intellij.util.Processor;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What runs the command line: Inspect Code and the actions. */
class CommandsIT extends Platform {
  private List<String> inspect(Path... files) {
    AnalysisScope scope =
        mock(
            AnalysisScope.class,
            asked ->
                Stream.of(files)
                    .allMatch(
                        file -> asked.<Processor<VirtualFile>>getArgument(0).process(find(file))));
    GlobalInspectionContext context = mock(GlobalInspectionContext.class, RETURNS_DEEP_STUBS);
    when(context.getProject()).thenReturn(project);
    List<String> messages = new ArrayList<>();
    InspectionManager collector =
        mock(
            InspectionManager.class,
            made -> {
              messages.add(made.getArgument(0));
              return null;
            });
    new UnopenedFilesInspection()
        .runInspection(scope, collector, context, mock(ProblemDescriptionsProcessor.class));
    return messages;
  }

  private void perform(FileAction action, Path file) {
    AnActionEvent event = mock(AnActionEvent.class);
    when(event.getProject()).thenReturn(project);
    when(event.getData(CommonDataKeys.VIRTUAL_FILE)).thenReturn(find(file));
    action.actionPerformed(event);
  }

  private Path workbook() throws IOException {
    Path book = Files.createDirectory(folder.resolve("spec")).resolve("book.xlsx");
    CommandLine.run(
        ProjectChecker.of(project).home,
        List.of(
            "export",
            "spec",
            Path.of("../examples/study/define.xml").toAbsolutePath().toString(),
            "-o",
            book.toString()));
    return book;
  }

  @Test
  void inspectCodeShowsTheFindingsOfWorkbooksAndLargeFilesAlone() throws IOException {
    String sound = Files.readString(Path.of("../examples/study/define.xml"));
    Path large =
        Files.writeString(
            folder.resolve("define.xml"),
            sound.replaceFirst("MT.AGE", "MT.AEG") + " ".repeat(2_600_000));
    Path small = Files.writeString(folder.resolve("ts.csv"), "TSPARMCD,TSVAL\nSEXPOP,both\n");

    assertThat(inspect(workbook(), large, small))
        .anyMatch(each -> each.matches("book.xlsx, Variables![A-Z]+[0-9]+, warning: .*"))
        .anyMatch(each -> each.startsWith("define.xml, line ") && each.contains("MT.AEG"))
        .noneMatch(each -> each.startsWith("ts.csv"));
  }

  @Test
  void aFileOfAnotherKindGivesNothing() throws IOException {
    assertThat(
            inspect(Files.writeString(folder.resolve("other.xml"), "<a/>" + " ".repeat(2_600_000))))
        .isEmpty();
  }

  @Test
  void defineXmlIsGeneratedAndPreviewedWithItsDocuments() throws IOException {
    Path book = workbook();
    List<URI> pages = new ArrayList<>();

    perform(new FileAction.Generate(), book);
    perform(new FileAction.Preview(pages::add), book.resolveSibling("define.xml"));

    assertThat(SHOWN).contains("define.xml:0");
    assertThat(Path.of(pages.get(0)))
        .content()
        .contains("HTN-201", "href=\"" + book.getParent().toUri() + "./acrf.pdf#page=2");
  }

  @Test
  void aCommandThatFailsShowsWhy() throws IOException {
    perform(new FileAction.Generate(), Files.writeString(folder.resolve("notes.csv"), "a,b\n"));

    assertThat(SHOWN).containsExactly("Define LSP.txt:0");
  }
}
