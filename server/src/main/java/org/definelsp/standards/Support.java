package org.definelsp.standards;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.definelsp.text.Lazy;
import org.definelsp.text.Resources;

/**
 * The end of FDA's support for a version of a standard.
 *
 * @param ended studies that start after this day may not use it
 * @param confirmed the day was seen in a primary source
 */
public record Support(LocalDate ended, boolean confirmed) {
  /** The day of TCG 4.3; support that ended later is no part of what it expects. */
  public static final LocalDate TCG_4_3 = LocalDate.of(2019, 3, 31);

  /**
   * Studies that started by this day need no standardized data, and may have underscores in names.
   */
  public static final LocalDate LEGACY_STUDIES = LocalDate.of(2016, 12, 17);

  private static final Lazy<List<List<String>>> ROWS =
      new Lazy<>(() -> Resources.table("standards/fda-support.tsv", 3));

  /** For a title such as "SDTMIG 3.2" or "Define-XML 1.0"; empty while it is supported. */
  public static Optional<Support> of(String title) {
    return ROWS.get().stream()
        .filter(row -> row.get(0).equals(title))
        .findFirst()
        .map(row -> new Support(LocalDate.parse(row.get(1)), row.get(2).equals("confirmed")));
  }
}
