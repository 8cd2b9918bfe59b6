package org.definelsp.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.definelsp.lsp.Measures.LSP;
import static org.definelsp.lsp.Measures.check;
import static org.definelsp.lsp.Measures.row;
import static org.definelsp.lsp.Measures.run;
import static org.definelsp.lsp.Measures.time;
import static org.definelsp.lsp.Measures.write;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.definelsp.Project;
import org.definelsp.cli.Run;
import org.definelsp.report.Sheet;
import org.definelsp.report.Workbooks;

/** The benchmark's rows for files with thousands of faults, and for hundreds of studies. */
record HardCases(Path work) {
  private static final int HEAP_MB = 512;

  /** As after half a search-and-replace: each reference is one character off its definition. */
  void dangling(Path sound) throws Exception {
    String reference =
        "(\\s(?!FileOID)(?:def:)?(?:\\w+OID|leafID|ArchiveLocationID)=\"[^\".]*)\\.?";
    Path broken =
        write(
            work.resolve("dangling/define.xml"),
            Files.readString(sound).replaceAll(reference, "$1_"));
    assertThat(places(broken, "define-unknown-reference")).isGreaterThan(5000);
    row("every reference dangling, `lsp check`, 5.9 MB", check(broken), check(sound), 3);
    row(
        "the same as JSON, which lists every place",
        check(broken, "--format", "json"),
        check(sound, "--format", "json"),
        3);
    row("the same, edit to diagnostics", keystroke(broken), keystroke(sound), 3);
  }

  private static double keystroke(Path define) throws Exception {
    return Measures.keystrokes(define).get("edit_median_ms").getAsDouble();
  }

  void drift() throws Exception {
    row("ten times the variables that drift", check(drifting(10_000)), check(drifting(1000)), 10);
  }

  /** The example with its spec, each of which has this many variables that the other lacks. */
  private Path drifting(int count) throws Exception {
    Path study = Project.copy(Project.STUDY, work.resolve("drift" + count));
    Path define = study.resolve("define.xml");
    String sound = Files.readString(define);
    int refs = sound.indexOf("<ItemRef ", sound.indexOf("<ItemGroupDef "));
    int items = sound.indexOf("<ItemDef ");
    String dataset = sound.replaceFirst("(?s).*?<ItemGroupDef [^>]*?\\sName=\"(\\w+)\".*", "$1");
    write(
        define,
        sound.substring(0, refs)
            + lines(count, "<ItemRef ItemOID=\"IT.D%d\" Mandatory=\"No\"/>"::formatted)
            + sound.substring(refs, items)
            + lines(
                count,
                ("<ItemDef OID=\"IT.D%1$d\" Name=\"D%1$d\" SASFieldName=\"D%1$d\" DataType=\"text\""
                        + " Length=\"9\"><Description><TranslatedText xml:lang=\"en\">Label"
                        + " %1$d</TranslatedText></Description></ItemDef>")
                    ::formatted)
            + sound.substring(items));
    run(LSP, "export", "spec", Project.STUDY.resolve("define.xml"), "-o", study.resolve("spec"));
    Path variables = study.resolve("spec/Variables.csv");
    List<String> rows = Files.readAllLines(variables);
    String row =
        Stream.of(rows.get(0).replace("\ufeff", "").split(","))
            .map(
                header ->
                    switch (header) {
                      case "Dataset" -> dataset;
                      case "Variable" -> "S%1$d";
                      case "Label" -> "Label %1$d";
                      case "Data Type" -> "text";
                      case "Length" -> "9";
                      case "Mandatory" -> "No";
                      default -> "";
                    })
            .collect(Collectors.joining(","));
    write(variables, String.join("\n", rows) + "\n" + lines(count, row::formatted));
    assertThat(places(study, "drift-")).isGreaterThanOrEqualTo(2 * count);
    return study;
  }

  void names() throws Exception {
    row("ten times the miscased names in a TS", check(miscased(20_000)), check(miscased(2000)), 10);
  }

