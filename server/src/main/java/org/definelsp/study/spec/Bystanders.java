package org.definelsp.study.spec;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.definelsp.standards.KnownVariables;

/**
 * Finds the sheets that would pass for a spec on their own, but beside the real one are its raw
 * fields, checks, outputs or template.
 */
final class Bystanders {
  private static final int SAMPLE = 200;
  private static final int ROWS_OF_IDENTIFIERS = 10;
  private static final Pattern ASIDE =
      Pattern.compile(
          "(?i)(?<![a-z])(?:raw|sources?|inputs?|edc|checks?|validation|assumptions?|decisions"
              + "|queries|questions|t[lf][lfg]s?|shells?|outputs|template|examples?|instructions?"
              + "|notes|glossary|legend|readme|settings?)(?![a-z])");
  private static final Pattern MEANT = Pattern.compile("(?i)map|spec|target|(?<![a-z])to(?![a-z])");

  private Bystanders() {}

  /** Of the sheets of variables that have rows. */
  static List<SpecSheet> among(List<SpecSheet> sheets) {
    List<SpecSheet> sure =
        sheets.stream()
            .filter(sheet -> !isNamedAside(sheet) && hasStandardDatasets(sheet))
            .toList();
    if (sure.isEmpty() || sure.size() == sheets.size()) {
      return List.of();
    }
    Set<String> defined =
        sure.stream()
            .flatMap(sheet -> sheet.rows().stream())
            .map(Bystanders::name)
            .collect(Collectors.toSet());
    return sheets.stream()
        .filter(sheet -> !sure.contains(sheet))
        .filter(sheet -> isNamedAside(sheet) || addsNoDataset(sheet, defined))
        .toList();
  }

  private static boolean isNamedAside(SpecSheet sheet) {
    String name = sheet.table().name();
    return ASIDE.matcher(name).find() && !MEANT.matcher(name).find();
  }

  private static boolean hasStandardDatasets(SpecSheet sheet) {
    return share(sheet, row -> DatasetNames.isStandard(row.datasetId())) >= 0.5;
  }

  /** A custom dataset begins with its identifiers, and has some names of its own. */
  private static boolean addsNoDataset(SpecSheet sheet, Set<String> defined) {
    boolean identified =
        sheet.rows().stream()
            .limit(ROWS_OF_IDENTIFIERS)
            .anyMatch(row -> name(row).equals("USUBJID"));
    return (!identified && share(sheet, row -> KnownVariables.has(name(row))) < 0.3)
        || share(sheet, row -> row.datasetId().isEmpty() && defined.contains(name(row))) > 0.9;
  }

  private static double share(SpecSheet sheet, Predicate<SpecRow> test) {
    return sheet.rows().stream().limit(SAMPLE).filter(test).count()
        / (double) Math.min(SAMPLE, sheet.rows().size());
  }

  private static String name(SpecRow row) {
    return row.field("variable").text().toUpperCase(Locale.ROOT);
  }
}
