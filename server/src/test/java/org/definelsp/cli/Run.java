package org.definelsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One run of the command line, in this process. */
public record Run(int status, String out, String err) {
  public static Run in(Path folder, String... arguments) {
    return with(Map.of(), folder, arguments);
  }

  public static Run with(Map<String, String> environment, Path folder, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Terminal(
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8),
                folder,
                environment,
                false),
            arguments);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  public JsonObject json() {
    return com.google.gson.JsonParser.parseString(out).getAsJsonObject();
  }

  public List<JsonObject> findings() {
    return json().getAsJsonArray("findings").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  public List<String> rules() {
    return findings().stream().map(finding -> finding.get("rule").getAsString()).toList();
  }

  /** Checks a folder, with the report as JSON. */
  public static Run check(Path folder, String... options) {
    return in(
        folder,
        Stream.concat(Stream.of("check", "--format", "json"), Stream.of(options))
            .toArray(String[]::new));
  }

  /** The messages of the rules that begin like this. */
  public List<String> messages(String rule) {
    return findings().stream()
        .filter(finding -> finding.get("rule").getAsString().startsWith(rule))
        .map(finding -> finding.get("message").getAsString())
        .toList();
  }
}