  /** Every parameter's name is in the wrong case, and every second one's code too. */
  private Path miscased(int count) throws Exception {
    Path file =
        write(
            work.resolve("names" + count + "/ts.csv"),
            "STUDYID,DOMAIN,TSSEQ,TSPARMCD,TSPARM,TSVAL\n"
                + lines(
                    count,
                    i ->
                        "S,TS,%d,%s,trial secondary objective,Objective %1$d"
                            .formatted(i, i % 2 == 0 ? "OBJSEC" : "objsec")));
    assertThat(places(file, "ts-")).isGreaterThanOrEqualTo(count);
    return file;
  }

  void workbook(double baseline) throws Exception {
    Path file = work.resolve("workbook.xlsx");
    List<Sheet> book = new ArrayList<>();
    for (int number = 0; number < 60; number++) {
      String domain = "" + (char) ('X' + number / 26) + (char) ('A' + number % 26);
      List<List<String>> sheet = new ArrayList<>();
      append(sheet, "Variable,Label,Type,Length,Origin,Role,Derivation");
      append(sheet, "STUDYID,Study Identifier,Char,12,Protocol,Identifier,As in the protocol");
      append(sheet, "DOMAIN,Domain Abbreviation,Char,2,Assigned,Identifier,Set to " + domain);
      append(sheet, "USUBJID,Unique Subject Identifier,Char,20,Derived,Identifier,From DM");
      append(sheet, domain + "SEQ,Sequence Number,Num,8,Derived,Identifier,Number the records");
      for (int i = 4; i < (number < 20 ? 34 : 33); i++) {
        append(
            sheet,
            "%sV%d,Answer %2$d,Char,40,Derived,Record Qualifier,Copy field %2$d of form %1$s"
                .formatted(domain, i));
      }
      book.add(new Sheet(domain, sheet));
    }
    Files.write(file, Workbooks.of(book));
    assertThat(run(LSP, "check", "--format", "json", file)).containsPattern("\"variables\": ?2000");
    row("`lsp check`, workbook of 60 sheets and 2,000 variables", check(file), baseline, 3);
  }

  private static void append(List<List<String>> sheet, String cells) {
    sheet.add(List.of(cells.split(",", -1)));
  }

  void studies(Path study) throws Exception {
    Path few = copies(study, 30);
    Path many = copies(study, 300);
    String title = "300 studies of 0.6 MB, 512 MB heap, ";
    row(title + "`lsp check`", checkAll(many, 300), checkAll(few, 30), 10);
    row(title + "until the editor has all findings", serveAll(many), serveAll(few), 10);
  }

  private Path copies(Path study, int count) throws Exception {
    Path folder = work.resolve("copies" + count);
    for (int copy = 0; copy < count; copy++) {
      Project.copy(study, folder.resolve("study" + copy));
    }
    return folder;
  }

  private static double checkAll(Path folder, int files) throws Exception {
    return time(
        () ->
            assertThat(run("env", "JAVA_TOOL_OPTIONS=-Xmx" + HEAP_MB + "m", LSP, "check", folder))
                .contains("Checked " + files + " files")
                .doesNotContain("[file-unreadable]", "[internal-error]"));
  }

  private static double serveAll(Path folder) throws Exception {
    List<Path> files = Project.filesIn(folder);
    return time(
        () -> {
          try (Editor editor =
              new Editor(folder, Abilities.usual(), server -> Editor.withHeap(server, HEAP_MB))) {
            for (Path file : files) {
              assertThat(editor.diagnostics(file.toUri().toString()))
                  .extracting(found -> found.getCode().getLeft())
                  .isNotEmpty()
                  .doesNotContain("file-unreadable", "internal-error");
            }
            return files;
          }
        });
  }

  /** How many places some rules report, to show that a case is as hard as it says. */
  private static int places(Path path, String rules) throws Exception {
    List<JsonObject> findings =
        new Run(0, run(LSP, "check", "--format", "json", path), "").findings();
    assertThat(findings)
        .noneMatch(found -> found.get("rule").getAsString().equals("internal-error"));
    return findings.stream()
        .filter(found -> found.get("rule").getAsString().startsWith(rules))
        .mapToInt(found -> found.has("count") ? found.get("count").getAsInt() : 1)
        .sum();
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(line)
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
