package org.definelsp.study.spec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.definelsp.Internal;
import org.definelsp.query.Reads;
import org.definelsp.study.Dataset;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.study.Part;
import org.definelsp.study.Variable;
import org.definelsp.table.Headers;

/** A mapping spec: the sheets of a workbook, one CSV file, or the CSV files of a folder. */
public record Spec(List<SpecSheet> sheets, Metadata metadata) {
  public static Spec of(List<SpecSheet> sheets) {
    Spec known = sheets.isEmpty() ? null : sheets.get(0).spec;
    if (known != null && known.sheets.equals(sheets)) {
      return known;
    }
    Spec spec =
        Reads.ignoring(() -> new Spec(sheets, new Metadata(new SpecReader(sheets).read(), null)));
    sheets.get(0).spec = spec;
    return spec;
  }

  /** Whether a sheet has too many rows to keep something for each. */
  @Internal
  public boolean isLong() {
    return sheets.stream().anyMatch(sheet -> OnDemand.isLong(sheet.rows().size()));
  }

  /**
   * Sorts the CSV files of one folder into specs. Files that have nothing in common are a spec
   * each.
   */
  public static List<List<SpecSheet>> together(List<SpecSheet> files) {
    Map<String, List<SpecSheet>> byPrefix = new LinkedHashMap<>();
    List<SpecSheet> others = new ArrayList<>();
    for (SpecSheet file : files) {
      Optional<String> prefix = file.kind().prefixIn(file.table().name());
      (prefix.isEmpty() && file.kind() == SheetKind.VARIABLES
              ? others
              : byPrefix.computeIfAbsent(prefix.orElse(""), first -> new ArrayList<>()))
          .add(file);
    }
    List<List<SpecSheet>> specs = new ArrayList<>(byPrefix.values());
    Set<String> lacking =
        byPrefix.keySet().stream()
            .filter(
                prefix ->
                    byPrefix.getOrDefault(prefix, List.of()).stream()
                        .noneMatch(file -> file.kind() == SheetKind.VARIABLES))
            .collect(Collectors.toSet());
    for (SpecSheet file : others) {
      lacking.stream()
          .filter(Headers.plain(file.table().name())::startsWith)
          .max(Comparator.comparingInt(String::length))
          .map(byPrefix::get)
          .ifPresentOrElse(spec -> spec.add(file), () -> specs.add(List.of(file)));
    }
    return specs;
  }

  /** How many different variables and qualifiers it has, however often each is listed. */
  @Internal
  public int variableCount() {
    VariableCount count = VariableCount.of(sheets);
    return count.variables() + count.qualifiers();
  }

  /** Whether a dataset's name stands for several, as "All domains" and "BDS" do. */
  @Internal
  public static boolean isGroup(String dataset) {
    return DatasetNames.isGroup(dataset);
  }

  /** Whether a label is under a header such as "Description", which may as well hold a remark. */
  @Internal
  public static boolean mayBeNoLabel(Part part) {
    return part.node() instanceof SpecNode node
        && !isInSecondTable(node.row())
        && !node.row().sheet().isSureOfLabels();
  }

  /** Whether a row is in a table of qualifiers with a header of its own. */
  @Internal
  public static boolean isInSecondTable(SpecRow row) {
    return row.sheet().packed().isHeader(row.first());
  }

  public boolean has(SheetKind kind) {
    return sheets.stream().anyMatch(sheet -> sheet.kind() == kind);
  }

  public List<SpecRow> rows(SheetKind kind) {
    return rows(sheets, kind);
  }

  static List<SpecRow> rows(List<SpecSheet> sheets, SheetKind kind) {
    List<SpecSheet> its = sheets.stream().filter(sheet -> sheet.kind() == kind).toList();
    return its.size() == 1
        ? its.get(0).rows()
        : its.stream().flatMap(sheet -> sheet.rows().stream()).toList();
  }

  /** The datasets that its list of them marks as not in use. */
  @Internal
  public Set<String> switchedOff() {
    return switchedOff(sheets);
  }

  /** Whether a table has rows with an ID that are marked as not in use. */
  @Internal
  public boolean isSwitchedOff(SheetKind kind, String id) {
    return sheets.stream().anyMatch(sheet -> sheet.kind() == kind && sheet.switchesOff(id));
  }

  /** Whether its tables of terms are only for the codelists whose raw values need recoding. */
  @Internal
  public boolean onlyRecodes() {
    return sheets.stream()
        .filter(sheet -> sheet.kind() == SheetKind.CODELISTS)
        .allMatch(SpecCodelists::recodes);
  }

  static Set<String> switchedOff(List<SpecSheet> sheets) {
    Set<String> off = new HashSet<>();
    sheets.stream()
        .filter(sheet -> sheet.kind() == SheetKind.DATASETS && !sheet.table().hidden())
        .forEach(sheet -> off.addAll(sheet.packed().switchedOff()));
    rows(sheets, SheetKind.DATASETS).forEach(row -> off.remove(row.datasetId()));
    off.remove("");
    return off;
  }

  /** A dataset as its row on the sheet of datasets has it, for one that has no variables. */
  @Internal
  public Optional<Dataset> listedOnly(String name) {
    return rows(SheetKind.DATASETS).stream()
        .filter(row -> row.datasetId().equals(name))
        .findFirst()
        .map(SpecReader::withoutVariables);
  }

  public boolean isIn(Path file) {
    return sheets.stream().anyMatch(sheet -> sheet.table().source().path().equals(file));
  }

  /** The row that a part of a spec's metadata was read from. */
  public static SpecRow rowOf(Part part) {
    return ((SpecNode) part.node()).row();
  }

  /** Whether the spec lists a variable under its parent dataset, though it goes to SUPP--. */
  public static boolean isQualifier(Variable variable) {
    if (!(variable.ref().node() instanceof SpecNode node) || variable.parent() != null) {
      return false;
    }
    return isQualifier(node.row());
  }

  static boolean isQualifier(SpecRow row) {
    Field flag = row.field("supplemental");
    return flag.isYes()
        || row.sheet().packed().isQualifier(row.row())
        || flag.is("X")
        || (row.datasetId().startsWith("SUPP") && !row.sheet().listsQnam())
        || (row.sheet().has("dataset")
            && row.datasetId().length() == 2
            && row.sheet().table().name().toLowerCase(Locale.ROOT).contains("supp"));
  }

  public static boolean isType(String text) {
    return CellTypes.type(text).isPresent();
  }

  /** Whether a cell only says that it is empty, as N/A and a dash do. */
  @Internal
  public static boolean isNothing(String text) {
    return SpecValues.isNothing(text);
  }

  /** A row's length, however it is written. */
  @Internal
  public static Field lengthOf(SpecRow row) {
    return CellTypes.length(row);
  }

  /** A row with a name and neither type nor label, which has one finding for all that it lacks. */
  @Internal
  public static boolean isBare(Variable variable) {
    return variable.item().node() instanceof SpecNode node
        && node.row().sheet().kind() == SheetKind.VARIABLES
        && isBare(node.row());
  }

  @Internal
  public static boolean isBare(SpecRow row) {
    return row.field("data-type").isMissing()
        && row.field("label").isMissing()
        && row.field("origin").isMissing();
  }
}
