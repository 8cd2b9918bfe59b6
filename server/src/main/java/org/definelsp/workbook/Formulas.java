package org.definelsp.workbook;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.definelsp.text.Cell;
import org.definelsp.text.Words;
import org.definelsp.xml.Element;
import org.definelsp.xml.XmlText;

/** Keeps the formulas of a whole workbook pointing at the same cells when rows move. */
final class Formulas {
  private static final Pattern IN_A_RULE =
      Pattern.compile("f|formula[12]?|calculatedColumnFormula|totalsRowFormula");
  private final Book book;

  /** By the sheet's name in any letter case, as formulas have it. */
  private final Map<String, SheetPlan> plans = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private boolean outdated;

  Formulas(Book book, Map<String, SheetPlan> plans) {
    this.book = book;
    this.plans.putAll(plans);
  }

  void follow() throws IOException, RefusedException {
    boolean moves = plans.values().stream().anyMatch(SheetPlan::movesRows);
    for (String sheet : book.sheetNames()) {
      Part part = book.sheet(sheet);
      if (SheetCells.mayHaveFormulas(part) && Part.child(part.root(), "sheetData").isPresent()) {
        inCells(sheet, part);
        if (moves) {
          inRules(sheet, part, "a rule of the sheet " + Words.quote(sheet));
        }
      }
      if (moves && part.source.text().contains("location=")) {
        inLinks(sheet, part);
      }
      for (Part table : moves ? book.partsOfSheet(sheet, "table") : List.<Part>of()) {
        inRules(sheet, table, "a formula of an Excel table");
      }
    }
    if (moves) {
      inOtherParts();
    }
    if (outdated) {
      book.calculateOnOpening();
    }
  }

  private void inOtherParts() throws IOException, RefusedException {
    Part workbook = book.workbook();
    for (Element name : workbook.all("definedName")) {
      String what = "the name " + Words.quote(name.value("name"));
      boolean grows = name.value("name").matches("_xlnm\\.(_FilterDatabase|Print_Area)");
      workbook.setText(name, moved(name.text(), "", what, grows));
    }
    for (Part chart : book.partsNamed("(?i).*/charts/chart[^/]*\\.xml")) {
      inRules("", chart, "a chart");
    }
    for (Part cache : book.partsNamed("(?i).*/pivotCacheDefinition[^/]*\\.xml")) {
      for (Element source : cache.all("worksheetSource")) {
        if (!source.value("ref").isEmpty()) {
          cache.set(
              source,
              "ref",
              moved(source.value("ref"), source.value("sheet"), "a pivot table", false));
        }
      }
    }
  }

  /** A link to a deleted row leads to the next. */
  private void inLinks(String sheet, Part part) throws IOException, RefusedException {
    for (Element link : part.all("hyperlink")) {
      if (!link.value("location").isEmpty()
          && !link.hasAttribute(name -> name.local().equals("id"))) {
        part.set(
            link,
            "location",
            Formula.changed(
                link.value("location"),
                (named, area) -> {
                  SheetPlan plan = planOf(named.isEmpty() ? sheet : named);
                  int next = plan.atOrBelow(area.top());
                  return plan.after(area, false).orElse(area.inRows(next, next));
                }));
      }
    }
  }

  private SheetPlan planOf(String sheet) {
    return plans.getOrDefault(sheet, new SheetPlan(sheet));
  }

