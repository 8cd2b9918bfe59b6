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
import org.definelsp.study.Variable;
import org.definelsp.study.spec.SheetKind;
import org.definelsp.study.spec.Spec;
import org.definelsp.study.spec.SpecRow;
import org.definelsp.study.spec.SpecSheet;
import org.definelsp.study.spec.WhereExpression;
import org.definelsp.table.Layout;
import org.definelsp.text.Edit;
import org.definelsp.text.Location;
import org.definelsp.text.Span;

/** The editing aids of one table of a spec. */
final class SpecAssistant extends TableAssistant {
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
  private final Spec spec;
  private final Review review;
  private final Metadata metadata;
  private final Descriptions words;

  SpecAssistant(SpecSheet sheet, Scope scope) {
    super(sheet.table(), sheet.header(), sheet.columns());
    this.sheet = sheet;
    this.spec = scope.specs().get(0);
    this.review = scope.review(spec);
    this.metadata = review.metadata();
    this.words = new Descriptions(review);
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
    return SpecIds.in(sheet, column).map(ids -> ids.definitions(metadata)).orElse(List.of());
  }

  private Optional<? extends Part> referred(Cursor cursor) {
    return definitionsFor(cursor.columnName()).stream()
        .filter(part -> part.oid().is(cursor.text()))
        .findFirst();
  }

  @Override
  Stream<Offer> offers(Cursor cursor) {
    Optional<Dataset> own = metadata.dataset(dataset(cursor));
    return switch (cursor.columnName()) {
      case "dataset" ->
          Stream.concat(
              metadata.datasets().stream()
                  .map(dataset -> new Offer(dataset.id(), dataset.label().text())),
              StandardNames.domains(review)
                  .filter(domain -> metadata.dataset(domain.name()).isEmpty())
                  .map(domain -> new Offer(domain.name(), domain.labels().get(0))));
      case "variable", "where-variable" ->
          sheet.kind() != SheetKind.VARIABLES
              ? own.stream()
                  .flatMap(dataset -> metadata.variables(dataset).stream())
                  .map(variable -> new Offer(variable.id(), variable.item().label().text()))
              : StandardNames.variables(review, dataset(cursor))
                  .sorted(
                      Comparator.comparing(
                          known ->
                              own.filter(dataset -> metadata.has(dataset, known.name()))
                                  .isPresent()))
                  .map(
                      known ->
                          new Offer(
                              known.name(),
                              Descriptions.requirements(known),
                              cursor.row().text(sheet.column("label")).isEmpty()
                                  ? Map.of(sheet.column("label"), known.label())
                                  : Map.of()));
      case "label" ->
          variable(cursor).flatMap(review::inGuide).stream()
              .map(known -> new Offer(known.label(), ""));
      case "term" ->
          metadata
              .codelist(
                  FixedField.of(
                      inherited(cursor, "id", row -> row.field("id").text()), sheet.location()))
              .stream()
              .flatMap(list -> StandardNames.terms(review, list, cursor.text()))
              .map(
                  term ->
                      new Offer(
                          term.value(),
                          term.code(),
                          Map.of(sheet.column("term-code"), term.code())));
      case "nci-code" ->
          StandardNames.codelists(review)
              .map(list -> new Offer(list.code(), list.shortName() + ": " + list.name()));
      case "codelist" ->
          metadata.parts().codelists().stream().anyMatch(list -> !list.terms().isEmpty())
              ? defined(cursor)
              : StandardNames.codelists(review)
                  .map(list -> new Offer(list.shortName(), list.code() + ": " + list.name()));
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
              .map(each -> new Offer(each.getKey(), each.getValue()));
      default ->
          Stream.concat(
              defined(cursor),
              FIXED.getOrDefault(cursor.columnName(), List.of()).stream()
                  .map(value -> new Offer(value, "")));
    };
  }

  private Stream<Offer> defined(Cursor cursor) {
    // A where clause that is written out has an id that begins with a space, and that nobody types.
    return definitionsFor(cursor.columnName()).stream()
        .filter(part -> !part.oid().text().startsWith(" "))
        .map(part -> new Offer(part.oid().text(), words.brief(part)));
  }

  @Override
  String describe(Cursor cursor) {
    Layout.Column column = sheet.kind().layout().column(cursor.columnName());
    Optional<Part> part =
        referred(cursor)
            .map(Part.class::cast)
            .or(() -> variable(cursor).map(Variable::item))
            .or(() -> metadata.dataset(dataset(cursor)));
    return Markdown.card(sheet.header().text(cursor.column()), column.description())
        + part.map(found -> "\n\n" + words.full(found)).orElse("");
  }

  @Override
  List<Location> definitions(Cursor cursor) {
    Optional<? extends Part> referred = referred(cursor);
    if (referred.isPresent()) {
      return List.of(referred.get().oid().location());
    }
    List<Location> sources =
        variable(cursor)
            .filter(variable -> cursor.columnName().matches("predecessor|origin|derivation"))
            .map(variable -> Counterparts.predecessors(review, variable.item()))
            .orElse(List.of());
    String name = cursor.row().text(sheet.column("variable")).toUpperCase(Locale.ROOT);
    return !sources.isEmpty()
        ? sources
        : Counterparts.of(
            review, dataset(cursor), cursor.columnName().equals("dataset") ? "" : name);
  }

  @Override
  boolean isRenamable(Cursor cursor) {
    return referred(cursor).isPresent() && cursor.row().index() > sheet.header().index();
  }

  @Override
  List<Edit> rename(Cursor cursor, String name) throws RenameRefusedException {
    return SpecIds.in(sheet, cursor.columnName())
        .filter(ids -> isRenamable(cursor))
        .orElseThrow(TableAssistant::nothingToRename)
        .rename(spec, cursor.text(), name.strip());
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
  List<Symbol> rows() {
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
