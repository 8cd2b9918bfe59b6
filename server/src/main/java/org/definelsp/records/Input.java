package org.definelsp.records;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.definelsp.Internal;
import org.definelsp.dataset.Columns;
import org.definelsp.dataset.Header;

/**
 * One dataset that the engine is given: a file, or only a description.
 *
 * @param file empty for a description
 * @param columns empty for a description, and for a file that has not been read
 * @param statedClass what a define.xml or spec says, or an empty text
 */
@Internal
public record Input(
    String name,
    String label,
    String file,
    long size,
    List<Variable> variables,
    Optional<Columns> columns,
    String statedClass) {
  /**
   * A variable as its file or description has it.
   *
   * @param type {@code Char}, {@code Num}, or empty if that is not known
   */
  public record Variable(String name, String label, String type, int length) {}

  public static Input of(
      String name,
      String file,
      long size,
      Header header,
      Optional<Columns> columns,
      String statedClass) {
    return new Input(
        name,
        header.label(),
        file,
        size,
        header.columns().stream()
            .map(
                each ->
                    new Variable(
                        each.name().toUpperCase(Locale.ROOT),
                        each.label(),
                        each.numeric() ? "Num" : "Char",
                        each.length()))
            .toList(),
        columns,
        statedClass);
  }
}
