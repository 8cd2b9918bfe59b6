package org.definelsp.standards;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.definelsp.table.Headers;
import org.definelsp.text.Lazy;
import org.definelsp.text.Resources;

/**
 * A release of CDISC Controlled Terminology.
 *
 * @param product such as SDTM, spelt as NCI spells it
 */
public record ReleaseId(String product, String date) implements Comparable<ReleaseId> {
  public static final List<String> PRODUCTS =
      List.of("SDTM", "SEND", "ADaM", "Define-XML", "CDASH");

  private static final Pattern DATE =
      Pattern.compile("(?<![0-9])(20[0-9]{2})[-_.]?([01][0-9])[-_.]?([0-3][0-9])(?![0-9])");
  private static final Lazy<Map<String, List<String>>> KNOWN =
      new Lazy<>(
          () ->
              Resources.table("standards/releases.tsv", 2).stream()
                  .collect(
                      Collectors.toMap(row -> row.get(0), row -> Resources.words(row.get(1)))));

  /** The product that a text such as a file's name mentions. */
  public static Optional<String> productIn(String text) {
    return PRODUCTS.stream()
        .filter(product -> Headers.plain(text).contains(Headers.plain(product)))
        .findFirst();
  }

  /** The date that a text mentions, written as yyyy-mm-dd. */
  public static Optional<String> dateIn(String text) {
    return DATE.matcher(text)
        .results()
        .map(date -> date.group(1) + "-" + date.group(2) + "-" + date.group(3))
        .findFirst();
  }

  public static Optional<ReleaseId> in(String text) {
    return productIn(text)
        .flatMap(product -> dateIn(text).map(date -> new ReleaseId(product, date)));
  }

  public static List<String> knownDates(String product) {
    return KNOWN.get().getOrDefault(product, List.of());
  }

  /**
   * Whether the date lies among the known releases and is none of them. Before and after, nothing
   * is known.
   */
  public boolean isDoubtful() {
    List<String> dates = knownDates(product);
    return !dates.isEmpty()
        && date.compareTo(dates.get(0)) > 0
        && date.compareTo(dates.get(dates.size() - 1)) < 0
        && !dates.contains(date)
        && !knownDates("any").contains(date);
  }

  /** The last known release on or before this date. */
  public Optional<String> previousKnownDate() {
    return knownDates(product).stream()
        .filter(known -> known.compareTo(date) <= 0)
        .max(Comparator.naturalOrder());
  }

  public String title() {
    return product + " " + date;
  }

  public String command() {
    return "lsp terminology get " + product.toLowerCase(Locale.ROOT) + " " + date;
  }

  @Override
  public int compareTo(ReleaseId other) {
    return title().compareTo(other.title());
  }
}
