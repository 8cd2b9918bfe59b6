package org.definelsp.rules.data;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.definelsp.dataset.Answer;
import org.definelsp.dataset.Numbers;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.rules.data.DescribedRules.Pair;
import org.definelsp.study.Codelist;
import org.definelsp.study.Field;
import org.definelsp.study.Item;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.text.Words;

/** A record that a where clause picks breaks its value-level definition. */
final class DataValueLevel extends PartRule<Pair, Variable> {
  private static final Fault NOT_A_TERM =
      Fault.of("not-a-term", "%s where %s has values that are not in its codelist: %s.", "SD1228");
  private static final Fault EMPTY =
      Fault.of("empty", "%s where %s is mandatory, but is empty: %s.", "SD1229");
  private static final Fault WRONG_TYPE =
      Fault.of("wrong-type", "%s where %s has values that are not of type %s: %s.", "SD1230");
  private static final Fault LONG_VALUE =
      Fault.of("long-value", "%s where %s has values that are longer than %s: %s.", "SD1231");

  DataValueLevel() {
    super(
        "data-value-level",
        Severity.WARNING,
        "Define-XML; Pinnacle 21",
        DataWalks.SHARED_VARIABLES,
        NOT_A_TERM,
        EMPTY,
        WRONG_TYPE,
        LONG_VALUE);
  }

  @Override
  protected void check(Pair pair, Variable variable, Findings findings) {
    List<Variable> slices = pair.metadata().slices(variable);
    if (slices.isEmpty()) {
      return;
    }
    List<String> columns = new ArrayList<>(List.of(variable.id()));
    List<ValueLevel> levels =
        slices.stream().map(each -> ValueLevel.of(pair, each, columns)).toList();
    List<Answer.Found> found =
        pair.data()
            .where(
                levels,
                values -> levels.stream().anyMatch(level -> level.breach(values).isPresent()),
                columns.toArray(String[]::new))
            .found();
    for (int i = 0; i < slices.size(); i++) {
      Variable slice = slices.get(i);
      byBreach(levels.get(i), found)
          .forEach(
              (breach, records) -> new Breaking(pair, slice, records, findings).report(breach));
    }
  }

  /** Of each record only the described value is kept. */
  private static Map<ValueLevel.Breach, List<Answer.Found>> byBreach(
      ValueLevel level, List<Answer.Found> found) {
    Map<ValueLevel.Breach, List<Answer.Found>> records = new EnumMap<>(ValueLevel.Breach.class);
    for (Answer.Found each : found) {
      level
          .breach(each.values())
          .ifPresent(
              breach ->
                  records
                      .computeIfAbsent(breach, first -> new ArrayList<>())
                      .add(each.showing(List.of(each.value()))));
    }
    return records;
  }

  /** The records that break one promise of a definition; there is at least one. */
  private record Breaking(
      Pair pair, Variable slice, List<Answer.Found> records, Findings findings) {
    void report(ValueLevel.Breach breach) {
      Item item = slice.item();
      List<String> values = records.stream().map(Answer.Found::value).distinct().toList();
      switch (breach) {
        case CODELIST -> {
          Codelist list = pair.metadata().codelistOf(item).orElseThrow();
          contradict(NOT_A_TERM, item.field(Property.CODELIST))
              .fixLater(() -> CodelistValues.addTerms(pair.review(), slice, values))
              .hint(() -> CodelistValues.decodesHint(list, values));
        }
        case MANDATORY -> {
          Field mandatory = slice.ref().field(Property.MANDATORY);
          contradict(EMPTY, mandatory).fix(mandatory.change("No", false));
        }
        case TYPE -> {
          String wider = values.stream().allMatch(Numbers::isNumber) ? "float" : "text";
          contradict(WRONG_TYPE, item.type(), item.type().text())
              .fix(item.type().change(wider, false));
        }
        case LENGTH -> {
          int longest = values.stream().mapToInt(String::length).max().orElse(1);
          contradict(LONG_VALUE, item.length(), item.length().text())
              .fix(item.length().change(String.valueOf(longest), false));
        }
      }
    }

    private Findings.Draft contradict(Fault fault, Field claim, String... promised) {
      String title = slice.column().title();
      String where = pair.metadata().condition(slice);
      Object[] arguments =
          Stream.concat(Stream.of(title, Words.shorten(where, 80)), Stream.of(promised)).toArray();
      return pair.data()
          .contradict(findings, fault, claim, slice.column().id(), records, arguments)
          .orElseThrow()
          .about(title + " " + where + " " + claim.text());
    }
  }
}
