package org.definelsp.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.definelsp.lsp.Measures.LSP;
import static org.definelsp.lsp.Measures.check;
import static org.definelsp.lsp.Measures.liveBytes;
import static org.definelsp.lsp.Measures.median;
import static org.definelsp.lsp.Measures.row;
import static org.definelsp.lsp.Measures.run;
import static org.definelsp.lsp.Measures.time;

import com.google.gson.JsonObject;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.definelsp.Project;
import org.definelsp.dataset.Header;
import org.definelsp.dataset.Transport;
import org.definelsp.schema.Schemas;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Metadata;
import org.definelsp.study.Variable;
import org.definelsp.text.Span;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;

/**
 * Measures the product beside its baselines, and prints the table of docs/speed.md, which gives the
 * method.
 */
public final class Benchmark {
  private static final List<String> PARTS =
      List.of(
          "typing",
          "cells",
          "edits",
          "checks",
          "growth",
          "dangling",
          "drift",
          "names",
          "studies",
          "workbook",
          "conversions",
          "data",
          "records",
          "heap");
  private final Path work = Files.createTempDirectory("benchmark");
  private final Path tools = Project.shared("tools");
  private final Path schema = Project.shared("reference/xsd/2.1/cdisc-arm-1.0/arm1-0-0.xsd");
  private final Path small =
      Project.copy(Project.shared("corpus/define/cdisc-adam-2.1"), work.resolve("small"))
          .resolve("define.xml");
  private final Path large =
      write("large/define.xml", run("python3", tools.resolve("scale_define.py"), small, 10));

  private Benchmark() throws Exception {}

  public static void main(String[] parts) throws Exception {
    if (!PARTS.containsAll(List.of(parts))) {
      System.err.println("The parts are " + String.join(", ", PARTS) + ".");
      System.exit(2);
    }
    Benchmark benchmark = new Benchmark();
    HardCases hard = new HardCases(benchmark.work);
    try {
      run(LSP, "--version");
      run("javac", "-d", benchmark.work, benchmark.tools.resolve("SchemaBaseline.java"));
      System.out.println(
          "| measure | result | baseline | ratio | goal |\n| --- | --- | --- | --- | --- |");
      for (String part : parts.length > 0 ? List.of(parts) : PARTS) {
        switch (part) {
          case "typing" -> benchmark.typing();
          case "cells" ->
              CellEdits.measure(benchmark.work, () -> benchmark.baseline(benchmark.small, 100));
          case "edits" -> benchmark.edits();
          case "checks" -> benchmark.checks();
          case "growth" -> benchmark.growth();
          case "dangling" -> hard.dangling(benchmark.large);
          case "drift" -> hard.drift();
          case "names" -> hard.names();
          case "studies" -> hard.studies(benchmark.small.getParent());
          case "workbook" ->
              hard.workbook(median(7, () -> time(() -> benchmark.baseline(benchmark.small, 1))));
          case "conversions" -> new Conversions(benchmark.work, benchmark.small).measure();
          case "data" -> benchmark.data();
          case "records" ->
              RecordRuns.measure(
                  benchmark.work,
                  median(7, () -> time(() -> benchmark.baseline(benchmark.small, 1))));
          default -> benchmark.heap();
        }
      }
    } finally {
      run("rm", "-r", benchmark.work);
    }
    System.exit(0);
  }

  private double baseline(Path define, int runs) throws Exception {
    return Double.parseDouble(run("java", "-cp", work, "SchemaBaseline", schema, define, runs));
  }

  private void typing() throws Exception {
    Path study =
        Project.copy(Project.shared("corpus/package/cdisc-adam-2.1"), work.resolve("study"));
    run(LSP, "export", "spec", study.resolve("define.xml"), "-o", study.resolve("spec"));
    typing("define.xml, 0.6 MB", small, 0.5);
    typing("define.xml, 5.9 MB", large, 1);
    typing("define.xml beside its datasets and spec", study.resolve("define.xml"), 1);
    typing("that spec's Variables.csv", study.resolve("spec/Variables.csv"), 1);
  }

