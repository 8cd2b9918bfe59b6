package org.definelsp.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.definelsp.dataset.Groups;
import org.definelsp.dataset.Index;
import org.definelsp.dataset.Ints;
import org.definelsp.dataset.Numbers;
import org.definelsp.text.Lazy;

/** Rows by their values in some columns, and the way to them from the rows of another frame. */
final class Grouping {
  private final List<Series> keys;
  private final int rows;
  private final Index index;
  private final Lazy<Ints> next = Lazy.unrecorded(this::chain);

  Grouping(List<Series> keys, int rows) {
    this.keys = keys.stream().map(key -> key.size() == 1 ? key : key.canonical(rows)).toList();
    this.rows = rows;
    this.index =
        new Index(
            this.keys.stream().filter(key -> key.size() > 1).map(Series::codes).toList(), rows);
  }

  Groups groups() {
    return index.groups();
  }

  /** The rows of a group in their order; none for -1. */
  IntStream rowsOf(int group) {
    Ints after = next.get();
    return IntStream.iterate(first(group), row -> row >= 0, after::get);
  }

  int first(int group) {
    return group < 0 ? -1 : groups().first(group);
  }

  private Ints chain() {
    Groups groups = groups();
    Ints after = Ints.scratch(rows);
    Ints later = Ints.scratch(groups.size());
    for (int row = rows - 1; row >= 0; row--) {
      after.set(row, later.get(groups.of(row)) - 1);
      later.set(groups.of(row), row + 1);
    }
    return after;
  }

  /** The group with these values, or -1. */
  int find(List<String> values) {
    int[] codes = new int[keys.size()];
    int varying = 0;
    for (int key = 0; key < keys.size(); key++) {
      int code = codeOf(keys.get(key), values.get(key));
      if (code < 0) {
        return Index.NONE;
      }
      if (keys.get(key).size() > 1) {
        codes[varying++] = code;
      }
    }
    return index.find(Arrays.copyOf(codes, varying));
  }

  /** For each of some other rows, the group that has its values, or -1. */
  Ints find(List<Series> theirs, int count) {
    Grouping other = new Grouping(theirs, count);
    Groups their = other.groups();
    Ints found = Ints.scratch(count);
    for (int row = 0; row < count; row++) {
      int first = their.first(their.of(row));
      found.set(row, first < row ? found.get(first) : find(other.valuesAt(row)));
    }
    return found;
  }

  private List<String> valuesAt(int row) {
    List<String> values = new ArrayList<>(keys.size());
    for (Series key : keys) {
      values.add(key.text(row));
    }
    return values;
  }

  /** A number that is given as text, as in IDVARVAL, may be padded. */
  private static int codeOf(Series key, String text) {
    if (key.size() == 1 && key.text(0).equals(text)) {
      return 0;
    }
    int code = key.codeOf(text);
    return code < 0 && key.numeric() ? key.codeOf(Numbers.plain(text.strip())) : code;
  }
}
