package org.definelsp.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.definelsp.text.SheetChange;
import org.definelsp.text.Source;

class CsvChangesProperties {
  @Property(tries = 1000, seed = "17")
  void aFileReadsAsItWasEditedAndKeepsItsHeaderAndLineEnds(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String separator = List.of(",", ";", "\t").get(random.nextInt(3));
    String lineEnd = random.nextBoolean() ? "\r\n" : "\n";
    String header = String.join(separator, "\"Dataset\"", "Variable", "Label");
    String text =
        header
            + (lineEnd + String.join(separator, "DM", "AGE", "\"Age\"")).repeat(9)
            + (random.nextBoolean() ? lineEnd : "");
    Table table = CsvReader.read(Source.of(Path.of("spec.csv"), text));
    ChangedGrid expected = new ChangedGrid(table);

    for (int step = 0; step < 3; step++) {
      List<SheetChange> changes = ChangedGrid.someChanges(random, "");
      table = CsvReader.read(CsvChanges.apply(table, changes));
      expected.take(changes);
    }

    Map<String, String> seen = new ChangedGrid(table).cells("");
    seen.replaceAll((address, cell) -> cell.replace("\r\n", "\n"));
    assertThat(seen).isEqualTo(expected.cells(""));
    assertThat(table.source().text()).startsWith(header);
    assertThat(table.source().lineBreak()).isEqualTo(lineEnd);
  }
}
