package org.definelsp.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.text.Fix;
import org.definelsp.text.Lazy;
import org.definelsp.text.Location;
import org.definelsp.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * Something that a rule found.
 *
 * @param aliases the published ids that apply to this finding
 * @param wording what is wrong
 * @param hint the sentences that end the message, such as a guess
 * @param allFixes the likeliest first, with those that change a workbook's cells; they are worked
 *     out when the list is first looked at
 * @param cause equal for findings of one rule that are the same fault repeated
 * @param count how many places of one cause this stands for, or how many records of a dataset
 * @param explanation the reason that the configuration gives for letting it stand
 */
public record Finding(
    String rule,
    List<String> aliases,
    Severity severity,
    Location location,
    @Internal Identity identity,
    @Internal Wording wording,
    @Internal Wording hint,
    @Internal List<Fix> allFixes,
    List<Related> related,
    String cause,
    int count,
    @Internal Spread spread,
    @Nullable String explanation) {
  private static final Comparator<Source> BY_SHEET =
      Comparator.comparing(Source::path).thenComparing(source -> source.sheet().orElse(""));

  /** In the order of a report: by file, sheet and place. */
  public static final Comparator<Finding> BY_PLACE =
      (first, second) -> {
        Location a = first.location;
        Location b = second.location;
        int sheets = a.source().equals(b.source()) ? 0 : BY_SHEET.compare(a.source(), b.source());
        return sheets != 0 ? sheets : Integer.compare(a.span().start(), b.span().start());
      };

  /**
   * Another place that a finding is about.
   *
   * @param repeat gives the fingerprint of the finding there, if that was folded into this one
   */
  public record Related(
      Location location, String message, @Internal @Nullable Supplier<String> repeat) {
    public Related(Location location, String message) {
      this(location, message, null);
    }

    /** Only the places of a folded finding have one. */
    public Optional<String> fingerprint() {
      return Optional.ofNullable(repeat).map(Supplier::get);
    }

    private Related settled(boolean fingerprinted) {
      String known = fingerprinted ? fingerprint().orElse(null) : null;
      return new Related(location, message, known == null ? null : () -> known);
    }
  }

  public Finding(
      String rule,
      List<String> aliases,
      Severity severity,
      Location location,
      String message,
      List<Fix> fixes,
      List<Related> related,
      String cause,
      int count,
      @Nullable String explanation) {
    this(
        rule,
        aliases,
        severity,
        location,
        Identity.NONE,
        Wording.of(message),
        Wording.NONE,
        fixes,
        related,
        cause,
        count,
        Spread.of(count),
        explanation);
  }

  /** The fixes that are edits of texts, the likeliest first. */
  public List<Fix> fixes() {
    return allFixes.stream().filter(fix -> !fix.isInWorkbook()).toList();
  }

  /** Whether it stands for several places, which are then its related ones. */
  @Internal
  public boolean isFolded() {
    return spread.places() > 1;
  }

  /** A finding for each of its records, if it is about some; or else itself. */
  @Internal
  public Stream<Finding> byRecord() {
    if (spread.records().isEmpty()) {
      return Stream.of(this);
    }
    Lazy<String> own = new Lazy<>(this::fingerprint);
    Identity same = identity.with(each -> own.get());
    return spread.records().get().list().stream()
        .map(
            each ->
                new Finding(
                    rule,
                    spread.records().orElseThrow().idsOf(each, aliases),
                    severity,
                    each.location(),
                    same,
                    Wording.of(each.message()),
                    Wording.NONE,
                    List.of(),
                    List.of(),
                    cause,
                    1,
                    Spread.of(1),
                    explanation));
  }

  /** The message without its hint. */
  @Internal
  public String statement() {
    return wording.toString();
  }

  public String message() {
    return statement() + hint;
  }

  /**
   * A short hash of its rule, its fault, its place in the study and the offending value. It stays
   * the same when lines move and when the message is reworded.
   */
  public String fingerprint() {
    return identity.fingerprintOf(this);
  }

  /**
   * The findings with their places in the study, which are not worked out until a fingerprint is
   * asked for.
   *
   * @param sites names a location in the study's own terms
   */
  @Internal
  public static List<Finding> placedBy(Function<Location, String> sites, List<Finding> findings) {
    Function<Finding, String> fingerprint = finding -> Fingerprint.of(finding, sites);
    return findings.stream()
        .map(finding -> finding.withIdentity(finding.identity.with(fingerprint)))
        .toList();
  }

  private Finding withIdentity(Identity other) {
    return new Finding(
        rule,
        aliases,
        severity,
        location,
        other,
        wording,
        hint,
        allFixes,
        related,
        cause,
        count,
        spread,
        explanation);
  }

  public Finding withSeverity(Severity other) {
    return new Finding(
        rule,
        aliases,
        other,
        location,
        identity,
        wording,
        hint,
        allFixes,
        related,
        cause,
        count,
        spread,
        explanation);
  }

  /** As the finding of another rule too, which may know of further records. */
  Finding sharedWith(
      List<String> ids, int further, String note, Optional<Spread.RecordList> records) {
    return new Finding(
        rule,
        Stream.concat(aliases.stream(), ids.stream()).distinct().toList(),
        severity,
        location,
        identity,
        wording,
        Wording.later(() -> hint + note),
        allFixes,
        related,
        cause,
        count + further,
        new Spread(spread.places(), spread.habit(), records),
        explanation);
  }

  public Finding explainedBy(String reason) {
    return new Finding(
        rule, aliases, severity, location, identity, wording, hint, allFixes, related, cause, count,
        spread, reason);
  }

  @Internal
  public Finding withFixes(List<Fix> others) {
    return new Finding(
        rule,
        aliases,
        severity,
        location,
        identity,
        wording,
        hint,
        others,
        related,
        cause,
        count,
        spread,
        explanation);
  }

  /**
   * With all worked out that a report shows, so that it no longer holds on to its study.
   *
   * @param mostRepeats how many further places to keep if it is folded
   * @param fingerprinted false if nothing will ask for its fingerprints
   */
  @Internal
  public Finding settled(int mostRepeats, boolean fingerprinted) {
    String fingerprint = fingerprinted ? fingerprint() : "";
    int kept = isFolded() ? Math.min(related.size(), mostRepeats) : related.size();
    return new Finding(
        rule,
        aliases,
        severity,
        location,
        identity.with(same -> fingerprint),
        Wording.of(message()),
        Wording.NONE,
        List.copyOf(allFixes),
        related.subList(0, kept).stream().map(other -> other.settled(fingerprinted)).toList(),
        cause,
        count,
        new Spread(spread.places(), spread.habit(), Optional.empty()),
        explanation);
  }
}
