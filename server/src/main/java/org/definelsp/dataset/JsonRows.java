package org.definelsp.dataset;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.definelsp.text.JsonValues;

/** Dataset-JSON 1.0 and 1.1, as one value or as one line a record, plain or compressed. */
final class JsonRows implements Rows {
  private static final JsonFactory FACTORY = new JsonFactory();
  private static final LocalDate SAS_EPOCH = LocalDate.of(1960, 1, 1);
  private final FileChannel channel;
  private final Packing packing;
  private final Header header;
  private final Map<String, String> facts = new HashMap<>();
  private List<Map<?, ?>> described = List.of();
  private JsonParser parser;
  private String[] values = new String[0];
  private boolean numbered;
  private boolean rowsCameFirst;
  private long read;

  enum Packing {
    NONE,
    GZIP,
    ZLIB
  }

  JsonRows(Path file, Packing packing) throws IOException {
    this.channel = FileChannel.open(file);
    this.packing = packing;
    try {
      parser = start();
      if (!findRows() && rowsCameFirst) {
        parser = start();
        findRows();
      }
      if (described.isEmpty() || !facts.containsKey("name")) {
        throw new IOException("it is no Dataset-JSON: it lacks the dataset's name or columns");
      }
    } catch (IOException e) {
      channel.close();
      throw explained(e);
    }
    // Version 1.0 begins each record with its number.
    numbered = JsonValues.text(described.get(0), "name").equals("ITEMGROUPDATASEQ");
    described = described.subList(numbered ? 1 : 0, described.size());
    header =
        new Header(
            facts.getOrDefault("name", ""),
            facts.getOrDefault("label", ""),
            described.stream().map(JsonRows::column).toList(),
            false);
    values = new String[described.size()];
  }

  private JsonParser start() throws IOException {
    InputStream input = Channels.newInputStream(channel.position(0));
    return FACTORY
        .createParser(
            packing == Packing.GZIP
                ? new GZIPInputStream(input, 1 << 16)
                : packing == Packing.ZLIB ? new InflaterInputStream(input) : input)
        .disable(JsonParser.Feature.AUTO_CLOSE_SOURCE);
  }

  /** Stops inside the array of records, or else at the end of the first value. */
  private boolean findRows() throws IOException {
    parser.nextToken();
    while (!parser.getParsingContext().inRoot()) {
      if (parser.nextToken() != JsonToken.FIELD_NAME) {
        continue;
      }
      String key = parser.currentName();
      JsonToken value = parser.nextToken();
      if (value == JsonToken.START_ARRAY && key.matches("columns|items")) {
        described = JsonValues.objects(JsonValues.read(parser));
      } else if (value == JsonToken.START_ARRAY && key.matches("rows|itemData")) {
        if (rowsCameFirst
            || (!described.isEmpty() && facts.containsKey("name") && facts.containsKey("label"))) {
          return true;
        }
        rowsCameFirst = true;
        parser.skipChildren();
      } else if (key.equals("sourceSystem") || value == JsonToken.START_ARRAY) {
        parser.skipChildren();
      } else if (value.isScalarValue()) {
        facts.put(key, parser.getText());
      }
    }
    return false;
  }

  private static Header.Column column(Map<?, ?> described) {
    String type =
        JsonValues.text(described, described.containsKey("dataType") ? "dataType" : "type");
    String length = JsonValues.text(described, "length");
    return new Header.Column(
        JsonValues.text(described, "name"),
        JsonValues.text(described, "label"),
        type.matches("integer|float|double|decimal") || described.get("targetDataType") != null,
        length.matches("[0-9]{1,9}") ? Integer.parseInt(length) : 0);
  }

  @Override
  public Header header() {
    return header;
  }

  @Override
  public boolean next() throws IOException {
    try {
      if (parser.nextToken() != JsonToken.START_ARRAY) {
        String stated = Numbers.plain(facts.getOrDefault("records", ""));
        if (Numbers.isNumber(stated) && !stated.equals(String.valueOf(read))) {
          throw new IOException(
              "it says that it has "
                  + stated
                  + " records, but has "
                  + read
                  + "; it may be truncated");
        }
        return false;
      }
      read++;
      int column = numbered ? -1 : 0;
      for (; parser.nextToken() != JsonToken.END_ARRAY; column++) {
        if (column >= 0 && column < values.length) {
          values[column] = parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText();
        }
        parser.skipChildren();
      }
      if (column != values.length) {
        throw new IOException(
            "record " + read + " has " + column + " values for " + values.length + " columns");
      }
      return true;
    } catch (IOException e) {
      throw explained(e);
    }
  }

  private static IOException explained(IOException e) {
    return e instanceof EOFException || String.valueOf(e.getMessage()).contains("end-of-input")
        ? new IOException("it is truncated; copy or write it again", e)
        : e instanceof JsonProcessingException broken
            ? new IOException(
                "it is not valid JSON"
                    + (broken.getLocation() == null
                        ? ""
                        : " in line " + broken.getLocation().getLineNr()),
                e)
            : e;
  }

  @Override
  public String text(int column) {
    String value = values[column];
    if (!header.columns().get(column).numeric() || value.isEmpty()) {
      return value;
    }
    try {
      return switch (JsonValues.text(described.get(column), "dataType")) {
        case "date" -> String.valueOf(ChronoUnit.DAYS.between(SAS_EPOCH, LocalDate.parse(value)));
        case "datetime" ->
            String.valueOf(
                ChronoUnit.SECONDS.between(SAS_EPOCH.atStartOfDay(), LocalDateTime.parse(value)));
        case "time" -> String.valueOf(LocalTime.parse(value).toSecondOfDay());
        default -> Numbers.plain(value);
      };
    } catch (DateTimeParseException e) {
      return value;
    }
  }

  @Override
  public void hash(long[] hashes) {
    for (int column = 0; column < hashes.length; column++) {
      long hash = 0;
      for (int i = 0; i < values[column].length(); i++) {
        hash = Hashes.mix(hash, values[column].charAt(i));
      }
      hashes[column] = hash;
    }
  }

  @Override
  public long position() throws IOException {
    return channel.position();
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
