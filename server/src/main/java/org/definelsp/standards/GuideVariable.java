package org.definelsp.standards;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a guide says of a variable.
 *
 * @param name may be a pattern: in ADaM, lower-case letters stand for digits and "*" or "--" for
 *     any stem
 * @param labels the newest first; more than one where the guide's version is not known
 * @param codelists the C-codes of the codelists that it may take its values from
 */
public record GuideVariable(
    String name,
    List<String> labels,
    boolean numeric,
    Core core,
    List<String> codelists,
    boolean meddra) {
  private static final Pattern LETTERS = Pattern.compile("xx|zz|w|y");
  private static final Pattern LETTERS_ALONE = Pattern.compile("\\b(xx|zz|w|y)\\b");

  /** Whether a dataset must have the variable. */
  public enum Core {
    REQUIRED,
    EXPECTED,
    PERMISSIBLE
  }

  public String label() {
    return labels.get(0);
  }

  public boolean isPattern() {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if ((c < 'A' || c > 'Z') && (c < '0' || c > '9') && c != '_') {
        return true;
      }
    }
    return false;
  }

  /** Whether the pattern stands for any name with its ending, and so says little of one. */
  public boolean isOpenPattern() {
    return name.startsWith("*") || name.startsWith("--");
  }

  Pattern pattern() {
    return Pattern.compile(
        name.replaceAll("[^\\w*-]", "")
            .replace("*", ".+")
            .replace("--", "[A-Z]{2}")
            .replaceAll("xx|zz", "[0-9]{2}")
            .replace("w", "[1-9]")
            .replace("y", "[1-9][0-9]?"));
  }

  /** What two versions agree on, with the newer one's label first. */
  GuideVariable or(GuideVariable newer) {
    return new GuideVariable(
        name,
        Stream.concat(newer.labels.stream(), labels.stream()).distinct().toList(),
        newer.numeric,
        core.compareTo(newer.core) > 0 ? core : newer.core,
        Stream.concat(newer.codelists.stream(), codelists.stream()).distinct().toList(),
        meddra && newer.meddra);
  }

  GuideVariable with(Core other) {
    return new GuideVariable(name, labels, numeric, other, codelists, meddra);
  }

  /** The labels for a name that fits this pattern, with its digits filled in. */
  public List<String> labelsFor(String actual) {
    if (!isPattern() || isOpenPattern()) {
      return labels;
    }
    List<String> letters = LETTERS.matcher(name).results().map(MatchResult::group).toList();
    Matcher digits =
        Pattern.compile(
                name.replaceAll("[^\\w]", "")
                    .replaceAll("xx|zz", "([0-9]{2})")
                    .replaceAll("[wy]", "([0-9]+)"))
            .matcher(actual);
    if (!digits.matches()) {
      return labels;
    }
    return labels.stream()
        .map(
            label ->
                LETTERS_ALONE
                    .matcher(label)
                    .replaceAll(
                        letter ->
                            letters.contains(letter.group())
                                ? digits.group(letters.indexOf(letter.group()) + 1)
                                : letter.group()))
        .toList();
  }
}
