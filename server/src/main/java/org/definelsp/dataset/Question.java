package org.definelsp.dataset;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Something to find out about the rows. Equal questions have the same answer, so that it can be
 * kept.
 */
public sealed interface Question {
  /** A column that the dataset lacks is empty in every record. */
  List<String> columns();

  /**
   * The combinations of values that a test picks. The key stands for the test, and holds all that
   * it depends on.
   */
  record Select(List<String> columns, Object key, Predicate<List<String>> test)
      implements Question {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Select select
          && columns.equals(select.columns)
          && key.equals(select.key);
    }

    @Override
    public int hashCode() {
      return 31 * columns.hashCode() + key.hashCode();
    }
  }

  /** The records whose values an earlier record has. */
  record Repeated(List<String> columns) implements Question {}

  /** One combination for each column: its longest value. */
  record Longest() implements Question {
    @Override
    public List<String> columns() {
      return List.of();
    }
  }
}
