package org.definelsp.study.spec;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.definelsp.study.Codelist;
import org.definelsp.study.Field;
import org.definelsp.study.Property;
import org.definelsp.table.Headers;
import org.definelsp.table.Row;

/**
 * What a spec's sheets of terms hold, which an edit to another sheet leaves as it is.
 *
 * @param byId in the order of their first rows
 */
record SpecCodelists(List<SpecSheet> sheets, Map<String, Codelist> byId) {
  private static final SpecNode.Shape CODELIST =
      new SpecNode.Shape(
              Property.NAME,
              Property.DATA_TYPE,
              Property.STANDARD,
              Property.NON_STANDARD,
              Property.COMMENT,
              Property.DICTIONARY,
              Property.DICTIONARY_VERSION)
          .with(Property.OID, row -> row.field("id"));
  private static final SpecNode.Shape TERM =
      new SpecNode.Shape(Property.TERM, Property.DECODE, Property.ORDER, Property.EXTENDED)
          .with(Property.NCI_CODE, row -> row.field("term-code"));

  private static final Pattern RAW_VALUE =
      Pattern.compile("(raw|source|collected|crf|edc|original)(value|term|code|text)s?|valueraw");

  static SpecCodelists in(List<SpecSheet> all) {
    List<SpecSheet> sheets =
        all.stream().filter(sheet -> sheet.kind() == SheetKind.CODELISTS).toList();
    if (sheets.isEmpty()) {
      return new SpecCodelists(sheets, Map.of());
    }
    SpecCodelists known = sheets.get(0).codelists;
    if (known == null || !known.sheets.equals(sheets)) {
      known = new SpecCodelists(sheets, read(sheets));
      sheets.get(0).codelists = known;
    }
    return known;
  }

  /** The column by which NCI marks the row that names a list; or -1. */
  static int extensibleColumn(SpecSheet sheet) {
    return sheet.kind() == SheetKind.CODELISTS && sheet.has("term-code")
        ? Headers.find(
            sheet.header(), "codelistextensibleyesno", "codelistextensible", "extensible")
        : -1;
  }

  /** Such a row has the list's own code, and its short name in place of a term. */
  static boolean namesAList(SpecSheet sheet, Row row, int extensible) {
    if (row.text(extensible).isEmpty() || !sheet.has("nci-code")) {
      return false;
    }
    String list = row.text(sheet.column("nci-code"));
    String code = row.text(sheet.column("term-code"));
    return !code.isEmpty() && (list.isEmpty() || list.equals(code));
  }

  private static Map<String, Codelist> read(List<SpecSheet> sheets) {
    Map<String, Codelist> byId = new LinkedHashMap<>();
    Spec.rows(sheets, SheetKind.CODELISTS).stream()
        .collect(
            Collectors.groupingBy(
                row -> row.field("id").text(), LinkedHashMap::new, Collectors.toList()))
        .forEach((id, rows) -> byId.put(id, codelist(rows)));
    return byId;
  }

  private static Codelist codelist(List<SpecRow> rows) {
    Field code =
        rows.stream()
            .map(row -> row.field("nci-code"))
            .filter(Field::isSet)
            .findFirst()
            .orElse(rows.get(0).field("nci-code"));
    // A table of raw values has a term once for each value that becomes it.
    boolean maps = recodes(rows.get(0).sheet());
    Set<String> seen = new HashSet<>();
    return new Codelist(
        new SpecNode(rows.get(0), CODELIST).with(Property.NCI_CODE, code),
        rows.stream()
            .filter(row -> row.field("term").isSet())
            .filter(row -> !maps || seen.add(row.field("term").text()))
            .map(row -> new Codelist.Term(new SpecNode(row, TERM), List.of()))
            .toList(),
        List.of());
  }

  /** Whether it says which term each raw value becomes. */
  static boolean recodes(SpecSheet sheet) {
    Row header = sheet.header();
    return IntStream.range(0, header.width())
        .anyMatch(column -> RAW_VALUE.matcher(Headers.plain(header.text(column))).matches());
  }
}
