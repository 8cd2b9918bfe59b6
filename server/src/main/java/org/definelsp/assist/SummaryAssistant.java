package org.definelsp.assist;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.definelsp.rules.Review;
import org.definelsp.rules.Scope;
import org.definelsp.rules.ts.Needs;
import org.definelsp.rules.ts.Summary;
import org.definelsp.standards.NullFlavor;
import org.definelsp.standards.TermList;
import org.definelsp.standards.TsParameter;
import org.definelsp.study.TableFile;
import org.definelsp.study.TrialSummary;
import org.definelsp.study.TsRow;
import org.definelsp.study.TsSheet;
import org.definelsp.table.Row;
import org.definelsp.text.Location;
import org.definelsp.text.Words;

/** The editing aids of a Trial Summary table. */
final class SummaryAssistant extends TableAssistant {
  private final TableFile file;
  private final TsSheet sheet;
  private final Scope scope;

  SummaryAssistant(TableFile file, TsSheet sheet, Scope scope) {
    super(sheet.table(), sheet.header(), sheet.columns());
    this.file = file;
    this.sheet = sheet;
    this.scope = scope;
  }

  private Summary summary(Row row) {
    List<TrialSummary> own =
        file.summaries().stream().filter(ts -> ts.sheet().equals(sheet)).toList();
    return new Summary(
        own.stream()
            .filter(ts -> ts.rows().stream().anyMatch(each -> each.row().index() == row.index()))
            .findFirst()
            .orElse(own.get(0)),
        scope);
  }

  @Override
  Stream<Offer> offers(Cursor cursor) {
    Summary summary = summary(cursor.row());
    TsRow row = new TsRow(sheet, cursor.row());
    Stream<TermList.Term> terms = summary.terms(row).stream().flatMap(StandardNames::sortedTerms);
    if (cursor.columnName().matches("TSVAL(CD)?")
        && summary.parameter(row).form().equals("country")) {
      return countries(summary, row, cursor.columnName().equals("TSVAL"));
    }
    return switch (cursor.columnName()) {
      case "TSPARMCD" ->
          parameters(summary)
              .map(
                  code ->
                      new Offer(
                          code,
                          name(summary, code),
                          Map.of(sheet.column("TSPARM"), name(summary, code))));
      case "TSPARM" ->
          summary.names(row.code()).isEmpty()
              ? parameters(summary)
                  .map(
                      code ->
                          new Offer(
                              name(summary, code), code, Map.of(sheet.column("TSPARMCD"), code)))
              : Stream.of(new Offer(name(summary, row.code()), row.code()));
      case "TSVAL" ->
          terms
              .filter(
                  term ->
                      !summary.parameter(row).form().equals("yesno")
                          || term.value().matches("[YN]"))
              .map(term -> new Offer(term.value(), term.code(), coding(summary, row, term)));
      case "TSVALCD" ->
          terms
              .filter(term -> !row.value().isSet() || row.value().is(term.value()))
              .map(term -> new Offer(term.code(), term.value()));
      case "TSVALNF" ->
          Stream.of(NullFlavor.values()).map(flavor -> new Offer(flavor.name(), flavor.meaning()));
      case "TSVCDREF" ->
          (row.nullFlavor().isSet()
                  ? List.of(NullFlavor.REFERENCE)
                  : summary.parameter(row).references())
              .stream().map(name -> new Offer(name, ""));
      case "TSVCDVER" ->
          summary.release().stream().map(date -> new Offer(date, "the study's terminology"));
      case "STUDYID" ->
          file.summaries().stream()
              .map(TrialSummary::studyId)
              .filter(id -> !id.isEmpty())
              .map(id -> new Offer(id, ""));
      case "DOMAIN" -> Stream.of(new Offer("TS", ""));
      default -> Stream.empty();
    };
  }

