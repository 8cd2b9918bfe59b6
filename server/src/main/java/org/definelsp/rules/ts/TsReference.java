package org.definelsp.rules.ts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.standards.Identifiers;
import org.definelsp.standards.TermList;
import org.definelsp.standards.TsParameter;
import org.definelsp.study.Field;
import org.definelsp.study.TsRow;
import org.definelsp.text.Fix;
import org.definelsp.text.Nearest;
import org.definelsp.text.Words;

/** TSVCDREF names the wrong terminology, or a coded value lacks one of its coding columns. */
final class TsReference extends PartRule<Summary, TsRow> {
  private static final Supplier<String> IDS = () -> ParameterIds.all(TsParameter::referenceIds);

  private static final Fault WRONG =
      Fault.of("wrong", "TSVCDREF of %s is %s; it %s be %s.").sometimes(IDS);
  private static final Fault LACKING =
      Fault.of("lacking", "%s lacks %s.").sometimes(() -> IDS.get() + " SD1268 CG0266 SD1260");

  TsReference() {
    super("ts-reference", Severity.ERROR, "SDTMIG", TsWalks.ROWS, WRONG, LACKING);
  }

  @Override
  protected void check(Summary summary, TsRow row, Findings findings) {
    List<String> allowed = allowed(summary, row);
    Field reference = row.field("TSVCDREF");
    if (!allowed.isEmpty()
        && reference.isSet()
        && !allowed.contains(reference.text())
        && summary.hasValue(row)) {
      reportWrong(summary, row, allowed, findings);
      return;
    }
    Map<String, String> lacking = lacking(summary, row, allowed);
    if (!lacking.isEmpty()) {
      reportLacking(summary, row, lacking, findings);
    }
  }

  private static List<String> allowed(Summary summary, TsRow row) {
    TsParameter parameter = summary.parameter(row);
    return parameter.form().equals("snomed") && Summary.saysHealthy(row)
        ? List.of()
        : parameter.references();
  }

  private static void reportWrong(
      Summary summary, TsRow row, List<String> allowed, Findings findings) {
    TsParameter parameter = summary.parameter(row);
    Field reference = row.field("TSVCDREF");
    String usual = allowed.get(0);
    Optional<String> spelt =
        Nearest.spelling(reference.text(), allowed)
            .or(
                () ->
                    Optional.of(usual)
                        .filter(reference.text().toUpperCase(Locale.ROOT)::startsWith));
    String right = spelt.orElse(usual);
    boolean required = !parameter.referenceIds().isEmpty();
    boolean sure =
        spelt.isPresent()
            || !summary.termsOfValue(row).isEmpty()
            || parameter.form().matches("date|duration");
    findings
        .report(
            WRONG,
            reference,
            row.title(),
            reference.quoted(),
            required ? "must" : "should",
            spelt.map(Words::quote).orElse(Words.or(allowed)))
        .also(parameter.referenceIds())
        .errorOnlyIf(required)
        .habitIf(!required)
        .fix(reference.change(right, sure).safeOnlyIf(!holdsAVersion(reference.text(), right)));
  }

  /** As "SNOMED 2024-03" does, whose date belongs in TSVCDVER. */
  private static boolean holdsAVersion(String written, String right) {
    return !right.replaceAll("\\D", "").contains(written.replaceAll("\\D", ""));
  }

  /**
   * The columns that are to be filled, each with its value, or an empty text if that is unknown.
   */
  private static Map<String, String> lacking(Summary summary, TsRow row, List<String> allowed) {
    TsParameter parameter = summary.parameter(row);
    Field code = row.field("TSVALCD");
    Field version = row.field("TSVCDVER");
    boolean valued = !allowed.isEmpty() && summary.hasValue(row);
    List<TermList.Term> terms = valued ? summary.termsOfValue(row) : List.of();
    boolean coded = !terms.isEmpty() || (parameter.codelist().isPresent() && code.isSet());
    boolean toLookUp = code.isMissing() && !parameter.codeIds().isEmpty();
    boolean needsReference =
        row.field("TSVCDREF").isMissing()
            && (version.isSet()
                || (valued && (coded || code.isSet() || !parameter.referenceIds().isEmpty())));
    Map<String, String> lacking = new LinkedHashMap<>();
    if (code.isMissing() && !terms.isEmpty()) {
      lacking.put("TSVALCD", terms.get(0).code());
    } else if (valued && toLookUp) {
      lacking.put("TSVALCD", "");
    }
    if (needsReference) {
      lacking.put("TSVCDREF", allowed.isEmpty() || toLookUp ? "" : allowed.get(0));
    }
    if (version.isMissing()
        && row.value().isSet()
        && (row.namesCdisc() || (needsReference && coded))) {
      lacking.put("TSVCDVER", summary.release().orElse(""));
    }
    return lacking;
  }

  private static void reportLacking(
      Summary summary, TsRow row, Map<String, String> lacking, Findings findings) {
    TsParameter parameter = summary.parameter(row);
    Field code = row.field("TSVALCD");
    boolean noReference = lacking.containsKey("TSVCDREF");
    boolean versioned = row.field("TSVCDVER").isSet();
    String columns = String.join(" ", lacking.keySet());
    String what =
        Words.and(
            lacking.entrySet().stream()
                .map(each -> describe(parameter, each.getKey(), each.getValue()))
                .toList());
    Map<String, String> known = new LinkedHashMap<>(lacking);
    known.values().removeIf(String::isEmpty);
    boolean safe =
        !parameter.form().matches("country|medrt")
            && (!parameter.form().equals("snomed") || Identifiers.snomed(code.text()).isEmpty());
    findings
        .report(LACKING, row.field(lacking.keySet().iterator().next()), row.title(), what)
        .about(columns)
        .cause(columns)
        .habitIf(!(noReference && (versioned || code.isSet())))
        .alsoIf(noReference, parameter.referenceIds())
        .alsoIf(noReference && versioned, "SD1268 CG0266")
        .alsoIf(lacking.containsKey("TSVCDVER") && row.field("TSVCDREF").isSet(), "SD1260")
        .errorOnlyIf(
            noReference && (versioned || (code.isSet() && !parameter.referenceIds().isEmpty())))
        .fix(new Fix("Fill in " + Words.and(known.keySet()), safe, row.set(known)));
  }

  private static String describe(TsParameter parameter, String column, String value) {
    if (!value.isEmpty()) {
      return column + " (" + value + ")";
    }
    return switch (column) {
      case "TSVALCD" -> "TSVALCD (its " + parameter.references().get(0) + " code)";
      case "TSVCDVER" -> "TSVCDVER (the date of the terminology)";
      default -> column;
    };
  }
}
