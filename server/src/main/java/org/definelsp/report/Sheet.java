package org.definelsp.report;

import java.util.List;
import java.util.stream.Stream;

/** A table with a title, for any format. The first row is the header. */
public record Sheet(String title, List<List<String>> rows) {
  static Sheet of(String title, String header, Stream<List<String>> rows) {
    return new Sheet(title, Stream.concat(Stream.of(List.of(header.split("\\|"))), rows).toList());
  }
}
