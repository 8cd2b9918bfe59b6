package org.definelsp.rules.spec;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.study.Field;
import org.definelsp.study.spec.SheetKind;
import org.definelsp.study.spec.Spec;
import org.definelsp.study.spec.SpecRow;
import org.definelsp.study.spec.SpecSheet;
import org.definelsp.text.Memo;
import org.definelsp.text.Nearest;
import org.definelsp.text.Placeholders;
import org.definelsp.text.Words;

/** A name or type is missing, a type is unknown, a number is none, or an origin is misspelt. */
final class SpecValue extends PartRule<ReviewedSpec, SpecRow> {
  private static final Fault NO_VARIABLE =
      Fault.of("no-variable", "This row has a label and a type, but no variable.");
  private static final Fault NO_TYPE = Fault.of("no-type", "%s has no data type.");
  private static final Fault UNKNOWN_TYPE =
      Fault.of(
          "unknown-type",
          "%s is no data type. Use text, integer, float or a date type, or Char or Num.%s");
  private static final Fault LENGTH =
      Fault.of("length", "%s is %s; it must be a whole number above zero.");
  private static final Fault NUMBER = Fault.of("number", "%s is %s; it must be a whole number.");
  private static final Fault ORIGIN =
      Fault.of("origin", "%s is no origin. Did you mean \"%s\"?").as(Severity.WARNING);

  private static final List<String> TYPES =
      List.of("text", "integer", "float", "date", "datetime", "Char", "Num");
  private static final List<String> ORIGINS =
      List.of("Collected", "Derived", "Assigned", "Protocol", "Predecessor");

  /** Prose, a range, or a format. */
  private static final Pattern MAY_BE_MEANT =
      Pattern.compile("(?s).*\\s.*|[0-9]+[-/][0-9]+|[A-Za-z]+[0-9]*\\.[0-9]*");

  private static final int ROWS_OF_A_CONVENTION = 3;

  private record Column(SpecSheet sheet, String name) {
    Map<String, Long> uses() {
      return sheet.rows().stream()
          .collect(Collectors.groupingBy(row -> row.field(name).text(), Collectors.counting()));
    }
  }

  private static final Function<ReviewedSpec, Memo<Column, Map<String, Long>>> USES =
      subject -> new Memo<>(Column::uses);

  SpecValue() {
    super(
        "spec-value",
        Severity.ERROR,
        "Define-XML",
        SpecWalks.rows(kind -> kind == SheetKind.VARIABLES || kind == SheetKind.VALUE_LEVEL),
        NO_VARIABLE,
        NO_TYPE,
        UNKNOWN_TYPE,
        LENGTH,
        NUMBER,
        ORIGIN);
  }

  @Override
  protected void check(ReviewedSpec subject, SpecRow row, Findings findings) {
    Field type = row.field("data-type");
    if (row.sheet().kind() == SheetKind.VARIABLES) {
      Field variable = row.field("variable");
      if (variable.isMissing()) {
        findings.report(NO_VARIABLE, variable);
      }
      if (type.isMissing() && (Spec.isBare(row) || !hasTypeElsewhere(row))) {
        findings
            .report(NO_TYPE, type, Words.oneLine(row.datasetId() + "." + variable.text()))
            .hint(() -> Spec.isBare(row) ? " It has no label or origin either." : "");
      }
    }
    type(subject, row, findings);
    number(LENGTH, subject, row, "length", findings);
    number(NUMBER, subject, row, "digits", findings);
    number(NUMBER, subject, row, "key-sequence", findings);
    origin(row.field("origin"), findings);
  }

  /** A qualifier's value is always text, and a target with several rows needs its type once. */
  private static boolean hasTypeElsewhere(SpecRow row) {
    String name = row.field("variable").text().toUpperCase(Locale.ROOT);
    return (name.equals("QVAL") && row.sheet().mapsSources())
        || row.sheet().mappingsOf(row, name).stream()
            .anyMatch(other -> other.field("data-type").isSet());
  }

  /** A word that many rows have is the sponsor's own way to say something, and no slip. */
  private static boolean isConvention(ReviewedSpec subject, SpecRow row, String column) {
    String text = row.field(column).text();
    return text.chars().anyMatch(Character::isLetter)
        && subject.shared(USES).get(new Column(row.sheet(), column)).getOrDefault(text, 0L)
            >= ROWS_OF_A_CONVENTION;
  }

  private static void type(ReviewedSpec subject, SpecRow row, Findings findings) {
    Field type = row.field("data-type");
    if (!type.isSet() || Spec.isType(type.text()) || Placeholders.isIn(type.text())) {
      return;
    }
    Optional<String> near = Nearest.to(type.text(), TYPES);
    findings
        .report(UNKNOWN_TYPE, type, type.quoted(), Words.didYouMean(near))
        .cause(type.text())
        .errorOnlyIf(
            near.isPresent()
                || (type.text().matches("\\w+") && !isConvention(subject, row, "data-type")))
        .fix(near.map(right -> type.change(right, false)));
  }

  private static void number(
      Fault fault, ReviewedSpec subject, SpecRow row, String column, Findings findings) {
    boolean isLength = column.equals("length");
    Field number = isLength ? Spec.lengthOf(row) : row.field(column);
    if (number.isSet()
        && number.number().orElse(-1) < (isLength ? 1 : 0)
        && !Placeholders.isIn(number.text())) {
      findings
          .report(
              fault,
              number,
              row.sheet().has(column) ? row.sheet().heading(column).text() : "The length",
              number.quoted())
          .errorOnlyIf(
              !MAY_BE_MEANT.matcher(number.text()).matches() && !isConvention(subject, row, column))
          .cause(column);
    }
  }

  /** Specs word origins in many ways, so only what is near a known one is taken for a slip. */
  private static void origin(Field origin, Findings findings) {
    if (!origin.isSet() || ORIGINS.stream().anyMatch(origin.text()::equalsIgnoreCase)) {
      return;
    }
    Nearest.to(origin.text(), ORIGINS)
        .or(
            () ->
                Nearest.shuffled(origin.text(), List.of("eDT", "CRF"))
                    .filter(near -> !near.equalsIgnoreCase(origin.text())))
        .ifPresent(
            near ->
                findings
                    .report(ORIGIN, origin, origin.quoted(), near)
                    .fix(origin.change(near, false)));
  }
}
