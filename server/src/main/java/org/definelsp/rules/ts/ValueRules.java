package org.definelsp.rules.ts;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.rules.Check;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Severity;
import org.definelsp.standards.Identifiers;
import org.definelsp.standards.Iso8601;
import org.definelsp.standards.Model;
import org.definelsp.standards.NullFlavor;
import org.definelsp.standards.TermList;
import org.definelsp.standards.Terminology;
import org.definelsp.standards.TsParameter;
import org.definelsp.study.Field;
import org.definelsp.study.TsRow;
import org.definelsp.table.Row;
import org.definelsp.text.Ascii;
import org.definelsp.text.Fix;
import org.definelsp.text.Lazy;
import org.definelsp.text.Nearest;
import org.definelsp.text.Resources;
import org.definelsp.text.Words;
import org.jspecify.annotations.Nullable;

/** TSVAL against the form of its parameter, and null flavors. */
final class ValueRules {
  static final List<Check<Summary>> CHECKS =
      List.of(
          TsRules.rows("ts-missing-value", ValueRules::missing),
          TsRules.rows("ts-null-flavor", ValueRules::nullFlavor),
          TsRules.rows("ts-excel-damage", ValueRules::damage),
          TsRules.rows("ts-value-format", ValueRules::format),
          TsRules.rows("ts-term", ValueRules::term),
          TsRules.rows("ts-therapeutic-area-guide", ValueRules::areaGuide));

  private static final Pattern SPELT_DURATION =
      Pattern.compile(
          "(?i)P? ?([0-9]+(?:\\.[0-9]+)?)["
              + " -]?(y|yrs?|years?|mo|months?|w|wks?|weeks?|d|days?|h|hrs?|hours?)\\.?(?: old| of"
              + " age)?");
  private static final Lazy<List<List<String>>> SUPPORTED_GUIDES =
      new Lazy<>(() -> Resources.table("standards/supported-guides.tsv", 2));

  private ValueRules() {}

  private static String rejection(TsParameter parameter) {
    return parameter.askedBy().equals("start") ? " TRC1734" : "";
  }

  private static void missing(Summary summary, TsRow row, Findings findings) {
    TsParameter parameter = summary.parameter(row);
    if (!row.value().isMissing() || !row.wholeValue().isEmpty()) {
      return;
    }
    String needed = Needs.holds(parameter, summary.ts()) ? parameter.emptyIds() : "";
    if (row.nullFlavor().isMissing() || !row.sheet().has("TSVALNF")) {
      Optional<String> coded =
          summary
              .terms(row)
              .flatMap(list -> list.withCode(row.field("TSVALCD").text()).stream().findFirst())
              .map(TermList.Term::value);
      findings
          .at(
              row.value(),
              "%s has no value. Give %s, or a null flavor in TSVALNF that says why there is none.",
              row.title(),
              row.code().equals("STOPRULE") ? "the rule or NONE" : parameter.describeForm())
          .aliases("SD2017 CG0259 SEND288 " + needed + rejection(parameter))
          .fix(coded.map(term -> row.value().change(term, false)));
    } else if (row.nullFlavor().isSet() && !needed.isEmpty() && !row.code().equals("PCLAS")) {
      boolean stop = row.code().equals("STOPRULE");
      findings
          .at(
              row.value(),
              "%s has only a null flavor. %s",
              row.title(),
              stop
                  ? "If the protocol has no rule for stopping the study, write NONE."
                  : Needs.describe(parameter).replace("requires it", "requires a value"))
          .aliases(needed)
          .errorOnlyIf(!stop)
          .fix(
              stop
                  ? new Fix(
                      "Write NONE",
                      false,
                      row.set(Map.of("TSVAL", "NONE", "TSVALNF", "", "TSVCDREF", "")))
                  : null);
    }
  }

