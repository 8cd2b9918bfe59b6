package org.definelsp.rules;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.records.Declaration;
import org.definelsp.standards.Model;
import org.definelsp.text.Lazy;
import org.definelsp.text.Resources;

/**
 * An id of Pinnacle 21's rules for SDTM or ADaM data.
 *
 * @param others the ids that CDISC and FDA have for the same condition
 * @param gap why no built-in rule has it, or empty
 */
@Internal
public record RecordId(String id, List<String> others, String gap) {
  private static final Lazy<Map<String, RecordId>> ALL =
      new Lazy<>(
          () -> {
            Map<String, RecordId> all = new LinkedHashMap<>();
            Resources.table("rules/record-ids.tsv", 3)
                .forEach(
                    row ->
                        all.put(
                            row.get(0),
                            new RecordId(row.get(0), Resources.words(row.get(1)), row.get(2))));
            return all;
          });

  public static Optional<RecordId> of(String id) {
    return Optional.ofNullable(ALL.get().get(id));
  }

  /** An open rule's ids in the lists of all guides, in the form in which Pinnacle 21 cites them. */
  static Set<String> generalIds(Declaration open) {
    // FB0902 is the second check of FDA's business rule FDAB009.
    return OpenRules.aliasesOf(open, List.of(Model.values())).stream()
        .map(
            id ->
                id.replaceFirst("^FB([0-9]{2})[0-9]{2}$", "FDAB0$1")
                    .replaceFirst("^(TRC[0-9]{4}).*", "$1"))
        .collect(Collectors.toSet());
  }

  /** Whether a finding with these ids is about the same as a rule with those general ones. */
  static boolean links(List<String> ours, Set<String> general) {
    return ours.stream()
        .flatMap(
            id ->
                Stream.concat(
                    Stream.of(id),
                    of(id.replace("SE0", "SD0")).stream().flatMap(known -> known.others.stream())))
        .anyMatch(general::contains);
  }
}
