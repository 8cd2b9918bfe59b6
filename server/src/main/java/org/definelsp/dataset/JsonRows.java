package org.definelsp.dataset;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.definelsp.text.JsonValues;

/** Dataset-JSON 1.0 and 1.1, as one value or as one line a record, plain or compressed. */
final class JsonRows implements Rows {
  private static final JsonFactory FACTORY = new JsonFactory();
  private static final LocalDate SAS_EPOCH = LocalDate.of(1960, 1, 1);
  private static final double SECONDS_A_DAY = 86_400;
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9][0-9]{0,2}(,[0-9]{3}){1,12}(\\.[0-9]*)?");
  private static final Set<String> SPELLED_IN_MANY_WAYS =
      Set.of("decimal", "float", "double", "datetime", "time");
  private final FileChannel channel;
  private final Packing packing;
  private final Header header;
  private final Map<String, String> facts = new HashMap<>();
  private List<Map<?, ?>> described = List.of();
  private final List<String> types;
  private JsonParser parser;
  private String[] values = new String[0];
  private boolean numbered;
  private boolean skippedRows;
  private long read;

  JsonRows(Path file, Packing packing) throws IOException {
    this.channel = FileChannel.open(file);
    this.packing = packing;
    try {
      parser = start();
      if (!readFacts(
              () -> !described.isEmpty() && facts.containsKey("name") && facts.containsKey("label"))
          && skippedRows) {
        parser = start();
        readFacts(() -> true);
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
    types = described.stream().map(JsonRows::type).toList();
  }

  private JsonParser start() throws IOException {
    JsonParser started =
        FACTORY
            .createParser(packing.unpack(Channels.newInputStream(channel.position(0))))
            .disable(JsonParser.Feature.AUTO_CLOSE_SOURCE);
    started.nextToken();
    return started;
  }

  /** Stops inside the array of records if it is time for them, or else at the end of the value. */
  @CanIgnoreReturnValue
  private boolean readFacts(BooleanSupplier timeForRows) throws IOException {
    while (!parser.getParsingContext().inRoot()) {
      if (parser.nextToken() != JsonToken.FIELD_NAME) {
        continue;
      }
      String key = parser.currentName();
      String owner = parser.getParsingContext().getParent().getCurrentName();
      JsonToken value = parser.nextToken();
      if (value == JsonToken.START_ARRAY && key.matches("columns|items")) {
        described = JsonValues.objects(JsonValues.read(parser));
      } else if (value == JsonToken.START_ARRAY && key.matches("rows|itemData")) {
        if (timeForRows.getAsBoolean()) {
          return true;
        }
        skippedRows = true;
        parser.skipChildren();
      } else if (value.isScalarValue()) {
        facts.put(key, value == JsonToken.VALUE_NULL ? "" : parser.getText());
      } else if (!key.matches("(clinical|reference|itemGroup)Data")
          && !"itemGroupData".equals(owner)) {
        // Only version 1.0 has its dataset further in.
        parser.skipChildren();
      }
    }
    return false;
  }

  private static String type(Map<?, ?> described) {
    return JsonValues.text(described, described.containsKey("dataType") ? "dataType" : "type");
  }

  private static Header.Column column(Map<?, ?> described) {
    String length = JsonValues.text(described, "length");
    return new Header.Column(
        JsonValues.text(described, "name"),
        JsonValues.text(described, "label"),
        type(described).matches("integer|float|double|decimal")
            || !JsonValues.text(described, "targetDataType").isEmpty(),
        length.matches("[0-9]{1,9}") ? Integer.parseInt(length) : 0);
  }

  @Override
  public Header header() {
    return header;
  }

  @Override
  public List<String> formats() {
    return described.stream().map(column -> JsonValues.text(column, "displayFormat")).toList();
  }

  @Override
  public boolean next() throws IOException {
    try {
      JsonToken token = parser.nextToken();
      if (token == JsonToken.END_ARRAY) {
        // The count of records may follow them. A first line may have an empty array of its own.
        readFacts(() -> false);
        token = read == 0 ? parser.nextToken() : null;
      }
      if (token != null && token != JsonToken.START_ARRAY) {
        throw new IOException("record " + (read + 1) + " is not an array of values");
      }
      if (token == null) {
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
    if (e instanceof ZipException) {
      return new IOException("its compressed data are damaged; copy or write it again", e);
    }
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
      // SAS's numbers have no zone, so a time is taken as it is written.
      return switch (types.get(column)) {
        case "date" ->
            String.valueOf(
                ChronoUnit.DAYS.between(
                    SAS_EPOCH, LocalDate.parse(value, DateTimeFormatter.ISO_DATE)));
        case "datetime" -> {
          LocalDateTime time = LocalDateTime.parse(value, DateTimeFormatter.ISO_DATE_TIME);
          yield seconds(ChronoUnit.DAYS.between(SAS_EPOCH, time.toLocalDate()), time.toLocalTime());
        }
        case "time" -> seconds(0, LocalTime.parse(value, DateTimeFormatter.ISO_TIME));
        default ->
            Numbers.plain(
                value.contains(",") && GROUPED.matcher(value).matches()
                    ? value.replace(",", "")
                    : value);
      };
    } catch (DateTimeParseException e) {
      return value;
    }
  }

  private static String seconds(long days, LocalTime time) {
    return Numbers.text(days * SECONDS_A_DAY + time.toNanoOfDay() / 1e9);
  }

  @Override
  public void hash(long[] hashes) {
    for (int column = 0; column < hashes.length; column++) {
      String value =
          SPELLED_IN_MANY_WAYS.contains(types.get(column)) ? text(column) : values[column];
      long hash = 0;
      for (int i = 0; i < value.length(); i++) {
        hash = Hashes.mix(hash, value.charAt(i));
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
