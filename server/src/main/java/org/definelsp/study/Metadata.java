package org.definelsp.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.definelsp.schema.DefineVersion;
import org.definelsp.study.spec.WhereExpression;
import org.definelsp.text.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * The metadata of a study's datasets, from a define.xml or a spec, with its references resolved.
 */
public final class Metadata {
  private final Parts parts;
  private final @Nullable DefineVersion version;
  private final Map<String, Item> items;
  private final Map<String, Codelist> codelists;
  private final Map<String, ValueList> valueLists;
  private final Map<String, WhereClause> whereClauses;
  private final Map<String, Method> methods;
  private final Map<String, Comment> comments;
  private final Map<String, Standard> standards;
  private final Map<String, Dataset> datasetsByName = new HashMap<>();
  private final IdentityHashMap<Dataset, Columns> columns = new IdentityHashMap<>();
  private final Lazy<Map<Item, List<Variable>>> uses = new Lazy<>(() -> variablesBy(Optional::of));
  private final IdentityHashMap<Variable, List<Variable>> slices = new IdentityHashMap<>();
  private final Lazy<Map<Codelist, List<Variable>>> users =
      new Lazy<>(() -> variablesBy(this::codelistOf));
  private final IdentityHashMap<Codelist, Set<String>> values = new IdentityHashMap<>();
  private final List<Variable> variables = new ArrayList<>();
  private final List<Variable> variablesAndSlices = new ArrayList<>();

  private final Lazy<Map<String, Codelist>> codelistsByCode =
      new Lazy<>(
          () ->
              parts().codelists().stream()
                  .collect(
                      Collectors.toMap(
                          list -> list.code().text(), list -> list, (first, second) -> first)));

  private record Columns(
      List<Variable> inOrder, List<Variable> withSlices, Lazy<Map<String, Variable>> byName) {}

  /** The version is null for a spec. */
  public Metadata(Parts parts, @Nullable DefineVersion version) {
    this.parts = parts;
    this.version = version;
    this.items = byOid(parts.items());
    this.codelists = byOid(parts.codelists());
    this.valueLists = byOid(parts.valueLists());
    this.whereClauses = byOid(parts.whereClauses());
    this.methods = byOid(parts.methods());
    this.comments = byOid(parts.comments());
    this.standards = byOid(parts.standards());
    for (Dataset dataset : parts.datasets()) {
      List<Variable> own = resolve(dataset, dataset.refs(), null);
      List<Variable> withSlices = new ArrayList<>(own);
      for (Variable variable : own) {
        ValueList list = valueList(variable.item().field(Property.VALUE_LIST)).orElse(null);
        if (list != null) {
          List<Variable> its = resolve(dataset, list.refs(), variable);
          slices.put(variable, its);
          withSlices.addAll(its);
        }
      }
      datasetsByName.putIfAbsent(dataset.id(), dataset);
      columns.put(dataset, new Columns(own, withSlices, new Lazy<>(() -> byName(own))));
      variables.addAll(own);
      variablesAndSlices.addAll(withSlices);
    }
  }

  private static Map<String, Variable> byName(List<Variable> columns) {
    Map<String, Variable> byName = new HashMap<>(columns.size() * 2);
    columns.forEach(column -> byName.putIfAbsent(column.id(), column));
    return byName;
  }

  private <T> Map<T, List<Variable>> variablesBy(Function<Item, Optional<T>> key) {
    IdentityHashMap<T, List<Variable>> grouped = new IdentityHashMap<>(items.size());
    for (Variable variable : variablesAndSlices) {
      key.apply(variable.item())
          .ifPresent(
              found -> grouped.computeIfAbsent(found, first -> new ArrayList<>(1)).add(variable));
    }
    return grouped;
  }

  private List<Variable> resolve(Dataset dataset, List<ItemRef> refs, @Nullable Variable parent) {
    List<Variable> resolved = new ArrayList<>(refs.size());
    for (ItemRef ref : refs) {
      Item item = items.get(ref.field(Property.ITEM).text());
      if (item != null) {
        resolved.add(new Variable(dataset, ref, item, parent));
      }
    }
    return resolved;
  }

