package org.definelsp.records;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.dataset.Ints;
import org.definelsp.text.Words;

/** One rule broken in one file: by some records, by a variable, or by the dataset as a whole. */
@Internal
public final class Hit {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([-$*\\w.?]+)}|--(?=[A-Z]{2})");
  private static final Pattern NAME = Pattern.compile("[A-Z_]\\w*");

  private final Declaration rule;
  private final Input dataset;
  private final String variable;
  private final Names names;
  private final Ints records;
  private final Map<String, Series> values;
  private final List<String> shown;

  /**
   * @param records counted from 1; none for a variable or a dataset
   * @param values for each record, under the names as the rule writes them
   */
  Hit(
      Declaration rule,
      Names names,
      Input dataset,
      String variable,
      Ints records,
      Map<String, Series> values,
      List<String> shown) {
    this.rule = rule;
    this.names = names;
    this.dataset = dataset;
    this.variable = variable;
    this.records = records;
    this.values = values;
    this.shown = shown;
  }

  /** The columns whose values a message needs, besides those that are shown. */
  static Stream<String> namesIn(Declaration rule) {
    return Stream.concat(
        Names.SUBJECTS.stream(),
        PLACEHOLDER
            .matcher(rule.message())
            .results()
            .map(found -> found.group(1))
            .filter(name -> name != null && isValue(name)));
  }

  private static boolean isValue(String placeholder) {
    return placeholder.charAt(0) == '$' || Character.isLowerCase(placeholder.charAt(0));
  }

  public Declaration rule() {
    return rule;
  }

  public Input dataset() {
    return dataset;
  }

  /** The one that it is most about, or an empty text. */
  public String variable() {
    return variable;
  }

  /** 0 if it is not about records. */
  public int count() {
    return records.length();
  }

  /** The number in the file of one of its records. */
  public int record(int index) {
    return records.get(index);
  }

  /** A new set of the numbers of its records. */
  public BitSet records() {
    BitSet all = new BitSet();
    IntStream.range(0, count()).map(records::get).forEach(all::set);
    return all;
  }

  /** With only some of its records. */
  public Hit only(BitSet some) {
    int count = some.cardinality();
    if (count == count()) {
      return this;
    }
    Ints numbers = Ints.scratch(count);
    Ints indexes = Ints.scratch(count);
    int kept = 0;
    for (int index = 0; index < count(); index++) {
      if (some.get(record(index))) {
        numbers.set(kept, record(index));
        indexes.set(kept++, index);
      }
    }
    Map<String, Series> theirs = new HashMap<>();
    values.forEach((name, column) -> theirs.put(name, column.through(indexes, count)));
    return new Hit(rule, names, dataset, variable, numbers, theirs, shown);
  }

  /** The variable that the rule's {@code For} stands for here, or an empty text. */
  public String instance() {
    return rule.pattern.isPresent() ? names.of(rule.entry.text("For")) : "";
  }

  /** The variables of the dataset that the rule's conditions name. */
  public Set<String> variables() {
    Set<String> own =
        dataset.variables().stream().map(Input.Variable::name).collect(Collectors.toSet());
    return Stream.concat(
            Stream.of(variable),
            rule.conditions.stream()
                .flatMap(
                    condition -> Stream.of(condition.name(), condition.parameters().text("value"))))
        .map(names::of)
        .filter(own::contains)
        .collect(Collectors.toSet());
  }

  /** The variables and datasets that the rule names, which tell it from others of its fault. */
  public String topic() {
    return Stream.of(
            Stream.of(variable),
            rule.conditions.stream()
                .flatMap(each -> Stream.of(each.name(), each.parameters().text("value"))),
            rule.operations.values().stream().map(each -> each.text("name")))
        .flatMap(some -> some)
        .map(names::of)
        .filter(name -> NAME.matcher(name).matches())
        .distinct()
        .sorted()
        .collect(Collectors.joining(" "));
  }

  /** The rule's message, with the names of this dataset and the values of one of its records. */
  public String message(int index) {
    return PLACEHOLDER
        .matcher(rule.message())
        .replaceAll(found -> Matcher.quoteReplacement(filled(found, index)));
  }

  private String filled(MatchResult found, int index) {
    String name = found.group(1);
    if (name == null) {
      return names.prefix();
    }
    Series column = values.get(name);
    if (!isValue(name) || column == null) {
      return isValue(name) || name.matches("[0-9]+") ? found.group() : names.of(name);
    }
    Value value = column.at(index);
    return value instanceof Value.Items ? Words.and(value.items()) : Words.oneLine(value.text());
  }

  /** Empty where the dataset has no subjects. */
  public String subject(int index) {
    return Names.SUBJECTS.stream()
        .map(name -> values.getOrDefault(name, Series.EMPTY).text(index))
        .filter(id -> !id.isBlank())
        .findFirst()
        .orElse("");
  }

  /** Whether its {@link #subject} is a pool. */
  public boolean isOfAPool(int index) {
    return values.getOrDefault("USUBJID", Series.EMPTY).text(index).isBlank()
        && !values.getOrDefault("POOLID", Series.EMPTY).text(index).isBlank();
  }

  /** A value that the rule shows. */
  public record Shown(String name, Value value, boolean numeric) {}

  public List<Shown> shown(int index) {
    List<Shown> all = new ArrayList<>();
    for (String name : shown) {
      Series column = values.getOrDefault(name, Series.EMPTY);
      all.add(
          new Shown(
              name.equals("variable_value") ? variable : names.of(name),
              column.at(index),
              column.numeric()));
    }
    return all;
  }
}
