package org.definelsp.rules;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.definelsp.Internal;
import org.definelsp.text.Lazy;
import org.definelsp.text.Words;
import org.jspecify.annotations.Nullable;

/** A part of a message. One that takes work is put into words only when it is shown. */
@Internal
public final class Wording {
  static final Wording NONE = of("");

  private static final Pattern INCIDENTAL =
      Pattern.compile(
          "\\b(line|row|record)s? [0-9]+| The same holds in [0-9]+ more places\\.| Did you mean"
              + " \".*\"\\?|(?<=\\.\\.\\.)[/\\\\][^\"]*");

  private final Supplier<String> text;
  private final @Nullable Supplier<Filled> parts;

  /** The message of a {@link Fault}, and what goes into it. */
  record Filled(String format, List<Object> arguments) implements Supplier<String> {
    @Override
    public String get() {
      return sentence(String.format(Locale.ROOT, format, arguments.toArray()));
    }
  }

  private Wording(Supplier<String> text, @Nullable Supplier<Filled> parts) {
    this.text = text;
    this.parts = parts;
  }

  static Wording of(String text) {
    return new Wording(() -> text, null);
  }

  static Wording of(Filled parts) {
    String text = parts.get();
    return new Wording(() -> text, () -> parts);
  }

  /** It keeps no text. */
  static Wording eachTime(Filled parts) {
    return new Wording(parts, null);
  }

  static Wording later(Supplier<String> text) {
    return new Wording(new Lazy<>(text)::get, null);
  }

  static Wording later(String format, Supplier<List<Object>> arguments) {
    Supplier<Filled> parts = () -> new Filled(format, arguments.get());
    return new Wording(new Lazy<>(() -> parts.get().get())::get, parts);
  }

  /** A filled format as it is shown. */
  public static String sentence(String message) {
    // A message may begin with a phrase such as 'codelist "X"'.
    boolean phrase =
        message.startsWith("the ")
            || message.startsWith("this ")
            || message.startsWith("codelist ");
    return Words.oneLine(
        phrase ? Character.toUpperCase(message.charAt(0)) + message.substring(1) : message);
  }

  /** A message without what changes when its finding moves, or when its neighbours do. */
  public static String gist(String message) {
    return INCIDENTAL.matcher(Words.revealed(message)).replaceAll("");
  }

  /** What was filled into the message of its {@link Fault}. */
  public List<Object> arguments() {
    if (text instanceof Filled filled) {
      return filled.arguments;
    }
    return parts == null ? List.of() : parts.get().arguments;
  }

  @Override
  public String toString() {
    return text.get();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Wording wording && wording.text.get().equals(text.get());
  }

  @Override
  public int hashCode() {
    return text.get().hashCode();
  }
}
