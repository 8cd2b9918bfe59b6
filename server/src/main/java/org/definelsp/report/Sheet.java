package org.definelsp.report;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.definelsp.Internal;

/**
 * A table with a title, for any format. The first row is the header.
 *
 * @param head pairs of a caption and a text, which stand above it
 * @param numbers the headers of the columns that hold the report's own counts
 */
public record Sheet(
    String title,
    List<List<String>> rows,
    @Internal List<List<String>> head,
    @Internal Set<String> numbers) {
  public Sheet(String title, List<List<String>> rows) {
    this(title, rows, List.of(), Set.of());
  }

  static Sheet of(String title, String header, Stream<List<String>> rows) {
    return new Sheet(title, Stream.concat(Stream.of(List.of(header.split("\\|"))), rows).toList());
  }

  Sheet under(List<List<String>> lines) {
    return new Sheet(title, rows, lines, numbers);
  }

  Sheet counting(String... headers) {
    return new Sheet(title, rows, head, Set.of(headers));
  }
}