  private static void nullFlavor(Summary summary, TsRow row, Findings findings) {
    Field flavor = row.nullFlavor();
    Optional<NullFlavor> inValue = summary.flavorInValue(row).filter(found -> row.value().isSet());
    TsParameter parameter = summary.parameter(row);
    // SENDIG 3.0 has no TSVALNF, so its studies can only say it in TSVAL.
    if (inValue.isPresent()
        && (summary.model() == Model.SDTM
            || row.sheet().has("TSVALNF")
            || !(summary.guide().version().isEmpty() || summary.guide().isBefore("3.1")))) {
      findings
          .at(
              row.value(),
              "%s is %s, which is no value but a null flavor. Leave TSVAL empty, and write %s in"
                  + " TSVALNF.",
              row.title(),
              row.value().quoted(),
              inValue.get())
          .aliases(
              summary.ids("SD1297 CG0291", "SE2237")
                  + (flavor.isSet() ? " SD2018 CG0260 SEND288" : "")
                  + " "
                  + parameter.malformedIds().replace("SE2238", "")
                  + (summary.ts().isSimplified() ? "" : rejection(parameter)))
          .fix(
              moveToFlavor(
                  row,
                  inValue.get(),
                  (flavor.isMissing() || flavor.is(inValue.get().name()))
                      && parameter.emptyIds().isEmpty()
                      && rejection(parameter).isEmpty()));
    } else if (flavor.isSet() && row.value().isSet()) {
      findings
          .at(
              flavor,
              "%s has both a value and the null flavor %s; it may have only one.",
              row.title(),
              flavor.quoted())
          .aliases("SD2018 CG0260 SEND288")
          .fix(new Fix("Clear TSVALNF", false, flavor.clear()));
    } else if (flavor.isSet()
        && NullFlavor.of(flavor.text())
            .filter(
                known ->
                    flavor.is(known.name())
                        || (summary.model() == Model.SEND
                            && flavor.is(known.meaning().toUpperCase(Locale.ROOT))))
            .isEmpty()) {
      Optional<String> meant = NullFlavor.of(flavor.text()).map(NullFlavor::name);
      findings
          .at(
              flavor,
              "TSVALNF of %s is %s, which is no ISO 21090 code.%s",
              row.title(),
              flavor.quoted(),
              meant.isPresent()
                  ? Words.didYouMean(meant)
                  : " The usual ones are NA, NAV, UNK and PINF.")
          .aliases("SD2283 CG0459")
          .fix(meant.map(code -> flavor.change(code, true)));
    }
  }

  static @Nullable Fix moveToFlavor(TsRow row, NullFlavor flavor, boolean safe) {
    return row.sheet().has("TSVALNF")
        ? new Fix(
            "Write " + flavor + " in TSVALNF instead",
            safe,
            row.set(
                Map.of(
                    "TSVAL",
                    "",
                    "TSVALNF",
                    flavor.name(),
                    "TSVALCD",
                    "",
                    "TSVCDREF",
                    row.field("TSVCDREF").isSet() ? NullFlavor.REFERENCE : "",
                    "TSVCDVER",
                    "")))
        : null;
  }

  private static void damage(Summary summary, TsRow row, Findings findings) {
    TsParameter parameter = summary.parameter(row);
    report(
        row.title(),
        row.value(),
        ExcelDamage.inValue(row, parameter),
        parameter.malformedIds() + rejection(parameter),
        findings);
    report(
        "TSVALCD of " + row.title(),
        row.field("TSVALCD"),
        ExcelDamage.inCode(row.field("TSVALCD").text()),
        parameter.codeIds(),
        findings);
    Field version = row.field("TSVCDVER");
    report(
        "TSVCDVER of " + row.title(),
        version,
        Summary.namesCdisc(row) || version.text().contains("/")
            ? ExcelDamage.inDate(version.text())
            : Optional.empty(),
        Summary.namesCdisc(row) ? "CG0289" : "",
        findings);
    if (summary.hasValue(row) && row.row().has(row.sheet().column("TSVAL"), Row.Trait.DATE)) {
      findings
          .at(
              row.value(),
              "Excel holds %s of %s as a date, and will save it to CSV in another form. Format the"
                  + " column as Text, and type it again.",
              row.value().quoted(),
              row.title())
          .aliases("")
          .severity(Severity.WARNING);
    }
  }

  private static void report(
      String title, Field field, Optional<ExcelDamage> found, String aliases, Findings findings) {
    found
        .filter(damage -> field.isSet())
        .ifPresent(
            damage ->
                findings
                    .at(
                        field,
                        "%s is %s: %s%s. Format the column as Text to keep it so.",
                        title,
                        field.quoted(),
                        damage.what(),
                        damage.original().map(value -> ". Write " + value).orElse(""))
                    .aliases(aliases)
                    .cause(field.text())
                    .fix(damage.original().map(value -> field.change(value, damage.certain()))));
  }

