package org.definelsp.assist;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.rules.Review;
import org.definelsp.rules.Scope;
import org.definelsp.study.Codelist;
import org.definelsp.study.Dataset;
import org.definelsp.study.Field;
import org.definelsp.study.FixedField;
import org.definelsp.study.Metadata;
import org.definelsp.study.Method;
import org.definelsp.study.Part;
import org.definelsp.study.Property;
import org.definelsp.study.TableFile;
import org.definelsp.study.Variable;
import org.definelsp.study.spec.SheetKind;
import org.definelsp.study.spec.SpecRow;
import org.definelsp.study.spec.SpecSheet;
import org.definelsp.study.spec.WhereExpression;
import org.definelsp.table.Layout;
import org.definelsp.text.Location;
import org.definelsp.text.Span;

/** The editing aids of one CSV file of a spec. */
final class SpecAssistant implements Assistant {
  private static final Map<String, List<String>> FIXED =
      Map.of(
          "data-type",
              List.of("text", "integer", "float", "date", "datetime", "time", "Char", "Num"),
          "origin",
              List.of("Collected", "Derived", "Assigned", "Protocol", "Predecessor", "CRF", "eDT"),
          "origin-source", List.of("Investigator", "Sponsor", "Subject", "Vendor"),
          "comparator", WhereExpression.COMPARATORS,
          "core", List.of("Req", "Exp", "Perm"),
          "mandatory", List.of("Yes", "No"),
          "repeating", List.of("Yes", "No"),
          "reference-data", List.of("Yes", "No"));

  private final SpecSheet sheet;
  private final Review review;
  private final Metadata metadata;
  private final Descriptions words;

  SpecAssistant(TableFile file, Scope scope) {
    this.sheet = file.specSheets().get(0);
    this.review = scope.review(scope.specs().get(0));
    this.metadata = review.metadata();
    this.words = new Descriptions(review);
  }

  private Optional<Cursor> cursor(int offset) {
    return Cursor.at(sheet.table(), sheet.header(), sheet.columns(), offset);
  }

  /**
   * A row that is being begun is no data yet, and takes what it does not say from the one above.
   */
  private String inherited(Cursor cursor, String column, Function<SpecRow, String> above) {
    String own = cursor.row().text(sheet.column(column));
    return !own.isEmpty()
        ? own
        : sheet.rows().stream()
            .filter(row -> row.row().index() <= cursor.row().index())
            .reduce((first, last) -> last)
            .map(above)
            .orElse("");
  }

  private String dataset(Cursor cursor) {
    return inherited(cursor, "dataset", SpecRow::datasetId).toUpperCase(Locale.ROOT);
  }

  private Optional<Variable> variable(Cursor cursor) {
    return metadata
        .dataset(dataset(cursor))
        .flatMap(
            dataset ->
                metadata.variable(
                    dataset, cursor.row().text(sheet.column("variable")).toUpperCase(Locale.ROOT)));
  }

  private List<? extends Part> definitionsFor(String column) {
    return switch (column.equals("id") ? sheet.kind().id() : column) {
      case "codelist", "codelists", "dictionaries" -> metadata.parts().codelists();
      case "method", "methods" -> metadata.parts().methods();
      case "comment", "comments" -> metadata.parts().comments();
      case "where-clause", "where-clauses" -> metadata.parts().whereClauses();
      default -> List.of();
    };
  }

  private Optional<? extends Part> referred(Cursor cursor) {
    return definitionsFor(cursor.columnName()).stream()
        .filter(part -> part.oid().is(cursor.text()))
        .findFirst();
  }

  @Override
  public List<Suggestion> suggest(int offset) {
    return cursor(offset)
        .filter(cursor -> cursor.row().index() > sheet.header().index())
        .map(cursor -> suggestions(cursor).toList())
        .orElse(List.of());
  }

