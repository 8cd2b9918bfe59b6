package org.definelsp.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.text.Resources;

/**
 * One way in which a rule can be broken.
 *
 * @param key a part of each finding's fingerprint, so it never changes
 * @param message a format, which may be reworded
 * @param ids the published ids that each of its findings has
 * @param occasionalIds those that {@link Findings.Draft#also} gives to some of them
 * @param severity where that is not the rule's
 * @param habit who makes it makes it everywhere, so a report has one finding for all its places
 */
@Internal
public record Fault(
    String key,
    String message,
    List<String> ids,
    Supplier<String> occasionalIds,
    Optional<Severity> severity,
    boolean habit) {
  public static Fault of(String key, String message) {
    return of(key, message, "");
  }

  /** The ids are separated by spaces. */
  public static Fault of(String key, String message, String ids) {
    return new Fault(key, message, Resources.words(ids), () -> "", Optional.empty(), false);
  }

  public Fault sometimes(String occasional) {
    return sometimes(() -> occasional);
  }

  /** For ids from a table, which a check need not read: only pages and selectors ask for them. */
  public Fault sometimes(Supplier<String> occasional) {
    return new Fault(key, message, ids, occasional, severity, habit);
  }

  public Fault as(Severity other) {
    return new Fault(key, message, ids, occasionalIds, Optional.of(other), habit);
  }

  public Fault asHabit() {
    return new Fault(key, message, ids, occasionalIds, severity, true);
  }

  public Stream<String> allIds() {
    return Stream.concat(ids.stream(), Resources.words(occasionalIds.get()).stream());
  }
}
