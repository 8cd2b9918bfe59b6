package org.definelsp.records;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.definelsp.Internal;
import org.definelsp.dataset.Numbers;

/** What a variable, an operation or a fact is in one row. */
@Internal
public sealed interface Value {
  Value EMPTY = new Text("");

  String text();

  /** A text is a list of itself. */
  Collection<String> items();

  boolean isEmpty();

  /** One value. A number is written plainly, and a missing one is empty. */
  record Text(String text) implements Value {
    @Override
    public Collection<String> items() {
      return List.of(text);
    }

    @Override
    public boolean isEmpty() {
      return text.isBlank();
    }
  }

  /** A number that becomes text only if it is shown. */
  record Computed(double number) implements Value {
    @Override
    public String text() {
      return Numbers.plain(BigDecimal.valueOf(number).round(new MathContext(12)).toPlainString());
    }

    @Override
    public Collection<String> items() {
      return List.of(text());
    }

    @Override
    public boolean isEmpty() {
      return false;
    }
  }

  /** Several values. */
  record Items(Collection<String> items) implements Value {
    private static final int MOST_SHOWN = 100;

    @Override
    public String text() {
      return items.stream().limit(MOST_SHOWN).collect(Collectors.joining(", "));
    }

    @Override
    public boolean isEmpty() {
      return items.isEmpty();
    }
  }

  static Value of(String text) {
    return new Text(text);
  }

  static Value of(long number) {
    return new Text(Long.toString(number));
  }

  static Value of(boolean truth) {
    return new Text(Boolean.toString(truth));
  }

  static Value of(Collection<String> items) {
    return new Items(items);
  }
}
