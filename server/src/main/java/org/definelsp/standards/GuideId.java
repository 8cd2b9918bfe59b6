package org.definelsp.standards;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An implementation guide and its version.
 *
 * @param version empty where it is not known
 */
public record GuideId(Model model, String version) {
  private static final Pattern FORM =
      Pattern.compile("(?i)(sdtm|send|adam)[-_ ]?(?:ig)?(?:[-_ ]?v?([0-9][\\w.-]*))?");

  /** Reads a name such as {@code sdtmig-3.4}. */
  public static Optional<GuideId> parse(String name) {
    Matcher parts = FORM.matcher(name.strip());
    return parts.matches()
        ? Model.named(parts.group(1))
            .map(model -> new GuideId(model, Objects.requireNonNullElse(parts.group(2), "")))
        : Optional.empty();
  }

  /** As options and the configuration write it. */
  public String id() {
    return model.guide().toLowerCase(Locale.ROOT) + (version.isEmpty() ? "" : "-" + version);
  }

  public String title() {
    return (model.guide() + " " + version).strip();
  }

  /** Whether this is a known version that is older than the other. */
  public boolean isBefore(String other) {
    return !version.isEmpty() && compare(version, other) < 0;
  }

  private static int compare(String a, String b) {
    Function<String, int[]> numbers =
        text ->
            Pattern.compile("[0-9]{1,6}")
                .matcher(text)
                .results()
                .mapToInt(match -> Integer.parseInt(match.group()))
                .toArray();
    return Arrays.compare(numbers.apply(a), numbers.apply(b));
  }
}