  /** Whether a text has a parameter's form. That of a term or a code is another rule's. */
  static boolean fits(String text, String form) {
    return switch (form) {
      case "date" -> Iso8601.isDateTime(text);
      case "duration" -> Iso8601.isDuration(text) && !text.startsWith("-");
      case "count" -> text.matches("0*[1-9][0-9]*");
      case "whole" -> text.matches("[0-9]+");
      case "number" -> text.matches("[0-9]+(\\.[0-9]+)?");
      case "fraction" -> text.matches("0?\\.[0-9]+|0|1(\\.0+)?");
      case "range" -> text.matches("[0-9]+(\\.[0-9]+)?-[0-9]+(\\.[0-9]+)?");
      case "yesno" -> text.matches("[YN]");
      case "degrees" -> text.matches("[CF]");
      case "practice" -> !text.matches("(?i)Y|N|U|YES|NO");
      case "country" -> Identifiers.isCountry(text);
      default -> true;
    };
  }

  private static void format(Summary summary, TsRow row, Findings findings) {
    TsParameter parameter = summary.parameter(row);
    Field value = row.value();
    if (summary.hasValue(row) && !fits(value.text(), parameter.form())) {
      boolean country = parameter.form().equals("country");
      Optional<String> meant =
          meant(value.text(), parameter.form()).filter(text -> fits(text, parameter.form()));
      findings
          .at(
              value,
              "%s is %s; it must be %s.",
              row.title(),
              value.quoted(),
              parameter.describeForm())
          .aliases(
              parameter.malformedIds()
                  + rejection(parameter)
                  + (parameter.form().equals("yesno") ? " CT2004" : ""))
          // GENC has a few codes of its own that are not listed here, and older guides show a
          // country's name.
          .errorOnlyIf(
              !country
                  || !(value.text().matches("X[A-Z]{2}")
                      || Identifiers.isCountry(row.field("TSVALCD").text())))
          .fix(
              meant.map(
                  text ->
                      value.change(
                          text,
                          !(country && value.text().length() == 2)
                              && !value.text().matches("[0-9]+[.,][0-9]{3}"))))
          .fix(
              row.code().equals("AGEMAX") && value.text().matches("(?i)no .*|none|unlimited")
                  ? moveToFlavor(row, NullFlavor.PINF, false)
                  : null)
          .fix(
              row.code().startsWith("AGEM") && value.text().matches("[0-9]+")
                  ? value.change("P" + value.text() + "Y", false)
                  : null);
    }
  }

  private static Optional<String> meant(String text, String form) {
    String upper = text.toUpperCase(Locale.ROOT);
    Matcher spelt = SPELT_DURATION.matcher(upper);
    return switch (form) {
      case "duration" ->
          Optional.of(
              spelt.matches()
                  ? "P"
                      + (spelt.group(2).startsWith("H") ? "T" : "")
                      + spelt.group(1)
                      + spelt.group(2).charAt(0)
                  : upper);
      case "date" ->
          Optional.of(
              text.replaceFirst("^([0-9]{4})([0-9]{2})([0-9]{2})$", "$1-$2-$3")
                  .replaceAll("(?<=^[0-9]{4}-|^[0-9]{4}-[0-9]{1,2}-)([0-9])\\b", "0$1")
                  .replaceFirst("(?<=[0-9]) (?=[0-9]{2}:)", "T"));
      case "yesno" -> Optional.of(upper.replaceFirst("^(Y)ES$|^(N)O$", "$1$2"));
      case "range" -> Optional.of(text.replaceFirst(" *(to|-|\\p{Pd}) *", "-"));
      case "count", "whole" -> Optional.of(text.replaceFirst("\\.0+$|,(?=[0-9]{3}$)", ""));
      case "fraction", "number" -> Optional.of(text.replace(',', '.'));
      case "country" -> Identifiers.country(text);
      default -> Optional.of(upper);
    };
  }

