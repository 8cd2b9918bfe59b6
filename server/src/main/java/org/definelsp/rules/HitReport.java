package org.definelsp.rules;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.definelsp.Internal;
import org.definelsp.records.Declaration;
import org.definelsp.records.Hit;
import org.definelsp.rules.tool.CoreRule;
import org.definelsp.study.DatasetFile;
import org.definelsp.text.Location;
import org.definelsp.text.Words;

/**
 * Puts a hit of the engine into words.
 *
 * @param rule the id of its findings
 */
@Internal
public record HitReport(String rule, Hit hit) {
  private static final int MOST_OTHER_VALUES = 4;
  private static final LocalDateTime SAS_EPOCH = LocalDate.of(1960, 1, 1).atStartOfDay();
  private static final int MOST_SEARCHED = 10_000;

  /**
   * Makes one finding of the hit.
   *
   * @param file empty for a hit on a description
   */
  @CanIgnoreReturnValue
  public Findings.Draft report(Findings findings, Location at, Optional<DatasetFile> file) {
    Declaration declaration = hit.rule();
    boolean habit =
        isOpen() ? declaration.isAboutEachVariable() : declaration.text("Habit").equals("true");
    Findings.Draft draft =
        findings
            .report(fault(), at, arguments(0, true).toArray())
            .about(hit.topic())
            .habitIf(habit)
            .cause(
                habit
                    ? hit.instance()
                    : hit.dataset().name()
                        + (isOpen() ? "" : declaration.aliases() + hit.instance()));
    if (!isOpen()) {
      draft.also(String.join(" ", declaration.aliases()));
      Severity.of(declaration.text("Severity")).ifPresent(draft::severity);
    }
    if (hit.count() > 0 && file.isPresent()) {
      draft.records(hit.count(), listIn(file.get()));
    }
    return draft;
  }

  private boolean isOpen() {
    return OpenRules.isOpen(rule);
  }

  private Fault fault() {
    return isOpen() ? CoreRule.BROKEN : OwnRules.fault(rule, hit.rule().id());
  }

  private List<Object> arguments(int index, boolean forAll) {
    String evidence = evidence(index, forAll);
    String words = hit.message(index);
    if (isOpen()) {
      return List.of(
          hit.dataset().name(),
          words.endsWith(".") ? words : words + ".",
          evidence.isEmpty() ? "" : " Found: " + evidence + ".");
    }
    return List.of(
        hit.dataset().name(),
        words.replaceFirst("^has a (?=[AEIO][A-Z])", "has an "),
        evidence.isEmpty() ? "" : ": " + evidence);
  }

  private String evidence(int index, boolean forAll) {
    List<Hit.Shown> shown = hit.shown(index);
    String values =
        Words.and(
            shown.stream()
                .filter(
                    each ->
                        !each.name().equals("USUBJID")
                            || hit.subject(index).isEmpty()
                            || hit.count() == 0)
                .map(HitReport::said)
                .toList());
    if (hit.count() == 0) {
      return values;
    }
    String subject = hit.subject(index);
    return (values.isEmpty() ? "" : values + " in ")
        + "record "
        + hit.record(index)
        + " of "
        + hit.dataset().file()
        + (subject.isEmpty()
            ? ""
            : (hit.isOfAPool(index) ? ", pool " : ", subject ") + Words.quote(subject))
        + (forAll && hit.count() > 1
            ? " ("
                + hit.count()
                + " records in all"
                + (shown.size() == 1 ? otherValues() : "")
                + ")"
            : "");
  }

  private static String said(Hit.Shown shown) {
    String name = shown.name().replaceFirst("^\\$", "");
    return shown.value().text().isEmpty() ? "no " + name : name + " " + quoted(shown);
  }

  private static String quoted(Hit.Shown shown) {
    String text = shown.value().text();
    if (!shown.numeric()) {
      return Words.quote(text);
    }
    // ADaM's dates are SAS's numbers, which nobody can read.
    if (shown.name().endsWith("DT") && text.matches("-?[0-9]{1,6}")) {
      return SAS_EPOCH.toLocalDate().plusDays(Long.parseLong(text)).toString();
    }
    return shown.name().endsWith("DTM") && text.matches("-?[0-9]{1,11}(\\.[0-9]+)?")
        ? SAS_EPOCH.plus(Duration.ofMillis(Math.round(Double.parseDouble(text) * 1000))).toString()
        : Words.oneLine(text);
  }

  private String otherValues() {
    List<String> others =
        IntStream.range(0, Math.min(hit.count(), MOST_SEARCHED))
            .mapToObj(index -> hit.shown(index).get(0))
            .filter(shown -> !shown.name().equals("USUBJID"))
            .map(HitReport::quoted)
            .distinct()
            .skip(1)
            .limit(MOST_OTHER_VALUES)
            .toList();
    return others.isEmpty() ? "" : ", also with " + Words.and(others);
  }

  Spread.RecordList listIn(DatasetFile file) {
    return new Each(this, file);
  }

  /** The finding on one record alone. */
  private Finding.Related record(int index, DatasetFile file) {
    return new Finding.Related(
        file.location(hit.record(index), hit.variable()),
        Wording.sentence(fault().message().formatted(arguments(index, false).toArray())));
  }

  private record Each(HitReport report, DatasetFile file) implements Spread.RecordList {
    @Override
    public List<Finding.Related> list() {
      return IntStream.range(0, report.hit.count())
          .mapToObj(index -> report.record(index, file))
          .toList();
    }
  }
}