  private void inCells(String sheet, Part part) throws IOException, RefusedException {
    SheetPlan own = planOf(sheet);
    List<SheetCells.Calculated> all = new SheetCells(part).formulas();
    Map<String, SheetCells.Calculated> firsts = new HashMap<>();
    Map<Element, String> texts = new LinkedHashMap<>();
    Set<String> brokenGroups = new HashSet<>();
    for (SheetCells.Calculated each : all) {
      Element formula = each.formula();
      Cell cell = each.cell();
      String group = formula.value("t").equals("shared") ? formula.value("si") : "";
      SheetCells.Calculated first =
          group.isEmpty() ? each : firsts.computeIfAbsent(group, same -> each);
      String text =
          Formula.copied(
              first.formula().text(),
              cell.row() - first.cell().row(),
              cell.column() - first.cell().column());
      String after = text;
      if (own.after(cell.row()) >= 0) {
        after = moved(text, sheet, "the formula in " + sheet + "!" + cell.address(), false);
        texts.put(formula, after);
        outdated =
            outdated
                || Formula.mayRead(
                    text, (named, area) -> changes(named.isEmpty() ? sheet : named, area));
      }
      if (own.after(cell.row()) != cell.row()) {
        book.dropCalculationChain();
      }
      if (!after.equals(text) || own.after(cell.row()) != cell.row()) {
        brokenGroups.add(group);
      }
      if (formula.value("t").matches("array|dataTable") && own.movesRows()) {
        moveArray(part, each, own);
      }
    }
    for (Map.Entry<Element, String> each : texts.entrySet()) {
      Element formula = each.getKey();
      if (!formula.value("t").equals("shared")) {
        part.setText(formula, each.getValue());
      } else if (brokenGroups.contains(formula.value("si"))) {
        // Copies of one formula are stored once, which holds only while they stay copies.
        String name = formula.name().written();
        part.replace(
            formula.span(), "<%s>%s</%s>".formatted(name, XmlText.escape(each.getValue()), name));
      }
    }
  }

  private static void moveArray(Part part, SheetCells.Calculated array, SheetPlan plan)
      throws RefusedException {
    for (Area area : Area.allOf(array.formula().value("ref"))) {
      Area after =
          plan.after(area, false)
              .filter(moved -> moved.bottom() - moved.top() == area.bottom() - area.top())
              .filter(moved -> plan.after(area.top()) >= 0)
              .filter(moved -> moved.equals(area) || array.formula().value("t").equals("array"))
              .orElseThrow(
                  () -> plan.refusal("the formula in " + area + " fills several cells at once"));
      part.set(array.formula(), "ref", after.toString());
    }
  }

  private boolean changes(String sheet, Area area) {
    SheetPlan plan = planOf(sheet);
    return sheet.contains(":")
        || plan.movesRows()
        || plan.texts.entrySet().stream()
            .anyMatch(
                row ->
                    row.getValue().keySet().stream()
                        .anyMatch(column -> area.contains(new Cell(row.getKey(), column))));
  }

  /** Those of validations, conditional formats, tables and charts. */
  private void inRules(String sheet, Part part, String what) throws IOException, RefusedException {
    SheetPlan own = planOf(sheet);
    for (Element formula : part.outsideCells()) {
      if (!IN_A_RULE.matcher(formula.name().local()).matches() || formula.text().isEmpty()) {
        continue;
      }
      List<Area> covered = areasOfRule(formula);
      // It is written for the first cell that it covers, which may be deleted.
      int top = covered.stream().mapToInt(each -> each.first().row()).min().orElse(0);
      int left =
          covered.stream()
              .flatMapToInt(
                  area ->
                      IntStream.rangeClosed(
                              area.first().row(), area.top() < 0 ? Area.LAST_ROW : area.bottom())
                          .filter(row -> own.after(row) >= 0)
                          .limit(1))
              .min()
              .orElse(-1);
      if (covered.isEmpty() || left >= 0) {
        String text = Formula.copied(formula.text(), Math.max(0, left - top), 0);
        part.setText(formula, moved(text, sheet, what, false));
      }
    }
  }

  private static List<Area> areasOfRule(Element formula) {
    for (Element rule = formula.parent(); rule != null; rule = rule.parent()) {
      String areas = Part.child(rule, "sqref").map(Element::text).orElse(rule.value("sqref"));
      if (!areas.isEmpty()) {
        return Area.allOf(areas);
      }
    }
    return List.of();
  }

  private String moved(String formula, String home, String what, boolean grows)
      throws RefusedException {
    return Formula.changed(
        formula,
        (named, area) -> {
          for (SheetPlan plan : plans.values()) {
            if (plan.movesRows() && named.contains(":") && !named.contains("[")) {
              throw plan.refusal(what + " reaches across several sheets");
            }
          }
          SheetPlan plan = planOf(named.isEmpty() ? home : named);
          return plan.after(area, grows)
              .orElseThrow(() -> plan.refusal(what + " refers to " + area));
        });
  }
}
