package org.definelsp.records;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.definelsp.text.Words;

/** A pattern from a rule's file. A match that takes too many steps stops the rule. */
final class Regex {
  private static final int MOST_STEPS = 1_000_000;

  /** An escape, a class or a flag, which stay as they are; or else the end of an alternative. */
  private static final Pattern PARTS =
      Pattern.compile("\\\\.|\\[(?:\\\\.|[^\\]])*+\\]|\\(\\?[a-z-]+\\)|([|)])");

  private final String written;
  private final Pattern pattern;

  /** The steps that all values together may take beyond what a plain search of each needs. */
  private long spare = 50L * MOST_STEPS;

  private Regex(String written) {
    this.written = written;
    // With transparent bounds, each "(?=)" asks for the text's length, so empty steps count too.
    String counted =
        PARTS
            .matcher(written.replace("(?P<", "(?<"))
            .replaceAll(
                part ->
                    Matcher.quoteReplacement((part.group(1) == null ? "" : "(?=)") + part.group()));
    this.pattern = Pattern.compile(counted);
  }

  static Regex of(String written) {
    return new Regex(written);
  }

  boolean isIn(String text, boolean atTheStart) {
    return match(text, atTheStart).isPresent();
  }

  /** The first group of the match, or all of the match if the pattern has no group. */
  Optional<String> partOf(String text) {
    return match(text, false).map(found -> found.group(Math.min(1, found.groupCount())));
  }

  private Optional<Matcher> match(String text, boolean atTheStart) {
    try {
      Counted counted = new Counted(text);
      Matcher matcher = pattern.matcher(counted).useTransparentBounds(true);
      boolean found = atTheStart ? matcher.lookingAt() : matcher.find();
      spare -= Math.max(0, counted.steps - 2L * (text.length() + 30) * (text.length() + 30));
      if (spare < 0) {
        throw tooSlow();
      }
      return found ? Optional.of(matcher) : Optional.empty();
    } catch (StackOverflowError e) {
      throw tooSlow();
    }
  }

  private Obstacle.Stop tooSlow() {
    return Obstacle.stop(Obstacle.Cause.PATTERN, Words.quote(written));
  }

  private final class Counted implements CharSequence {
    private final String text;
    private int steps;

    Counted(String text) {
      this.text = text;
    }

    private void step() {
      if (++steps > MOST_STEPS) {
        throw tooSlow();
      }
    }

    @Override
    public int length() {
      step();
      return text.length();
    }

    @Override
    public char charAt(int index) {
      step();
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