  private static void term(Summary summary, TsRow row, Findings findings) {
    Field value = row.value();
    TsParameter parameter = summary.parameter(row);
    Terminology terminology = summary.terminology(row);
    TermList list =
        !summary.hasValue(row) || parameter.form().equals("yesno")
            ? null
            : summary.terms(row).orElse(null);
    if (list == null
        || !list.withValue(value.text()).isEmpty()
        || terminology.mayHave(list.code(), value.text())) {
      return;
    }
    Optional<String> like = list.spelledLike(value.text()).map(TermList.Term::value);
    Optional<String> meant =
        like.or(() -> list.withSynonym(value.text()).map(TermList.Term::value))
            .or(
                () ->
                    list.withCode(row.field("TSVALCD").text()).stream()
                        .map(TermList.Term::value)
                        .findFirst())
            .or(() -> Nearest.spelling(value.text(), list.values()))
            .or(
                () ->
                    row.code().endsWith("VER")
                        ? Summary.versionIn(value.text())
                            .flatMap(
                                number ->
                                    list.values().stream()
                                        .filter(
                                            each ->
                                                each.equals(number)
                                                    || each.equals(
                                                        "SEND IMPLEMENTATION GUIDE VERSION "
                                                            + number))
                                        .findFirst())
                        : value.text().matches(".*[0-9].*")
                            ? Optional.empty()
                            : Nearest.to(value.text(), list.values()));
    // FDA's specifications and the versions of standards come faster than the terminology.
    if (meant.isEmpty() && row.code().equals("FDATCHSP") && value.text().matches(".* v[0-9.]+")) {
      return;
    }
    String ids = (list.isExtensible() ? "CT2005 " : "CT2004 ") + parameter.malformedIds();
    if (like.isPresent()) {
      findings
          .at(
              value,
              "%s is %s; the term is written %s.",
              row.title(),
              value.quoted(),
              Words.quote(like.get()))
          .aliases(ids)
          .errorOnlyIf(
              summary.model() == Model.SDTM
                  || terminology.isExact()
                  || terminology.isWithinBuiltIn())
          .fix(value.change(like.get(), true));
    } else {
      findings
          .at(
              value,
              "%s is %s, which is not in %s%s.%s",
              row.title(),
              value.quoted(),
              list.title(),
              list.isExtensible() ? "" : "; that cannot be extended",
              meant.isPresent() || list.values().size() > 12
                  ? Words.didYouMean(meant)
                  : " Its terms are " + Words.and(list.values()) + ".")
          .aliases(ids)
          .errorOnlyIf(
              !list.isExtensible()
                  && (terminology.isExact() || terminology.isWithinBuiltIn() || meant.isPresent()))
          .fix(meant.map(right -> value.change(right, false)));
    }
  }

  private static void areaGuide(Summary summary, TsRow row, Findings findings) {
    String title = Ascii.plain(row.value().text()).orElse(row.value().text());
    if (!summary.parameter(row).form().equals("guide")
        || !summary.hasValue(row)
        || SUPPORTED_GUIDES.get().stream().anyMatch(names -> names.contains(title))) {
      return;
    }
    List<String> published =
        summary.terminology(row).list("C160925").map(TermList::values).orElse(List.of());
    if (published.contains(title)) {
      findings
          .at(
              row.value(),
              "%s is not among the guides that TCG 4.3 lists in section 5.2. %s",
              row.value().quoted(),
              summary.expectations().asOf2019()
                  ? "Give the reason for using it in the reviewer's guide."
                  : "Confirm that the current TCG lists it.")
          .severity(summary.expectations().asOf2019() ? Severity.WARNING : Severity.INFO);
    } else {
      String area =
          title
              .replaceFirst("(?i) *(therapeutic|taug|user guide|v[0-9]).*", "")
              .toLowerCase(Locale.ROOT);
      Optional<String> meant =
          Nearest.spelling(title, published)
              .or(
                  () ->
                      Stream.concat(
                              SUPPORTED_GUIDES.get().stream().map(names -> names.get(0)),
                              published.stream())
                          .filter(
                              name ->
                                  area.length() > 1 && name.toLowerCase(Locale.ROOT).contains(area))
                          .findFirst());
      findings
          .at(
              row.value(),
              "CTAUG is %s; it should be a guide's exact title, as in section 5.2 of the TCG.%s",
              row.value().quoted(),
              Words.didYouMean(meant))
          .fix(meant.map(right -> row.value().change(right, right.equalsIgnoreCase(title))));
    }
  }
}