  private static <T extends Part> Map<String, T> byOid(List<T> all) {
    Map<String, T> found = new HashMap<>(all.size() * 2);
    all.forEach(part -> found.putIfAbsent(part.oid().text(), part));
    found.remove("");
    return found;
  }

  public Optional<DefineVersion> version() {
    return Optional.ofNullable(version);
  }

  /** The columns and slices that take their values from a codelist. */
  public List<Variable> users(Codelist codelist) {
    return users.get().getOrDefault(codelist, List.of());
  }

  public Parts parts() {
    return parts;
  }

  public boolean isDefine() {
    return version != null;
  }

  public boolean is(DefineVersion wanted) {
    return version == wanted;
  }

  /** Whether this is a define.xml 2.0 or 2.1, which the published rules are written for. */
  public boolean isDefine2() {
    return version == DefineVersion.V2_0 || version == DefineVersion.V2_1;
  }

  /** Only a 2.1 file can say that it is not meant for an agency. */
  public boolean isSubmission() {
    return !parts.study().field(Property.CONTEXT).is("Other");
  }

  public List<Dataset> datasets() {
    return parts.datasets();
  }

  public Optional<Dataset> dataset(String name) {
    return Optional.ofNullable(datasetsByName.get(name));
  }

  /** The columns of all datasets. */
  public List<Variable> variables() {
    return variables;
  }

  public List<Variable> variables(Dataset dataset) {
    return Objects.requireNonNull(columns.get(dataset)).inOrder();
  }

  public Optional<Variable> variable(Dataset dataset, String name) {
    return Optional.ofNullable(
        Objects.requireNonNull(columns.get(dataset)).byName().get().get(name));
  }

  public boolean has(Dataset dataset, String variable) {
    return variable(dataset, variable).isPresent();
  }

  /** Whether every variable of the dataset is known by name, so that one can be called absent. */
  public boolean knowsAllVariables(Dataset dataset) {
    List<Variable> known = variables(dataset);
    return dataset.node().isWhole()
        && !known.isEmpty()
        && known.size() == dataset.refs().size()
        && known.stream().allMatch(variable -> variable.item().name().isSet());
  }

  /** The value-level items of a column. */
  public List<Variable> slices(Variable variable) {
    return slices.getOrDefault(variable, List.of());
  }

  public List<Variable> variablesAndSlices() {
    return variablesAndSlices;
  }

  public List<Variable> variablesAndSlices(Dataset dataset) {
    return Objects.requireNonNull(columns.get(dataset)).withSlices();
  }

  public List<Variable> uses(Item item) {
    return uses.get().getOrDefault(item, List.of());
  }

  /** How a message names an item: as its first use, or by its OID if it has none. */
  public String title(Item item) {
    return uses(item).isEmpty() ? "the item " + item.oid().quoted() : uses(item).get(0).title();
  }

  public Optional<Item> item(Field oid) {
    return Optional.ofNullable(items.get(oid.text()));
  }

  public Optional<Codelist> codelist(Field oid) {
    return Optional.ofNullable(codelists.get(oid.text()));
  }

  public Optional<Codelist> codelistOf(Item item) {
    return codelist(item.field(Property.CODELIST));
  }

  public Optional<ValueList> valueList(Field oid) {
    return Optional.ofNullable(valueLists.get(oid.text()));
  }

  public Optional<WhereClause> whereClause(Field oid) {
    return Optional.ofNullable(whereClauses.get(oid.text()));
  }

  public Optional<Method> method(Field oid) {
    return Optional.ofNullable(methods.get(oid.text()));
  }

  public Optional<Comment> comment(Field oid) {
    return Optional.ofNullable(comments.get(oid.text()));
  }

  public Optional<Standard> standard(Field oid) {
    return oid.isSet() ? Optional.ofNullable(standards.get(oid.text())) : Optional.empty();
  }

  public Optional<Dataset> datasetByOid(Field oid) {
    return find(parts.datasets(), oid);
  }