  private Stream<Suggestion> suggestions(Cursor cursor) {
    Optional<Dataset> own = metadata.dataset(dataset(cursor));
    return switch (cursor.columnName()) {
      case "dataset" ->
          Stream.concat(
              metadata.datasets().stream()
                  .map(dataset -> cursor.suggest(dataset.id(), dataset.label().text())),
              StandardNames.domains(review)
                  .filter(domain -> metadata.dataset(domain.name()).isEmpty())
                  .map(domain -> cursor.suggest(domain.name(), domain.labels().get(0))));
      case "variable", "where-variable" ->
          sheet.kind() != SheetKind.VARIABLES
              ? own.stream()
                  .flatMap(dataset -> metadata.variables(dataset).stream())
                  .map(variable -> cursor.suggest(variable.id(), variable.item().label().text()))
              : StandardNames.variables(review, dataset(cursor))
                  .sorted(
                      Comparator.comparing(
                          known ->
                              own.filter(dataset -> metadata.has(dataset, known.name()))
                                  .isPresent()))
                  .map(
                      known ->
                          cursor.suggest(
                              known.name(),
                              Descriptions.requirements(known),
                              cursor.row().text(sheet.column("label")).isEmpty()
                                  ? Map.of(sheet.column("label"), known.label())
                                  : Map.of()));
      case "label" ->
          variable(cursor).flatMap(review::inGuide).stream()
              .map(known -> cursor.suggest(known.label(), ""));
      case "term" ->
          metadata
              .codelist(
                  FixedField.of(
                      inherited(cursor, "id", row -> row.field("id").text()), sheet.location()))
              .stream()
              .flatMap(list -> StandardNames.terms(review, list, cursor.text()))
              .map(
                  term ->
                      cursor.suggest(
                          term.value(),
                          term.code(),
                          Map.of(sheet.column("term-code"), term.code())));
      case "nci-code" ->
          StandardNames.codelists(review)
              .map(list -> cursor.suggest(list.code(), list.shortName() + ": " + list.name()));
      case "codelist" ->
          metadata.parts().codelists().stream().anyMatch(list -> !list.terms().isEmpty())
              ? defined(cursor)
              : StandardNames.codelists(review)
                  .map(list -> cursor.suggest(list.shortName(), list.code() + ": " + list.name()));
      case "predecessor" ->
          Stream.concat(Stream.of(review), review.scope().companions(review).stream())
              .flatMap(other -> other.metadata().variables().stream())
              .collect(
                  Collectors.toMap(
                      Variable::title,
                      variable -> variable.item().label().text(),
                      (first, second) -> first,
                      LinkedHashMap::new))
              .entrySet()
              .stream()
              .map(each -> cursor.suggest(each.getKey(), each.getValue()));
      default ->
          Stream.concat(
              defined(cursor),
              FIXED.getOrDefault(cursor.columnName(), List.of()).stream()
                  .map(value -> cursor.suggest(value, "")));
    };
  }

  private Stream<Suggestion> defined(Cursor cursor) {
    // A where clause that is written out has an id that begins with a space, and that nobody types.
    return definitionsFor(cursor.columnName()).stream()
        .filter(part -> !part.oid().text().startsWith(" "))
        .map(part -> cursor.suggest(part.oid().text(), words.brief(part)));
  }

  @Override
  public Optional<Hover> hover(int offset) {
    return cursor(offset)
        .map(
            cursor -> {
              Layout.Column column = sheet.kind().layout().column(cursor.columnName());
              Optional<Part> part =
                  referred(cursor)
                      .map(Part.class::cast)
                      .or(() -> variable(cursor).map(Variable::item))
                      .or(() -> metadata.dataset(dataset(cursor)));
              return new Hover(
                  cursor.span(),
                  Markdown.card(sheet.header().text(cursor.column()), column.description())
                      + part.map(found -> "\n\n" + words.full(found)).orElse(""));
            });
  }

  @Override
  public List<Location> definitions(int offset) {
    return cursor(offset)
        .map(
            cursor -> {
              List<Location> sources =
                  cursor.columnName().matches("predecessor|origin|derivation")
                      ? variable(cursor)
                          .map(variable -> Counterparts.predecessors(review, variable.item()))
                          .orElse(List.of())
                      : List.<Location>of();
              return referred(cursor)
                  .map(part -> List.of(part.oid().location()))
                  .orElseGet(
                      () ->
                          !sources.isEmpty()
                              ? sources
                              : Counterparts.of(
                                  review,
                                  dataset(cursor),
                                  cursor.columnName().equals("dataset")
                                      ? ""
                                      : cursor
                                          .row()
                                          .text(sheet.column("variable"))
                                          .toUpperCase(Locale.ROOT)));
            })
        .orElse(List.of());
  }

  @Override
  public List<Location> references(int offset, boolean withDefinition) {
    return cursor(offset).flatMap(this::referred).stream()
        .flatMap(
            part ->
                Stream.concat(
                    withDefinition ? Stream.of(part.oid()) : Stream.empty(),
                    metadata.variablesAndSlices().stream()
                        .map(
                            variable ->
                                variable.field(
                                    part instanceof Codelist
                                        ? Property.CODELIST
                                        : part instanceof Method
                                            ? Property.METHOD
                                            : Property.COMMENT))
                        .filter(field -> field.is(part.oid().text()))))
        .map(Field::location)
        .toList();
  }

  @Override
  public List<Symbol> outline() {
    return Outline.of(words, sheet.table().source().path());
  }

  @Override
  public List<Span> folds() {
    return outline().stream().map(symbol -> symbol.extent().span()).toList();
  }

  @Override
  public String standard() {
    return words.standard();
  }
}
