package org.definelsp.standards;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.text.Lazy;

/** A codelist of CDISC Controlled Terminology. */
public final class TermList {
  /** In a longer list, a loose likeness means little. */
  private static final int LONGEST_SEARCHED = 100;

  private final String code;
  private final String shortName;
  private final String name;
  private final boolean extensible;
  private final List<Term> terms;
  private final Map<String, List<Term>> byValue;
  private final Map<String, List<Term>> byCode;
  private final Lazy<Map<String, List<Term>>> byUpperCase;
  private final Lazy<Map<String, List<Term>>> bySynonym;

  /**
   * One term.
   *
   * @param goneBy the date of a release that no longer has it so; empty for a current term
   */
  public record Term(String code, String value, List<String> synonyms, String goneBy) {}

  TermList(String code, String shortName, String name, boolean extensible, List<Term> terms) {
    this.code = code;
    this.shortName = shortName;
    this.name = name;
    this.extensible = extensible;
    this.terms = terms;
    this.byValue = index(term -> List.of(term.value()));
    this.byCode = index(term -> List.of(term.code()));
    this.byUpperCase = new Lazy<>(() -> index(term -> List.of(upper(term.value()))));
    this.bySynonym =
        new Lazy<>(
            () -> index(term -> term.synonyms().stream().map(TermList::upper).distinct().toList()));
  }

  public String code() {
    return code;
  }

  public String shortName() {
    return shortName;
  }

  public String name() {
    return name;
  }

  /** Such as {@code SEX (C66731)}. */
  public String title() {
    return shortName + " (" + code + ")";
  }

  public boolean isExtensible() {
    return extensible;
  }

  /** False for a large list, of which only the name is built in. */
  public boolean hasTerms() {
    return !terms.isEmpty();
  }

  /** The list without the terms that were gone by a date. */
  public TermList asOf(String date) {
    Predicate<Term> kept = term -> term.goneBy().isEmpty() || term.goneBy().compareTo(date) > 0;
    return terms.stream().allMatch(kept)
        ? this
        : new TermList(code, shortName, name, extensible, terms.stream().filter(kept).toList());
  }

  public List<Term> currentTerms() {
    return terms.stream().filter(term -> term.goneBy().isEmpty()).toList();
  }

  public List<String> values() {
    return currentTerms().stream().map(Term::value).toList();
  }

  /** More than one only where a term's code changed between releases; the newest is first. */
  public List<Term> withValue(String value) {
    return byValue.getOrDefault(value, List.of());
  }

  public List<Term> withCode(String termCode) {
    return byCode.getOrDefault(termCode, List.of());
  }

  /** The term that differs only in letter case or spaces. None if two do, as "Pa" and "PA". */
  public Optional<Term> spelledLike(String value) {
    return single(byUpperCase.get().getOrDefault(upper(value), List.of()));
  }

  public Optional<Term> withSynonym(String value) {
    return single(bySynonym.get().getOrDefault(upper(value), List.of()));
  }

  /** The one term of which a text is a short or loose form, as "Phase 3" and "RECOVERED" are. */
  @Internal
  public Optional<String> obviousReading(String written) {
    String wanted = gist(written);
    if (terms.size() > LONGEST_SEARCHED) {
      return Optional.empty();
    }
    List<String> fitting =
        values().stream()
            .filter(
                value ->
                    gist(value).equals(wanted)
                        || Stream.of(value.split("/")).map(TermList::gist).anyMatch(wanted::equals))
            .distinct()
            .toList();
    List<String> whole = fitting.stream().filter(value -> gist(value).equals(wanted)).toList();
    // Of two terms that begin alike, the other says more.
    List<String> shortest =
        fitting.stream()
            .filter(value -> fitting.stream().allMatch(other -> other.startsWith(value)))
            .toList();
    List<String> best =
        whole.isEmpty() && !shortName.matches(".*(UNIT|RESU).*|PKU.*|TPHASE") ? shortest : whole;
    return best.size() == 1 && !wanted.isEmpty() ? Optional.of(best.get(0)) : Optional.empty();
  }

  /** Without the words that all terms of a list may have, and with Roman numerals as digits. */
  private static String gist(String text) {
    return upper(text)
        .replaceAll("\\b(PHASE|TRIAL|STUDY|DESIGN)\\b", "")
        .replaceAll("\\bIV(?=[AB]?\\b)", "4")
        .replaceAll("\\bIII(?=[AB]?\\b)", "3")
        .replaceAll("\\bII(?=[AB]?\\b)", "2")
        .replaceAll("\\bI(?=[AB]?\\b)", "1")
        .replaceAll("[\\s_-]", "");
  }

  /** Whether a text is no other term's synonym, as "G/L" is, and has no other term's code. */
  @Internal
  public boolean isOnlyReading(String written, String termCode, String value) {
    return withCode(termCode).stream()
            .allMatch(
                term -> withValue(value).stream().anyMatch(own -> own.code().equals(term.code())))
        && bySynonym.get().getOrDefault(upper(written), List.of()).stream()
            .noneMatch(term -> !term.value().equals(value) && term.synonyms().contains(written));
  }

  private static Optional<Term> single(List<Term> found) {
    return found.stream().map(Term::code).distinct().count() == 1
        ? Optional.of(found.get(0))
        : Optional.empty();
  }

  private Map<String, List<Term>> index(Function<Term, List<String>> keys) {
    Map<String, List<Term>> index = new HashMap<>();
    terms.forEach(
        term ->
            keys.apply(term)
                .forEach(key -> index.computeIfAbsent(key, first -> new ArrayList<>(1)).add(term)));
    return index;
  }

  private static String upper(String value) {
    return value.replace('\u00a0', ' ').strip().replace("  ", " ").toUpperCase(Locale.ROOT);
  }
}
