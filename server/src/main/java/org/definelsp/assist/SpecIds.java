package org.definelsp.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.study.Metadata;
import org.definelsp.study.Part;
import org.definelsp.study.Parts;
import org.definelsp.study.spec.Spec;
import org.definelsp.study.spec.SpecRow;
import org.definelsp.study.spec.SpecSheet;
import org.definelsp.table.Row;
import org.definelsp.table.Table;
import org.definelsp.text.Cell;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;
import org.definelsp.text.Words;

/** The kinds of ID by which the tables of a spec refer to each other. */
@SuppressWarnings("ImmutableEnumChecker") // Its functions and sets never change.
enum SpecIds {
  CODELIST("codelist", Parts::codelists, "codelists", "dictionaries"),
  METHOD("method", Parts::methods, "methods"),
  COMMENT("comment", Parts::comments, "comments"),
  WHERE_CLAUSE("where-clause", Parts::whereClauses, "where-clauses");

  private final String referringColumn;
  private final Function<Parts, List<? extends Part>> definitions;
  private final Set<String> definingSheets;

  SpecIds(String column, Function<Parts, List<? extends Part>> definitions, String... sheets) {
    this.referringColumn = column;
    this.definitions = definitions;
    this.definingSheets = Set.of(sheets);
  }

  /** The kind that a column holds. */
  static Optional<SpecIds> in(SpecSheet sheet, String column) {
    return Stream.of(values())
        .filter(
            ids ->
                column.equals("id")
                    ? ids.definingSheets.contains(sheet.kind().id())
                    : ids.referringColumn.equals(column))
        .findFirst();
  }

  List<? extends Part> definitions(Metadata metadata) {
    return definitions.apply(metadata.parts());
  }

  /** In every row that defines it or refers to it. */
  List<Edit> rename(Spec spec, String old, String name) throws RenameRefusedException {
    Set<String> taken =
        definitions(spec.metadata()).stream()
            .map(part -> part.oid().text())
            .collect(Collectors.toSet());
    if (name.isEmpty() || !name.equals(Words.oneLine(name))) {
      throw new RenameRefusedException("An ID needs some text, on one line.");
    }
    if (taken.contains(name) && !name.equals(old)) {
      throw new RenameRefusedException(Words.quote(name) + " is the ID of another already.");
    }
    List<Edit> edits = new ArrayList<>();
    for (SpecSheet sheet : spec.sheets()) {
      List<String> columns =
          sheet.columns().keySet().stream()
              .filter(column -> in(sheet, column).equals(Optional.of(this)))
              .toList();
      for (SpecRow row : sheet.rows()) {
        for (String column : columns) {
          Cell place = row.field(column).location().cell();
          if (place != null) {
            edits.addAll(renamed(sheet.table().asWritten(), place, old, name, taken));
          }
        }
      }
    }
    List<Edit> distinct = edits.stream().distinct().toList();
    if (!distinct.isEmpty() && !new Fix("", true, distinct).isWritable()) {
      throw new RenameRefusedException(
          "A cell with %s holds a formula, or its file cannot take %s."
              .formatted(Words.quote(old), Words.quote(name)));
    }
    return distinct;
  }

  /** A cell may name several codelists, or one in brackets. */
  private List<Edit> renamed(Table table, Cell place, String old, String name, Set<String> taken) {
    Row row = table.rows().get(place.row());
    String text = row.text(place.column());
    if (text.equals(old)) {
      return table.set(row, Map.of(place.column(), name));
    }
    String after =
        this != CODELIST || taken.contains(text)
            ? text
            : text.replaceAll(
                "(^|[(,;/\\n]\\s*)" + Pattern.quote(old) + "(?=\\s*($|[),;/\\n]))",
                "$1" + Matcher.quoteReplacement(name));
    return after.equals(text) ? List.of() : table.set(row, Map.of(place.column(), after));
  }
}
