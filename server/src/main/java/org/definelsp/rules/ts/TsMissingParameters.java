package org.definelsp.rules.ts;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Severity;
import org.definelsp.rules.SubjectRule;
import org.definelsp.standards.TsParameter;
import org.definelsp.study.TrialSummary;
import org.definelsp.text.Words;

/** Parameters that the guide or the agency asks for have no row. */
final class TsMissingParameters extends SubjectRule<Summary> {
  private static final Fault MISSING =
      Fault.of("missing", "%s lacks %s: %s.")
          .sometimes(
              () ->
                  ParameterIds.where(
                          parameter -> !Needs.isStart(parameter), TsMissingParameters::ids)
                      + " CG0287");

  /** The most pressing first. */
  private static final List<String> ASKERS =
      List.of("guide", "advised", "fda", "fda-now", "fda-4.3", "optional");

  TsMissingParameters() {
    super(
        "ts-missing-parameters",
        Severity.ERROR,
        "SDTMIG and SENDIG; TCG Appendices B and C",
        TsWalks.ALL.where(summary -> !summary.ts().isSimplified()),
        MISSING);
  }

  @Override
  protected void check(Summary summary, Findings findings) {
    List<TsParameter> absent = absent(summary);
    if (absent.isEmpty()) {
      return;
    }
    boolean required = absent.stream().anyMatch(parameter -> isRequired(summary, parameter));
    boolean optional =
        absent.stream().allMatch(parameter -> parameter.askedBy().equals("optional"));
    Severity unlessRequired = optional ? Severity.INFO : Severity.WARNING;
    findings
        .report(
            MISSING,
            summary.location(),
            summary.ts().title(),
            Words.count(absent.size(), "parameter"),
            byAsker(summary, absent))
        .about(
            summary.identify(
                absent.stream().map(TsParameter::code).sorted().collect(Collectors.joining(" "))))
        .also(absent.stream().map(TsMissingParameters::ids).collect(Collectors.joining(" ")))
        .alsoIf(required, "CG0287")
        .severity(required ? Severity.ERROR : unlessRequired)
        .fix(RowFixes.addRows(summary, absent));
  }

  /** Without the start date and those that are misspelt, which have their own findings. */
  private static List<TsParameter> absent(Summary summary) {
    TrialSummary ts = summary.ts();
    List<TsParameter> absent =
        TsParameter.all(summary.model()).stream()
            .filter(
                parameter ->
                    !Needs.isStart(parameter)
                        && !ts.has(parameter.code())
                        && Needs.isAsked(parameter, summary.expectations())
                        && Needs.holds(parameter, ts))
            .toList();
    if (absent.isEmpty()) {
      return absent;
    }
    Set<String> misspelt =
        ts.rows().stream().flatMap(row -> summary.meant(row).stream()).collect(Collectors.toSet());
    return absent.stream().filter(parameter -> !misspelt.contains(parameter.code())).toList();
  }

  /** Without a row there is no value either, but CDISC's rules ask that only of a row. */
  private static String ids(TsParameter parameter) {
    return (parameter.absentIds() + " " + parameter.emptyIds().replaceAll(" ?CG027[2-9]", ""))
        .strip();
  }

  /** The list of required parameters came with SDTMIG 3.1.3. */
  private static boolean isRequired(Summary summary, TsParameter parameter) {
    return parameter.askedBy().equals("guide") && !summary.guide().isBefore("3.1.3");
  }

  private static String byAsker(Summary summary, List<TsParameter> absent) {
    Map<String, String> groups =
        absent.stream()
            .sorted(Comparator.comparingInt(parameter -> ASKERS.indexOf(parameter.askedBy())))
            .collect(
                Collectors.groupingBy(
                    parameter -> asker(summary, parameter),
                    LinkedHashMap::new,
                    Collectors.mapping(TsParameter::code, Collectors.joining(", "))));
    return groups.entrySet().stream()
        .map(each -> each.getValue() + ", " + each.getKey())
        .collect(Collectors.joining("; "));
  }

  private static String asker(Summary summary, TsParameter parameter) {
    if (isRequired(summary, parameter)) {
      return "which SDTMIG requires";
    }
    return switch (parameter.askedBy()) {
      case "advised" -> "which SENDIG asks for";
      case "optional" -> "which FDA asks for where applicable";
      default -> "which " + summary.expectations().agency() + " asks for";
    };
  }
}
