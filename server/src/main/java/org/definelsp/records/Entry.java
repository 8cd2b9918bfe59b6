package org.definelsp.records;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.text.Words;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/**
 * A value in a rule's file: a text, a list or a mapping.
 *
 * @param line counts from 1; 0 for a value that is absent
 */
record Entry(String text, List<Entry> list, Map<String, Entry> fields, int line) {
  static final Entry ABSENT = new Entry("", List.of(), Map.of(), 0);

  /** Anchors can make a small file stand for a huge one. */
  private static final int MOST_VALUES = 200_000;

  private static final int DEEPEST = 60;
  private static final Pattern TWO_WORDS = Pattern.compile("[A-Z][a-z]+_[A-Z][a-z]+");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern KEY = Pattern.compile("<([^<>]+)>");

  /** One for each document of a file. */
  static List<Entry> parse(String yaml) {
    try {
      List<Entry> documents = new ArrayList<>();
      int[] left = {MOST_VALUES};
      new Compose(
              LoadSettings.builder()
                  .setSchema(new FailsafeSchema())
                  .setMaxAliasesForCollections(MOST_VALUES)
                  .build())
          .composeAllFromString(yaml)
          .forEach(node -> documents.add(of(node, 0, left)));
      return documents;
    } catch (MarkedYamlEngineException e) {
      throw new FaultyRuleException(
          lineOf(e.getProblemMark()), "it is not valid YAML (" + e.getProblem() + ")");
    } catch (YamlEngineException | StackOverflowError e) {
      throw new FaultyRuleException(1, "it is not valid YAML");
    }
  }

  private static Entry of(Node node, int depth, int[] left) {
    int line = lineOf(node.getStartMark());
    if (depth > DEEPEST || --left[0] < 0) {
      throw new FaultyRuleException(line, "it is too large or too deeply nested");
    }
    if (node instanceof ScalarNode scalar) {
      boolean nothing = scalar.isPlain() && scalar.getValue().equals("null");
      return new Entry(nothing ? "" : scalar.getValue(), List.of(), Map.of(), line);
    }
    List<Entry> list = new ArrayList<>();
    Map<String, Entry> fields = new LinkedHashMap<>();
    if (node instanceof SequenceNode sequence) {
      sequence.getValue().forEach(item -> list.add(of(item, depth + 1, left)));
    } else if (node instanceof MappingNode mapping) {
      for (NodeTuple pair : mapping.getValue()) {
        Entry key = of(pair.getKeyNode(), depth + 1, left);
        // CDISC's files have both "Rule Type" and "Rule_Type".
        String name = TWO_WORDS.matcher(key.text).matches() ? key.text.replace('_', ' ') : key.text;
        if (fields.put(name, of(pair.getValueNode(), depth + 1, left)) != null) {
          throw new FaultyRuleException(key.line, Words.quote(name) + " is there twice");
        }
      }
    }
    return new Entry("", list, fields, line);
  }

  private static int lineOf(Optional<Mark> mark) {
    return mark.map(Mark::getLine).orElse(0) + 1;
  }

  Entry get(String key) {
    return fields.getOrDefault(key, ABSENT);
  }

  boolean has(String key) {
    return fields.containsKey(key);
  }

  String text(String key) {
    return get(key).text;
  }

  /** The text of a key, on one line. */
  String oneLine(String key) {
    return SPACES.matcher(text(key).strip()).replaceAll(" ");
  }

  /** The text of a key that must be there. */
  String required(String key, String owner) {
    if (text(key).isEmpty()) {
      throw new FaultyRuleException(line, owner + " has no " + Words.quote(key));
    }
    return text(key);
  }

  boolean isTrue(String key) {
    return text(key).equalsIgnoreCase("true");
  }

  boolean isFalse(String key) {
    return text(key).equalsIgnoreCase("false");
  }

  /** A single value counts as a list of one. */
  List<Entry> items() {
    return text.isEmpty() && fields.isEmpty() ? list : List.of(this);
  }

  List<String> texts() {
    return items().stream().map(Entry::text).toList();
  }

  /** All the texts in it, at any depth. */
  Stream<String> allTexts() {
    return Stream.concat(
        Stream.of(text),
        Stream.concat(list.stream(), fields.values().stream()).flatMap(Entry::allTexts));
  }

  /** With the fields of another, where it has none of that name. */
  Entry over(Entry defaults) {
    Map<String, Entry> all = new LinkedHashMap<>(defaults.fields);
    all.putAll(fields);
    return new Entry(text, list, all, line);
  }

  /** At most how many characters it comes to, filled from each of some rows. */
  long sizeFilledFrom(List<Entry> rows) {
    long keys = sum(each -> each.chars().filter(character -> character == '<').count());
    long own = sum(each -> each.length() + 1L);
    return rows.stream().mapToLong(row -> own + keys * row.sum(each -> each.length() + 1L)).sum();
  }

  private long sum(ToLongFunction<String> measure) {
    long sum = measure.applyAsLong(text);
    for (Entry item : list) {
      sum += item.sum(measure);
    }
    for (Map.Entry<String, Entry> field : fields.entrySet()) {
      sum += measure.applyAsLong(field.getKey()) + field.getValue().sum(measure);
    }
    return sum;
  }

  /** With each {@code <KEY>} replaced by what a row has under that key. */
  Entry filledFrom(Entry row) {
    if (list.isEmpty() && fields.isEmpty()) {
      return text.indexOf('<') < 0 ? this : filledText(row);
    }
    Map<String, Entry> filled = new LinkedHashMap<>();
    fields.forEach(
        (key, value) ->
            filled.put(
                key.startsWith("<")
                    ? new Entry(key, List.of(), Map.of(), line).filledText(row).text
                    : key,
                value.filledFrom(row)));
    List<Entry> items = new ArrayList<>();
    for (Entry item : list) {
      Entry its = item.filledFrom(row);
      // A list that takes the place of an item adds its own items.
      items.addAll(item.text.isEmpty() ? List.of(its) : its.items());
    }
    return new Entry(text, items, filled, line);
  }

  private Entry filledText(Entry row) {
    Matcher keys = KEY.matcher(text);
    if (keys.matches() && row.has(keys.group(1))) {
      return row.get(keys.group(1));
    }
    String filled =
        keys.replaceAll(
            key ->
                Matcher.quoteReplacement(
                    row.has(key.group(1)) ? row.text(key.group(1)) : key.group()));
    return new Entry(filled, list, fields, line);
  }
}
