package org.definelsp.rules.data;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.definelsp.dataset.Answer;
import org.definelsp.rules.Findings;
import org.definelsp.standards.Model;
import org.definelsp.text.Lazy;
import org.definelsp.text.Resources;

/** The rules that are rows of {@code trial-design.tsv}, whose head explains them. */
final class TrialDesign {
  private static final Lazy<List<Row>> ROWS =
      new Lazy<>(
          () ->
              Resources.table("rules/trial-design.tsv", 9).stream()
                  .map(
                      cells ->
                          new Row(
                              cells.get(0),
                              cells.get(1),
                              cells.get(2).equals("error"),
                              Pattern.compile(cells.get(3)),
                              cells.get(4),
                              cells.get(5),
                              cells.get(6),
                              cells.get(7),
                              cells.get(8)))
                  .toList());

  private TrialDesign() {}

  private record Row(
      String id,
      String models,
      boolean error,
      Pattern datasets,
      String kind,
      String columns,
      String argument,
      String exempt,
      String fault) {}

  static void check(DataFolder folder, Findings findings) {
    for (Row row : ROWS.get()) {
      folder
          .tabulations()
          .filter(
              data ->
                  row.datasets.matcher(data.id()).matches()
                      && (row.models.isEmpty() || folder.is(Model.valueOf(row.models))))
          .forEach(
              data -> {
                List<String> columns =
                    Resources.words(
                        row.columns.replace(
                            "--", data.id().substring(0, Math.min(2, data.id().length()))));
                List<String> names = columns.stream().map(name -> name.replace("?", "")).toList();
                if (columns.stream().allMatch(name -> name.endsWith("?") || data.has(name))) {
                  data.report(
                          findings,
                          names.stream().filter(data::has).findFirst().orElse(""),
                          faults(folder, data, row, names),
                          data.id() + " " + row.fault)
                      .ifPresent(finding -> finding.aliases(row.id).errorOnlyIf(row.error));
                }
              });
    }
  }

  private static List<Answer.Found> faults(
      DataFolder folder, Data data, Row row, List<String> names) {
    String[] columns = names.toArray(String[]::new);
    Pattern exempt = Pattern.compile(row.exempt.isEmpty() ? "(?!)" : row.exempt);
    Predicate<List<String>> counts = values -> !exempt.matcher(String.join(";", values)).matches();
    if (row.kind.equals("unique")) {
      return data.repeated(names).found().stream()
          .filter(found -> counts.test(found.values()))
          .toList();
    }
    if (row.kind.equals("never")) {
      Pattern wrong = Pattern.compile(row.argument);
      return data.where(
              row.id,
              values -> wrong.matcher(String.join(";", values)).matches() && counts.test(values),
              columns)
          .found();
    }
    Answer answer = data.all(columns);
    List<Answer.Found> found =
        answer.found().stream().filter(each -> counts.test(each.values())).toList();
    List<String> other = Resources.words(row.argument);
    return switch (row.kind) {
      case "decides" -> {
        Map<List<String>, String> first = new HashMap<>();
        yield found.stream()
            .filter(
                each ->
                    !each.values().get(columns.length - 1).isEmpty()
                        && !each.values().get(columns.length - 2).isEmpty()
                        && first.putIfAbsent(each.values().subList(0, columns.length - 1), "")
                            != null)
            .toList();
      }
      case "in" -> {
        String[] theirs = other.subList(1, other.size()).toArray(String[]::new);
        Optional<Set<List<String>>> known =
            folder
                .get(other.get(0), theirs)
                .map(target -> target.all(theirs))
                .filter(Answer::complete)
                .map(Answer::values);
        int from = row.columns.startsWith("TXPARMCD") ? 1 : 0;
        yield found.stream()
            .filter(
                each ->
                    !each.values().get(from).isEmpty()
                        && known.isPresent()
                        && !known.get().contains(each.values().subList(from, from + theirs.length)))
            .toList();
      }
      case "each has" -> {
        Set<String> having =
            found.stream()
                .filter(each -> each.values().get(1).equals(row.argument))
                .map(Answer.Found::value)
                .collect(Collectors.toCollection(HashSet::new));
        yield found.stream()
            .filter(each -> answer.complete() && having.add(each.value()))
            .map(each -> new Answer.Found(List.of(each.value()), each.first(), 1))
            .toList();
      }
      case "some has" ->
          answer.complete() && !answer.values().contains(other)
              ? found.stream().limit(1).map(each -> new Answer.Found(List.of(""), 1, 1)).toList()
              : List.of();
      case "needs" -> folder.datasets().containsKey(row.argument) ? List.of() : found;
      default -> throw new IllegalStateException(row.kind);
    };
  }
}
