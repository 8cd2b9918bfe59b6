package org.definelsp.dataset;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.definelsp.Internal;

/**
 * A dataset being read, one record at a time. Both formats give the same text for the same value.
 */
public interface Rows extends Closeable {
  Header header();

  /** For each column its SAS format, perhaps without a width; or an empty text. */
  @Internal
  default List<String> formats() {
    return Collections.nCopies(header().columns().size(), "");
  }

  boolean next() throws IOException;

  /** Empty for a missing value. Dates that are stored as numbers are SAS's numbers. */
  String text(int column);

  /** Fills in a number for each column that is the same for the same value. */
  void hash(long[] hashes);

  /** How far the file has been read, in bytes. */
  long position() throws IOException;

  /** Whether a file that begins like this is a dataset, if only one that cannot be read. */
  static boolean recognises(Path file, byte[] start) {
    String head = new String(start, StandardCharsets.ISO_8859_1);
    return head.startsWith("HEADER RECORD*******")
        || head.startsWith("**COMPRESSED**")
        || String.valueOf(file.getFileName()).matches("(?i).*\\.(xpt(\\.gz|\\.zip)?|dsjc)")
        || JsonSignature.isIn(file, start);
  }

  /** The exception's message says what the file is instead. */
  static Rows open(Path file) throws IOException {
    return open(file, Optional.empty());
  }

  /** The encoding is that of a transport file's text, if the user has given it. */
  @Internal
  static Rows open(Path file, Optional<Charset> encoding) throws IOException {
    byte[] start;
    try (InputStream input = Files.newInputStream(file)) {
      start = input.readNBytes(400);
    }
    String head = new String(start, StandardCharsets.ISO_8859_1);
    Packing packing = Packing.of(start);
    boolean named = String.valueOf(file.getFileName()).matches("(?i).*\\.xpt(\\.\\w+)?");
    if (head.startsWith("HEADER RECORD*******LIBRARY")) {
      return new TransportRows(file, encoding);
    }
    if (!named
        && (packing != Packing.NONE || head.contains("{") || (head.isBlank() && !head.isEmpty()))) {
      return new JsonRows(file, packing);
    }
    throw new IOException(
        head.isEmpty()
            ? "it is empty"
            : head.startsWith("HEADER RECORD*******LIBV8")
                ? "it is a transport file of version 8, and FDA takes only version 5"
                : head.startsWith("**COMPRESSED**") || head.startsWith("LIB CONTROL")
                    ? "it was made by PROC CPORT, which FDA cannot read; use the XPORT engine"
                    : packing == Packing.GZIP || head.startsWith("PK\3\4")
                        ? "it is compressed, and FDA takes only plain transport files"
                        : "it is no SAS transport file or Dataset-JSON");
  }
}
