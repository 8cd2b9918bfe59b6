package org.definelsp.workbook;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.definelsp.table.WorkbookParts;
import org.definelsp.text.Span;
import org.definelsp.xml.Element;

/** Moves what hangs on a sheet's rows with them: ranges, tables, notes and pictures. */
final class Attachments {
  /** A sheet's other parts may hold addresses in forms that are not known here. */
  private static final Set<String> KNOWN_PARTS =
      Set.of(
          "printerSettings",
          "hyperlink",
          "image",
          "customProperty",
          "drawing",
          "vmlDrawing",
          "comments",
          "threadedComment",
          "table");

  private static final Map<String, String> OTHER_PARTS =
      Map.of(
          "pivotTable", "a pivot table",
          "ctrlProp", "a button or another control",
          "control", "a button or another control",
          "oleObject", "an embedded file",
          "package", "an embedded file",
          "namedSheetView", "sheet views");

  /** These take in a row that is added below them, as in Excel. */
  private static final Set<String> GROWING =
      Set.of("autoFilter", "table", "conditionalFormatting", "dataValidation");

  private static final Set<String> WITH_A_RANGE =
      Set.of("autoFilter", "table", "sortState", "sortCondition", "mergeCell", "hyperlink");

  private static final Pattern NOTE_BOX =
      Pattern.compile(
          "(?s)Anchor>\\s*\\d+,\\s*\\d+,\\s*(\\d+),\\s*\\d+,\\s*\\d+,\\s*\\d+,\\s*(\\d+)|[:<]Row>\\s*(\\d+)");

  private final Book book;
  private final SheetPlan plan;

  Attachments(Book book, SheetPlan plan) {
    this.book = book;
    this.plan = plan;
  }

  void move() throws IOException, RefusedException {
    Part sheet = book.sheet(plan.sheet);
    requireKnown(sheet);
    moveRanges(sheet, true);
    for (Part table : parts("table")) {
      Area area = Area.of(table.root().value("ref"));
      boolean totals = table.root().value("totalsRowCount").equals("1");
      if (plan.after(area.top()) < 0
          || (totals && plan.after(area.bottom()) < 0)
          || plan.after(area, false)
              .filter(left -> left.bottom() - left.top() > (totals ? 1 : 0))
              .isEmpty()) {
        throw plan.refusal(
            "the Excel table in " + area + " needs its header, its totals and one row");
      }
      moveRanges(table, !totals);
    }
    for (String kind : List.of("comments", "threadedComment")) {
      for (Part notes : parts(kind)) {
        moveNotes(notes);
      }
    }
    parts("vmlDrawing").forEach(this::moveNoteBoxes);
    for (Part drawing : parts("drawing")) {
      for (Element row : drawing.all("row")) {
        drawing.setText(row, String.valueOf(plan.atOrBelow(Integer.parseInt(row.text().strip()))));
      }
    }
  }

  private List<Part> parts(String kind) throws IOException {
    return book.partsOfSheet(plan.sheet, kind);
  }

  private void requireKnown(Part sheet) throws IOException, RefusedException {
    if (Guards.protectionOf(sheet).isPresent()) {
      throw plan.refusal("it is protected");
    }
    if (!sheet.all("scenario").isEmpty()) {
      throw plan.refusal("it has scenarios");
    }
    for (WorkbookParts.Relation link : book.linksOfSheet(plan.sheet)) {
      if (!KNOWN_PARTS.contains(link.kind())) {
        throw plan.refusal(
            "it has " + OTHER_PARTS.getOrDefault(link.kind(), "a part of the kind " + link.kind()));
      }
    }
  }

  private void moveRanges(Part part, boolean tableGrows) throws IOException {
    for (Element element : part.outsideCells()) {
      String name = element.name().local();
      Element owner = name.equals("sqref") ? Objects.requireNonNull(element.parent()) : element;
      String key = WITH_A_RANGE.contains(name) ? "ref" : "sqref";
      String before = name.equals("sqref") ? element.text() : element.value(key);
      if (name.equals("rowBreaks")) {
        for (Element each : element.children()) {
          part.set(
              each, "id", String.valueOf(plan.atOrBelow(Integer.parseInt("0" + each.value("id")))));
        }
      }
      if (before.isEmpty() || name.equals("selection")) {
        continue;
      }
      boolean grows =
          (tableGrows || !name.equals("table")) && GROWING.contains(owner.name().local());
      String after =
          Area.allOf(before).stream()
              .flatMap(area -> plan.after(area, grows).stream())
              .map(Area::toString)
              .collect(Collectors.joining(" "));
      if (after.isEmpty() || (name.equals("mergeCell") && !after.contains(":"))) {
        part.remove(owner);
      } else if (name.equals("sqref")) {
        part.setText(element, after);
      } else {
        part.set(element, key, after);
      }
    }
  }

  private void moveNotes(Part notes) throws IOException, RefusedException {
    for (Element note : notes.outsideCells()) {
      for (Area cell : Area.allOf(note.value("ref"))) {
        notes.set(
            note,
            "ref",
            plan.after(cell, false)
                .orElseThrow(() -> plan.refusal(cell + " has a note"))
                .toString());
      }
    }
  }

  /** Their part is often not well-formed, so it is edited as text. */
  private void moveNoteBoxes(Part boxes) {
    for (Matcher found = NOTE_BOX.matcher(boxes.source.text()); found.find(); ) {
      int first = found.group(3) == null ? 1 : 3;
      int top = Integer.parseInt(found.group(first));
      for (int group : first == 1 ? List.of(1, 2) : List.of(3)) {
        boxes.replace(
            new Span(found.start(group), found.end(group)),
            String.valueOf(Integer.parseInt(found.group(group)) + plan.atOrBelow(top) - top));
      }
    }
  }
}