  /** The three-letter codes of ISO 3166, which Java knows. */
  private Stream<Offer> countries(Summary summary, TsRow row, boolean withCoding) {
    Optional<String> reference = summary.parameter(row).references().stream().findFirst();
    return Stream.of(Locale.getISOCountries())
        .map(code -> new Locale("", code))
        .sorted(Comparator.comparing(Locale::getISO3Country))
        .map(
            country -> {
              Map<Integer, String> cells = new HashMap<>();
              if (withCoding && (reference.isPresent() || row.field("TSVALCD").isSet())) {
                cells.put(sheet.column("TSVALCD"), country.getISO3Country());
                reference
                    .filter(name -> !row.field("TSVCDREF").isSet())
                    .ifPresent(name -> cells.put(sheet.column("TSVCDREF"), name));
              }
              return new Offer(
                  country.getISO3Country(), country.getDisplayCountry(Locale.ENGLISH), cells);
            });
  }

  /** Those that the table lacks come first. */
  private static Stream<String> parameters(Summary summary) {
    return summary.terminology().list(TsParameter.codes(summary.model())).stream()
        .flatMap(list -> list.values().stream())
        .sorted(
            Comparator.comparing(summary.ts()::has)
                .thenComparing(
                    code ->
                        !Needs.isAsked(
                            TsParameter.of(summary.model(), code), summary.expectations())));
  }

  private static String name(Summary summary, String code) {
    return summary.names(code).stream().findFirst().orElse(code);
  }

  private Map<Integer, String> coding(Summary summary, TsRow row, TermList.Term term) {
    Map<Integer, String> cells = new HashMap<>();
    cells.put(sheet.column("TSVALCD"), term.code());
    if (!row.field("TSVCDREF").text().startsWith("CDISC")) {
      cells.put(sheet.column("TSVCDREF"), "CDISC");
    }
    summary
        .release()
        .filter(date -> !row.field("TSVCDVER").isSet())
        .ifPresent(date -> cells.put(sheet.column("TSVCDVER"), date));
    return cells;
  }

  @Override
  String describe(Cursor cursor) {
    String column =
        TsSheet.LAYOUT.columns().stream()
            .filter(each -> each.name().equals(cursor.columnName()))
            .findFirst()
            .map(each -> Markdown.card(each.name() + ": " + each.title(), each.description()))
            .orElse(Markdown.card(cursor.columnName()));
    TsRow row = new TsRow(sheet, cursor.row());
    if (cursor.row().index() == sheet.header().index() || row.code().isEmpty()) {
      return column;
    }
    Summary summary = summary(cursor.row());
    TsParameter parameter = summary.parameter(row);
    return column
        + "\n\n"
        + Markdown.card(
            row.code() + ": " + name(summary, row.code()),
            Needs.describe(parameter)
                + " Its value is "
                + parameter.describeForm()
                + (parameter.hasOneRow() ? ", in one row." : "."),
            NullFlavor.of(row.nullFlavor().text())
                .map(flavor -> flavor.name() + ": " + flavor.meaning())
                .orElse(""))
        + summary.terms(row).map(list -> Descriptions.list(list.values())).orElse("");
  }

  /** To the column's place in define.xml. */
  @Override
  List<Location> definitions(Cursor cursor) {
    return scope.allReviews().stream()
        .map(Review::metadata)
        .flatMap(
            metadata ->
                metadata
                    .dataset("TS")
                    .flatMap(ts -> metadata.variable(ts, cursor.columnName()))
                    .stream())
        .map(variable -> variable.item().name().location())
        .toList();
  }

  @Override
  List<Symbol> rows() {
    return file.summaries().stream()
        .filter(ts -> ts.sheet().equals(sheet))
        .flatMap(ts -> ts.rows().stream())
        .filter(row -> !row.code().isBlank())
        .map(
            row ->
                new Symbol(
                    row.code(),
                    Words.shorten(Words.oneLine(row.value().text()), 80),
                    Symbol.Kind.VARIABLE,
                    sheet.table().location(row.row()),
                    row.field("TSPARMCD").location(),
                    List.of()))
        .toList();
  }

  @Override
  public String standard() {
    Summary summary = summary(sheet.header());
    return summary.guide().title() + ", " + summary.terminology().title();
  }
}
