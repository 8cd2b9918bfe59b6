package org.definelsp.standards;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.definelsp.table.CsvReader;
import org.definelsp.table.Headers;
import org.definelsp.table.Row;
import org.definelsp.text.Source;
import org.definelsp.text.Words;

/** Reads a guide from CSV in the layout of CDISC Library's export, with one row a variable. */
public final class GuideImport {
  private static final Map<String, String> ADAM_STRUCTURES =
      Map.of(
          "subjectlevelanalysisdataset",
          "ADSL",
          "basicdatastructure",
          "BDS",
          "occurrencedatastructure",
          "OCCDS");

  private GuideImport() {}

  /** The file cannot be read as a guide. The message says why. */
  public static final class UnreadableException extends Exception {
    UnreadableException(String message) {
      super(message);
    }
  }

  /** The domains of each guide that the file's Version column names. */
  public static Map<GuideId, Map<String, Domain>> read(Source source) throws UnreadableException {
    List<Row> rows = CsvReader.read(source, Integer.MAX_VALUE).rows();
    Row header =
        rows.stream()
            .filter(row -> Headers.find(row, "variablename", "variable") >= 0)
            .findFirst()
            .orElseThrow(() -> new UnreadableException("it has no column \"Variable Name\""));
    int version = required(header, "Version", "version");
    int dataset = required(header, "Dataset Name", "datasetname", "datastructurename", "dataset");
    required(header, "Variable Label", "variablelabel", "label");
    required(header, "Type", "type");
    Map<List<Object>, List<Row>> byDomain = new LinkedHashMap<>();
    for (Row row : rows.subList(header.index() + 1, rows.size())) {
      if (!cell(header, row, "variablename", "variable").isEmpty()) {
        String name = (cell(header, row, "standard") + " " + row.text(version)).strip();
        GuideId id =
            GuideId.parse(name)
                .filter(parsed -> !parsed.version().isEmpty())
                .orElseThrow(
                    () ->
                        new UnreadableException(
                            "the Version "
                                + Words.quote(name)
                                + " in row "
                                + (row.index() + 1)
                                + " does not name a guide and version, as \"SDTMIG v3.4\" does"));
        byDomain
            .computeIfAbsent(
                List.of(
                    id,
                    ADAM_STRUCTURES.getOrDefault(
                        Headers.plain(row.text(dataset)),
                        row.text(dataset).toUpperCase(Locale.ROOT))),
                first -> new ArrayList<>())
            .add(row);
      }
    }
    Map<GuideId, Map<String, Domain>> guides = new HashMap<>();
    byDomain.forEach(
        (key, its) ->
            guides
                .computeIfAbsent((GuideId) key.get(0), first -> new HashMap<>())
                .put((String) key.get(1), domain((String) key.get(1), header, its)));
    return guides;
  }

  private static Domain domain(String name, Row header, List<Row> rows) {
    String label = cell(header, rows.get(0), "datasetlabel");
    return new Domain(
        name,
        label.isEmpty() ? List.of() : List.of(label),
        cell(header, rows.get(0), "class").toUpperCase(Locale.ROOT).replace('-', ' '),
        rows.stream().map(row -> variable(header, row)).toList());
  }

  private static GuideVariable variable(Row header, Row row) {
    GuideVariable.Core core =
        switch (Headers.plain(cell(header, row, "core"))) {
          case "req", "required" -> GuideVariable.Core.REQUIRED;
          case "exp", "expected" -> GuideVariable.Core.EXPECTED;
          default -> GuideVariable.Core.PERMISSIBLE;
        };
    List<String> codelists =
        Pattern.compile("C[0-9]+")
            .matcher(cell(header, row, "cdiscctcodelistcodes", "codelistcode"))
            .results()
            .map(MatchResult::group)
            .toList();
    return new GuideVariable(
        cell(header, row, "variablename", "variable"),
        List.of(cell(header, row, "variablelabel", "label")),
        Headers.plain(cell(header, row, "type")).startsWith("num"),
        core,
        codelists,
        cell(header, row, "describedvaluedomains", "valuedomain").contains("MedDRA"));
  }

  private static String cell(Row header, Row row, String... names) {
    return row.text(Headers.find(header, names));
  }

  @CanIgnoreReturnValue
  private static int required(Row header, String title, String... names)
      throws UnreadableException {
    int column = Headers.find(header, names);
    if (column < 0) {
      throw new UnreadableException("it has no column \"" + title + "\"");
    }
    return column;
  }
}