  /**
   * A machine's speed drifts, so each run has a baseline of its own, and the middle ratio counts.
   */
  private void typing(String name, Path file, double goal) throws Exception {
    List<double[]> runs = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      double baseline = baseline(small, 100);
      JsonObject result = Measures.typing(file);
      runs.add(
          new double[] {
            baseline, result.get("median_ms").getAsDouble(), result.get("p95_ms").getAsDouble()
          });
    }
    for (int figure = 1; figure <= 2; figure++) {
      int column = figure;
      runs.sort(Comparator.comparingDouble(each -> each[column] / each[0]));
      double[] middle = runs.get(runs.size() / 2);
      row(
          "typing in " + name + (figure == 1 ? ", median" : ", 95th percentile"),
          middle[figure],
          middle[0],
          figure == 1 ? goal : 3 * goal);
    }
  }

  private void edits() throws Exception {
    double baseline = 0;
    for (Path define : List.of(small, large)) {
      String size = define.equals(small) ? "0.6 MB" : "5.9 MB";
      baseline = baseline(define, define.equals(small) ? 100 : 4);
      JsonObject result = Measures.keystrokes(define);
      row(
          "edit to diagnostics, " + size,
          result.get("edit_median_ms").getAsDouble(),
          baseline,
          define.equals(small) ? 1.5 : 0.08);
      System.out.printf(
          "| peak memory, %s | %s MB | | | %d MB |%n",
          size, result.get("peak_mb"), define.equals(small) ? 250 : 450);
    }
    try (Editor editor = new Editor(large.getParent(), Abilities.usual())) {
      String uri = editor.open(large);
      editor.diagnostics(uri);
      int at = editor.text(uri).indexOf("ItemOID=\"") + 12;
      int typed = editor.text(uri).indexOf("</TranslatedText>", at);
      TextDocumentIdentifier id = new TextDocumentIdentifier(uri);
      Position position = editor.position(uri, at);
      Map<String, Supplier<CompletableFuture<?>>> requests =
          new TreeMap<>(
              Map.of(
                  "completion",
                  () -> editor.documents().completion(new CompletionParams(id, position)),
                  "hover",
                  () -> editor.documents().hover(new HoverParams(id, position)),
                  "definition",
                  () -> editor.documents().definition(new DefinitionParams(id, position))));
      // Shuffled, so that no kind bears the warming up or the collections alone.
      Random order = new Random(9);
      List<Map.Entry<String, Supplier<CompletableFuture<?>>>> kinds =
          new ArrayList<>(requests.entrySet());
      Map<String, List<Double>> times = new TreeMap<>();
      for (int round = 0; round < 21; round++) {
        Collections.shuffle(kinds, order);
        for (Map.Entry<String, Supplier<CompletableFuture<?>>> request : kinds) {
          editor.edit(uri, Span.at(typed), "x");
          times
              .computeIfAbsent(request.getKey(), first -> new ArrayList<>())
              .add(time(() -> Editor.await(request.getValue().get())));
          editor.diagnostics(uri);
        }
      }
      for (Map.Entry<String, List<Double>> kind : times.entrySet()) {
        row(
            kind.getKey() + " right after an edit, 5.9 MB",
            median(kind.getValue()),
            baseline,
            0.03);
      }
    }
  }

  private void checks() throws Exception {
    double baseline = median(7, () -> time(() -> baseline(small, 1)));
    row("`lsp check`, whole process, 0.6 MB", check(small), baseline, 1.5);
    row(
        "the same with whole terminology releases",
        check(small, "--terminology", Project.shared("reference/terminology")),
        baseline,
        2);
  }

  private void growth() throws Exception {
    row("ten times the define.xml", check(large), check(small), 10);
    for (String kind : List.of("TS", "spec", "studies")) {
      row("ten times the " + kind, check(scaled(kind, 10)), check(scaled(kind, 1)), 10);
    }
  }

  private Path scaled(String kind, int factor) throws IOException {
    Path folder = work.resolve(kind + factor);
    if (kind.equals("studies")) {
      for (int study = 0; study < 10 * factor; study++) {
        Project.copy(Project.STUDY, folder.resolve("study" + study));
      }
      return folder;
    }
    return write(
        kind + factor + "/table.csv",
        IntStream.range(0, 2000 * factor)
            .mapToObj(
                i ->
                    kind.equals("TS")
                        ? i + ",OBJSEC,Objective " + i
                        : "X" + i / 50 + ",V" + i + ",Label " + i + ",text,9")
            .collect(
                Collectors.joining(
                    "\n",
                    kind.equals("TS")
                        ? "TSSEQ,TSPARMCD,TSVAL\n"
                        : "Dataset,Variable,Label,Type,Length\n",
                    "\n")));
  }

  /** The example's VS, with its lengths, for as many subjects as fill 5 GB. */
  private void data() throws Exception {
    Path folder = Project.copy(Project.STUDY, work.resolve("data"));
    Metadata metadata =
        new DefineFile(Project.read(folder.resolve("define.xml")), Schemas.BUILT_IN)
            .content()
            .orElseThrow()
            .metadata();
    Header header =
        new Header(
            "VS",
            "Vital Signs",
            metadata.variables(metadata.dataset("VS").orElseThrow()).stream()
                .map(Variable::item)
                .map(
                    item ->
                        new Header.Column(
                            item.id(),
                            item.label().text(),
                            item.isNumeric().orElseThrow(),
                            item.isNumeric().orElseThrow() ? 8 : item.length().number().orElse(16)))
                .toList(),
            true);
    List<byte[]> records = recordsOfASubject(header);
    Path file = folder.resolve("vs.xpt");
    try (OutputStream output = new BufferedOutputStream(Files.newOutputStream(file), 1 << 20)) {
      output.write(Transport.header(header));
      for (long subject = 0;
          subject * records.size() * records.get(0).length < 5L << 30;
          subject++) {
        byte[] id = String.valueOf(1_000_000 + subject).getBytes(UTF_8);
        for (byte[] record : records) {
          System.arraycopy(id, 0, record, "HTN-201VS".length(), id.length);
          output.write(record);
        }
      }
    }
    double reading =
        median(
            3,
            () ->
                time(
                    () -> {
                      try (InputStream input = Files.newInputStream(file)) {
                        return input.transferTo(OutputStream.nullOutputStream());
                      }
                    }));
    row(
        "5 GB transport file, 512 MB heap; baseline reads it",
        time(
            () -> {
              String report = run("env", "JAVA_TOOL_OPTIONS=-Xmx512m", LSP, "check", folder);
              assertThat(report)
                  .contains("data-size")
                  .doesNotContain("data-not-checked", "file-unreadable");
              return report;
            }),
        reading,
        8);
  }

  private static List<byte[]> recordsOfASubject(Header header) {
    Random random = new Random(1);
    List<byte[]> records =
        IntStream.range(0, 1000)
            .mapToObj(
                i -> {
                  String result = String.valueOf(60 + random.nextInt(120));
                  Map<String, String> values =
                      Map.of(
                          "STUDYID",
                          "HTN-201",
                          "DOMAIN",
                          "VS",
                          "VSSEQ",
                          "" + i,
                          "VSTESTCD",
                          i % 2 == 0 ? "DIABP" : "SYSBP",
                          "VSTEST",
                          (i % 2 == 0 ? "Diastolic" : "Systolic") + " Blood Pressure",
                          "VSORRES",
                          result,
                          "VSSTRESC",
                          result,
                          "VISITNUM",
                          "" + i / 2,
                          "VISIT",
                          "DAY " + i / 2,
                          "VSDTC",
                          LocalDate.of(2024, 1, 1).plusDays(i / 2) + "T09:00");
                  return Transport.record(
                      header,
                      header.columns().stream()
                          .map(
                              column ->
                                  values.getOrDefault(
                                      column.name(),
                                      column.numeric()
                                          ? result
                                          : column.name().endsWith("U") ? "mmHg" : ""))
                          .toList());
                })
            .toList();
    return records;
  }

  private void heap() throws Exception {
    try (Editor editor = new Editor(small.getParent(), Abilities.usual())) {
      String uri = editor.open(small);
      int at = editor.text(uri).indexOf("Mandatory=\"No\"") + 12;
      List<String> used = new ArrayList<>();
      for (int edit = 1; edit <= 5500; edit++) {
        editor.edit(uri, new Span(at, at + 1), edit % 2 == 0 ? "o" : "q");
        editor.diagnostics(uri);
        if (edit % 5000 == 500) {
          used.add(String.format("%.1f MB", liveBytes(editor.process) / 1e6));
        }
      }
      System.out.printf(
          "| live heap after 5,000 more edits | %s | %s | | no growth |%n",
          used.get(1), used.get(0));
    }
  }

  private Path write(String name, String text) throws IOException {
    return Measures.write(work.resolve(name), text);
  }
}
