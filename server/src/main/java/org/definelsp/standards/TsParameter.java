package org.definelsp.standards;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.definelsp.text.Lazy;
import org.definelsp.text.Resources;

/**
 * What is asked of a Trial Summary parameter, with the published ids for each way of failing it.
 *
 * @param form such as "date", or the C-code of a codelist
 * @param askedBy who wants a row, as {@code ts-parameters.tsv} describes; empty if nobody does
 * @param condition when they want it; empty for always
 */
public record TsParameter(
    String code,
    String form,
    String askedBy,
    String condition,
    String absentIds,
    String repeatedIds,
    String malformedIds,
    String emptyIds,
    String referenceIds,
    String codeIds) {
  private static final Lazy<Map<String, Map<String, TsParameter>>> TABLE =
      new Lazy<>(
          () ->
              Resources.table("standards/ts-parameters.tsv", 10).stream()
                  .collect(
                      Collectors.groupingBy(
                          row -> row.get(0),
                          Collectors.toMap(
                              row -> row.get(1),
                              TsParameter::parse,
                              (first, second) -> first,
                              LinkedHashMap::new))));

  private static TsParameter parse(List<String> row) {
    String[] need = (row.get(3) + " ").split(" ", -1);
    return new TsParameter(
        row.get(1),
        row.get(2),
        need[0],
        need[1],
        row.get(4),
        row.get(5),
        row.get(6),
        row.get(7),
        row.get(8),
        row.get(9));
  }

  public static Collection<TsParameter> all(Model model) {
    return TABLE.get().getOrDefault(model.name(), Map.of()).values();
  }

  /** One that the table does not have is free text. */
  public static TsParameter of(Model model, String code) {
    TsParameter known = TABLE.get().getOrDefault(model.name(), Map.of()).get(code);
    return known != null ? known : new TsParameter(code, "text", "", "", "", "", "", "", "", "");
  }

  /** The codelist of the parameters' codes. */
  public static String codes(Model model) {
    return model == Model.SEND ? "C90009" : "C66738";
  }

  /** The codelist of the parameters' names. */
  public static String names(Model model) {
    return model == Model.SEND ? "C90007" : "C67152";
  }

  public static boolean isPublished(Model model, String code) {
    return !Release.builtIn(model).list(codes(model)).orElseThrow().withValue(code).isEmpty();
  }

  public static boolean isPublished(String code) {
    return isPublished(Model.SDTM, code) || isPublished(Model.SEND, code);
  }

  /** The names that a terminology gives a code, the newest first. */
  public static List<String> namesOf(String code, Terminology terminology) {
    return terminology.list(codes(terminology.model())).stream()
        .flatMap(list -> list.withValue(code).stream())
        .flatMap(
            term ->
                terminology.list(names(terminology.model())).stream()
                    .flatMap(list -> list.withCode(term.code()).stream()))
        .map(TermList.Term::value)
        .distinct()
        .toList();
  }

  /** The C-code of the codelist that its values are from. */
  public Optional<String> codelist() {
    return form.equals("yesno")
        ? Optional.of("C66742")
        : Optional.of(form).filter(text -> text.startsWith("C"));
  }

  public boolean hasOneRow() {
    return !repeatedIds.isEmpty();
  }

  /** What TSVCDREF may be, the usual one first; none where no terminology applies. */
  public List<String> references() {
    return codelist().isPresent() || form.equals("guide")
        ? List.of("CDISC", "CDISC CT")
        : switch (form) {
          case "date", "duration" -> List.of("ISO 8601");
          case "unii" -> List.of("UNII");
          case "snomed" -> List.of("SNOMED");
          case "medrt" -> List.of("MED-RT", "NDF-RT");
          case "country" -> List.of("GENC", "ISO 3166-1 alpha-3", "ISO 3166");
          case "duns" -> List.of("DUNS", "D-U-N-S NUMBER");
          default -> List.of();
        };
  }

  /** What a value looks like, for a message. */
  public String describeForm() {
    return switch (form) {
      case "date" -> "an ISO 8601 date, such as 2024-03-28";
      case "duration" ->
          "an ISO 8601 duration, such as " + (code.startsWith("AGE") ? "P18Y" : "P12W");
      case "count" -> "a whole number above zero";
      case "whole" -> "a whole number";
      case "number" -> "a number";
      case "fraction" -> "a number from 0 to 1";
      case "range" -> "a range of two numbers, such as 6-8";
      case "yesno" -> "Y or N";
      case "degrees" -> "C or F";
      case "practice" -> "the GLP regulation, such as FDA or OECD; yes or no belongs in GLPFL";
      case "country" -> "a three-letter country code, such as USA";
      case "cas" -> "a CAS registry number, such as 58-08-2";
      case "unii-code" -> "a UNII of ten letters and digits";
      case "unii" -> "a substance's name, with its UNII in TSVALCD";
      case "snomed" -> "a SNOMED CT term, with its id in TSVALCD";
      case "medrt" -> "a MED-RT class, with its code in TSVALCD";
      case "duns" -> "the sponsor's name, with its DUNS number in TSVALCD";
      case "registry" -> "a registry's number, such as NCT01234567";
      case "guide" -> "the title of a therapeutic area user guide";
      default -> codelist().isPresent() ? "a CDISC term" : "text";
    };
  }
}
