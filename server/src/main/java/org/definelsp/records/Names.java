package org.definelsp.records;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns the names in a rule into those of one dataset.
 *
 * @param letters what the letters of the rule's {@link NamePattern} stand for
 */
record Names(String prefix, Map<String, String> letters) {
  /** The variables that say whose a record is; the first that is filled counts. */
  static final List<String> SUBJECTS = List.of("USUBJID", "POOLID", "APID");

  private static final Pattern OPTIONAL = Pattern.compile("(--|\\*)?[A-Z][\\w.*]*\\?|\\*\\?");

  /** A name that ends in "?" is empty in a dataset that lacks it. */
  static boolean isOptional(String written) {
    return written.endsWith("?") && OPTIONAL.matcher(written).matches();
  }

  String of(String written) {
    String name = isOptional(written) ? written.substring(0, written.length() - 1) : written;
    if (name.startsWith("--")) {
      return prefix + name.substring(2);
    }
    if (name.contains(".--")) {
      return name.replace(".--", "." + prefix);
    }
    return letters.isEmpty()
            || name.isEmpty()
            || name.charAt(0) == '$'
            || Character.isLowerCase(name.charAt(0))
        ? name
        : NamePattern.LETTERS
            .matcher(name)
            .replaceAll(
                letter ->
                    Matcher.quoteReplacement(letters.getOrDefault(letter.group(), letter.group())));
  }
}
