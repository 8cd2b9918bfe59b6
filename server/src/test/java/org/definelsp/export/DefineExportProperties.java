package org.definelsp.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.definelsp.Project;
import org.definelsp.cli.Run;
import org.definelsp.table.CsvReader;
import org.definelsp.table.CsvWriter;
import org.definelsp.table.Row;

class DefineExportProperties {
  private static final List<String> TYPED =
      List.of(
          "",
          "x",
          "Yes",
          "No",
          "0",
          "12",
          "-1",
          "1.5",
          "Derived",
          "CRF page 3",
          "Predecessor",
          "float",
          "Char",
          "Num",
          "date",
          "<&>\"",
          "\u00e9\ud83d\ude00",
          "a\nb",
          "A.B",
          "5-7",
          "%",
          "AGE EQ 1",
          "NOPE IN (a, b)",
          "C66731",
          "(SEX)",
          "\u0001",
          "]]>");

  /** {@link Generated#from} holds each file to the schema and its references. */
  @Property(seed = "16", tries = 25, shrinking = ShrinkingMode.OFF)
  void anySpecGivesAValidFileAndAnUpdateThatSettles(@ForAll long seed) throws IOException {
    Path folder = Files.createTempDirectory("export");
    try {
      Project.copy(Project.STUDY, folder.resolve("out"));
      Run.in(folder, "export", "spec", "out/define.xml", "-o", "spec");
      Random random = new Random(seed);
      for (int i = 0; i < 6; i++) {
        List<Path> sheets = Project.filesIn(folder.resolve("spec"));
        spoil(
            i % 2 == 0
                ? folder.resolve("spec/Variables.csv")
                : sheets.get(random.nextInt(sheets.size())),
            random);
      }

      String updated = Generated.from(folder, "--update").text();
      assertThat(Generated.from(folder, "--update").text()).isEqualTo(updated);
      assertThat(
              Generated.from(
                      folder, "--force", "--define-version", random.nextBoolean() ? "2.0" : "2.1")
                  .all("//ItemGroupDef"))
          .isNotEmpty();
    } finally {
      try (Stream<Path> all = Files.walk(folder)) {
        for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  private static void spoil(Path sheet, Random random) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    for (Row row : CsvReader.read(Project.read(sheet)).rows()) {
      rows.add(
          IntStream.range(0, row.width())
              .mapToObj(row::raw)
              .collect(Collectors.toCollection(ArrayList::new)));
    }
    if (rows.size() < 3) {
      return;
    }
    int index = 1 + random.nextInt(rows.size() - 1);
    List<String> row = rows.get(index);
    switch (random.nextInt(5)) {
      case 0 -> rows.remove(index);
      case 1 -> rows.add(1 + random.nextInt(rows.size() - 1), row);
      default -> row.set(random.nextInt(row.size()), TYPED.get(random.nextInt(TYPED.size())));
    }
    Files.writeString(sheet, CsvWriter.file(rows));
  }
}
