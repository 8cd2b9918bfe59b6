package org.definelsp.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads small JSON values whole: objects as maps, arrays as lists, and all else as its text. */
public final class JsonValues {
  private JsonValues() {}

  /** The value that starts at the parser's current token. */
  public static Object read(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> object = new LinkedHashMap<>();
      for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
        json.nextToken();
        object.put(key, read(json));
      }
      return object;
    }
    if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> array = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        array.add(read(json));
      }
      return array;
    }
    return json.currentToken() == JsonToken.VALUE_NULL ? "" : json.getText();
  }

  /** A file that is built into the program. */
  public static Map<?, ?> resource(String name) {
    try (JsonParser json = new JsonFactory().createParser(Resources.text(name))) {
      json.nextToken();
      return (Map<?, ?>) read(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The objects of an array; none if the value is no array. */
  public static List<Map<?, ?>> objects(@Nullable Object array) {
    List<Map<?, ?>> objects = new ArrayList<>();
    if (array instanceof List<?> items) {
      items.stream().filter(Map.class::isInstance).forEach(item -> objects.add((Map<?, ?>) item));
    }
    return objects;
  }

  public static List<String> texts(@Nullable Object array) {
    return array instanceof List<?> items
        ? items.stream().map(String::valueOf).toList()
        : List.of();
  }

  /** The empty text where the key is absent. */
  public static String text(Map<?, ?> object, String key) {
    return object.get(key) instanceof String text ? text : "";
  }
}
