package org.definelsp.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.definelsp.lsp.TableProtocol.Contents;
import org.definelsp.lsp.TableProtocol.Mark;
import org.definelsp.lsp.TableProtocol.SheetUpdate;
import org.definelsp.study.TableFile;
import org.definelsp.study.TsSheet;
import org.definelsp.study.spec.SpecSheet;
import org.definelsp.table.Row;
import org.definelsp.table.Table;

/** Tells a table editor the cells of a file, and after that only the rows that have changed. */
final class SheetUpdates {
  private static final List<String> KEYS = List.of("TSPARMCD", "variable", "term", "id", "dataset");
  private final Map<Path, Sent> sent = new HashMap<>();
  private int revisions;

  private record Sent(int revision, Map<String, long[]> prints) {}

  /** How a sheet is read. */
  private record Role(String title, int header, int keyColumn) {
    static final Role NONE = new Role("", -1, -1);

    static Role of(String title, Table table, Row header, Map<String, Integer> columns) {
      return table.isTurned()
          ? new Role(title, -1, header.index())
          : new Role(
              title,
              columns.isEmpty() ? -1 : header.index(),
              KEYS.stream().map(columns::get).filter(Objects::nonNull).findFirst().orElse(-1));
    }
  }

  static String nameOf(Table table) {
    return table.source().sheet().orElse("");
  }

  Contents of(Path path, int since, List<Table> sheets, Optional<TableFile> file, String readOnly) {
    Sent before = sent.get(path);
    Map<String, long[]> known =
        before != null && before.revision == since ? before.prints : Map.of();
    Map<String, Role> roles = file.map(SheetUpdates::roles).orElse(Map.of());
    Map<String, long[]> prints = new HashMap<>();
    List<SheetUpdate> updates = new ArrayList<>();
    for (Table sheet : sheets) {
      String name = nameOf(sheet);
      long[] now = sheet.rows().stream().mapToLong(row -> sheet.printOf(row, 0)).toArray();
      prints.put(name, now);
      updates.add(
          update(
              sheet,
              roles.getOrDefault(name, Role.NONE),
              known.getOrDefault(name, new long[0]),
              now));
    }
    sent.put(path, new Sent(++revisions, prints));
    return new Contents(revisions, known.isEmpty(), readOnly, updates);
  }

  void forget(Path path) {
    sent.remove(path);
  }

  private static Map<String, Role> roles(TableFile file) {
    Map<String, Role> roles = new HashMap<>();
    for (TsSheet ts : file.tsSheets()) {
      roles.put(
          nameOf(ts.table()), Role.of("Trial Summary", ts.table(), ts.header(), ts.columns()));
    }
    for (SpecSheet spec : file.specSheets()) {
      roles.put(
          nameOf(spec.table()),
          Role.of(spec.kind().layout().title(), spec.table(), spec.header(), spec.columns()));
    }
    return roles;
  }

  private static SheetUpdate update(Table sheet, Role role, long[] old, long[] now) {
    int head = Arrays.mismatch(old, now);
    head = head < 0 ? now.length : head;
    int tail = 0;
    while (tail < Math.min(old.length, now.length) - head
        && old[old.length - 1 - tail] == now[now.length - 1 - tail]) {
      tail++;
    }
    return new SheetUpdate(
        nameOf(sheet),
        role.title,
        sheet.hidden(),
        role.header,
        role.keyColumn,
        marks(sheet),
        head,
        old.length - head - tail,
        sheet.rows().subList(head, now.length - tail).stream().map(Row::texts).toList());
  }

  private static List<Mark> marks(Table sheet) {
    List<Mark> marks = new ArrayList<>();
    for (Row row : sheet.source().isEditable() ? List.<Row>of() : sheet.rows()) {
      for (int column = 0; column < row.width(); column++) {
        if (row.isFormula(column) || row.has(column, Row.Trait.STRUCK_OUT)) {
          marks.add(new Mark(row.index(), column, row.isFormula(column) ? "formula" : "struck"));
        }
      }
    }
    return marks;
  }
}
