package org.definelsp.records;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.definelsp.standards.Iso8601;
import org.definelsp.standards.Model;
import org.definelsp.standards.Release;
import org.definelsp.standards.ReleaseId;
import org.definelsp.standards.TermList;
import org.definelsp.standards.Terminology;
import org.definelsp.text.Words;

/** The operations that look into the terminology that the study is checked against. */
final class TermOperations {
  private TermOperations() {}

  static void addTo(Operations all) {
    all.addFact(
        "codelist_terms",
        (evaluation, parameters) ->
            terms(
                evaluation,
                parameters.get("codelists").texts(),
                parameters.text("level").equals("codelist"),
                parameters.text("returntype").equals("code")));
    all.addFact("get_codelist_attributes", TermOperations::attributes);
    all.addFact(
        "codelist_extensible",
        (evaluation, parameters) ->
            Value.of(evaluation.library().codelist(parameters.text("codelist")).isExtensible()));
    all.addFact("valid_codelist_dates", TermOperations::dates);
    all.addFact(
        "get_countries",
        (evaluation, parameters) ->
            Value.of(
                Locale.getISOCountries(
                    parameters.text("attribute_name").equals("alpha_2")
                        ? Locale.IsoCountryCode.PART1_ALPHA2
                        : Locale.IsoCountryCode.PART1_ALPHA3)));
    all.addOnRecords(
        "term_status",
        (evaluation, parameters) ->
            byValue(evaluation, parameters, (lists, value) -> status(evaluation, lists, value)));
    all.addOnRecords(
        "term_meant",
        (evaluation, parameters) ->
            byValue(evaluation, parameters, (lists, value) -> meant(lists, value).orElse("")));
    all.addOnRecords(
        "term_codelist",
        (evaluation, parameters) ->
            byValue(
                evaluation,
                parameters,
                (lists, value) -> Words.or(lists.stream().map(TermList::title).toList())));
    all.addOnRecords("paired_terms", TermOperations::paired);
  }

  private static Value terms(
      Evaluation evaluation, List<String> names, boolean ofTheLists, boolean codes) {
    Set<String> found = new LinkedHashSet<>();
    for (String name : names) {
      TermList list = evaluation.library().codelist(name);
      if (ofTheLists) {
        found.add(codes ? list.code() : list.shortName());
      } else {
        list.currentTerms().forEach(term -> found.add(codes ? term.code() : term.value()));
      }
    }
    return Value.of(found);
  }

  private static Value attributes(Evaluation evaluation, Entry parameters) {
    List<String> names =
        parameters.get("ct_conditions").items().stream()
            .flatMap(Entry::allTexts)
            .filter(text -> !text.isEmpty())
            .toList();
    Release release = evaluation.library().terminology().get().release();
    if (names.isEmpty() && release.isBuiltIn()) {
      throw Obstacle.stop(Obstacle.Cause.TERMINOLOGY, "all codelists");
    }
    String attribute = parameters.text("ct_attribute").toUpperCase(Locale.ROOT);
    return terms(
        evaluation,
        names.isEmpty() ? List.copyOf(release.codes()) : names,
        attribute.startsWith("CODELIST"),
        attribute.endsWith("CODE"));
  }

  /** A date after the last release that is known may be that of a newer one. */
  private static Value dates(Evaluation evaluation, Entry parameters) {
    List<String> products =
        parameters.has("ct_package_types")
            ? parameters.get("ct_package_types").texts()
            : List.of(evaluation.library().guide().model().title());
    Series stated = evaluation.frame.get("TSVCDVER").orElse(Series.EMPTY);
    Stream<String> used =
        IntStream.range(0, stated.size())
            .mapToObj(code -> stated.values().apply(code).text())
            .filter(date -> Iso8601.day(date).isPresent() && date.length() == Dates.DAY);
    Set<String> dates = new TreeSet<>();
    products.forEach(product -> dates.addAll(ReleaseId.knownDates(product)));
    String last = dates.stream().max(Comparator.naturalOrder()).orElse("");
    used.filter(date -> date.compareTo(last) > 0).forEach(dates::add);
    return Value.of(dates);
  }

  /** Those that the guide binds a variable to. */
  private static List<TermList> codelistsOf(Evaluation evaluation, String written) {
    String name =
        written.equals("variable_value")
            ? evaluation.require("variable_name").text(0)
            : evaluation.names.of(written);
    Library library = evaluation.library();
    return library.variable(evaluation.table, name).stream()
        .flatMap(variable -> variable.codelists().stream())
        .filter(code -> library.terminology().get().list(code).isPresent())
        .map(library::codelist)
        .toList();
  }

  private static Series byValue(
      Evaluation evaluation, Entry parameters, BiFunction<List<TermList>, String, String> result) {
    List<TermList> lists = codelistsOf(evaluation, parameters.text("name"));
    return lists.isEmpty()
        ? Series.EMPTY
        : evaluation
            .require(parameters.text("name"))
            .map(
                value ->
                    value.isEmpty() ? Value.EMPTY : Value.of(result.apply(lists, value.text())));
  }

  private static String status(Evaluation evaluation, List<TermList> lists, String value) {
    Terminology terminology = evaluation.library().terminology().get();
    if (lists.stream()
        .anyMatch(
            list -> !list.withValue(value).isEmpty() || terminology.mayHave(list.code(), value))) {
      return "term";
    }
    if (lists.stream().noneMatch(TermList::isExtensible)) {
      return isSurelyNoTerm(evaluation.library(), lists, value) ? "forbidden" : "doubtful";
    }
    return meant(lists, value).isPresent() ? "variant" : "extension";
  }

  /**
   * SENDIG 3.0 is older than SEND's built-in lists, but those that SDTM shares reach further back.
   */
  private static boolean isSurelyNoTerm(Library library, List<TermList> lists, String value) {
    Terminology terminology = library.terminology().get();
    boolean mayBeOlder =
        terminology.wanted().isEmpty()
            && library.guide().model() == Model.SEND
            && List.of("", "3.0").contains(library.guide().version());
    if (terminology.isExact() || (terminology.isWithinBuiltIn() && !mayBeOlder)) {
      return true;
    }
    Terminology shared =
        new Terminology(
            Model.SDTM, terminology.wanted(), Release.builtIn(Model.SDTM), terminology.made());
    return shared.isWithinBuiltIn()
        && lists.stream()
            .allMatch(
                list ->
                    shared
                        .list(list.code())
                        .filter(its -> its.hasTerms() && its.withValue(value).isEmpty())
                        .isPresent());
  }

  private static Optional<String> meant(List<TermList> lists, String value) {
    return lists.stream()
        .flatMap(list -> list.spelledLike(value).or(() -> list.withSynonym(value)).stream())
        .map(TermList.Term::value)
        .findFirst();
  }

  /** The terms of another variable's codelist that have the NCI code of this one's value. */
  private static Series paired(Evaluation evaluation, Entry parameters) {
    List<TermList> own = codelistsOf(evaluation, parameters.text("name"));
    List<TermList> others = codelistsOf(evaluation, parameters.text("value"));
    return evaluation
        .require(parameters.text("name"))
        .map(
            value ->
                Value.of(
                    own.stream()
                        .flatMap(list -> list.withValue(value.text()).stream())
                        .flatMap(
                            term ->
                                others.stream()
                                    .flatMap(list -> list.withCode(term.code()).stream()))
                        .map(TermList.Term::value)
                        .distinct()
                        .toList()));
  }
}