  public Optional<Leaf> document(Field id) {
    return find(parts.documents(), id);
  }

  private static <T extends Part> Optional<T> find(List<T> all, Field oid) {
    return all.stream()
        .filter(part -> oid.isSet() && part.oid().text().equals(oid.text()))
        .findFirst();
  }

  /** A dataset's columns by their order numbers, or as listed where one has none. */
  public List<Variable> inColumnOrder(Dataset dataset) {
    List<Variable> listed = variables(dataset);
    int[] numbers =
        listed.stream()
            .mapToInt(variable -> variable.ref().field(Property.ORDER).number().orElse(-1))
            .toArray();
    return Arrays.stream(numbers).anyMatch(number -> number < 0)
        ? listed
        : IntStream.range(0, numbers.length)
            .boxed()
            .sorted(Comparator.comparingInt(i -> numbers[i]))
            .map(listed::get)
            .toList();
  }

  /** Whether a column leaves its derivation to its value list. */
  public boolean isDerivedBySlices(Variable variable) {
    return slices(variable).stream().anyMatch(slice -> !slice.field(Property.METHOD).isMissing());
  }

  /** The terms of a codelist. */
  public synchronized Set<String> values(Codelist codelist) {
    return values.computeIfAbsent(
        codelist,
        first ->
            codelist.terms().stream()
                .map(term -> term.value().text())
                .collect(Collectors.toCollection(LinkedHashSet::new)));
  }

  /** False for a spec that has no list of dictionaries. */
  public boolean canNameDictionaries() {
    return isDefine() || parts.codelists().stream().anyMatch(Codelist::isExternal);
  }

  /**
   * The names of a dataset's keys in order, however they are written. Empty if the format has no
   * place for them.
   */
  public Optional<List<String>> keys(Dataset dataset) {
    List<Variable> numbered =
        variables(dataset).stream()
            .filter(variable -> variable.ref().field(Property.KEY_SEQUENCE).isKnown())
            .toList();
    List<String> byNumber =
        numbered.stream()
            .filter(variable -> variable.ref().field(Property.KEY_SEQUENCE).isSet())
            .sorted(
                Comparator.comparingInt(
                    variable -> variable.ref().field(Property.KEY_SEQUENCE).number().orElse(0)))
            .map(Variable::id)
            .toList();
    return byNumber.isEmpty() && dataset.field(Property.KEYS).isKnown()
        ? Optional.of(dataset.listedKeys())
        : numbered.isEmpty() ? Optional.empty() : Optional.of(byNumber);
  }

  /** How a variable is derived, in its method's words or its own. */
  public String derivation(Variable variable) {
    return method(variable.field(Property.METHOD))
        .map(Method::description)
        .orElse(variable.field(Property.DERIVATION))
        .text();
  }

  /**
   * A where clause as specs write it. Variables of other datasets than the given one are qualified.
   */
  public String expression(WhereClause clause, String dataset) {
    return clause.conditions().stream()
        .map(
            condition ->
                new WhereExpression.Comparison(
                        item(condition.field(Property.ITEM))
                            .map(
                                item ->
                                    uses(item).isEmpty()
                                            || uses(item).stream()
                                                .anyMatch(use -> use.dataset().id().equals(dataset))
                                        ? item.id()
                                        : uses(item).get(0).dataset().id() + "." + item.id())
                            .orElse(condition.field(Property.ITEM).text()),
                        condition.field(Property.COMPARATOR).text(),
                        condition.values().stream().map(Field::text).toList())
                    .text())
        .collect(Collectors.joining(" and "));
  }

  /** The first codelist with an NCI code. */
  public Optional<Codelist> codelistWithCode(String code) {
    return Optional.ofNullable(codelistsByCode.get().get(code));
  }

  /** The where clauses of a value-level item, as a spec writes them. */
  public String condition(Variable slice) {
    return slice.ref().whereClauses().stream()
        .flatMap(oid -> whereClause(oid).stream())
        .map(clause -> expression(clause, slice.dataset().id()))
        .collect(Collectors.joining(" or "));
  }
}
