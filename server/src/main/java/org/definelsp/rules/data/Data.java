package org.definelsp.rules.data;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.dataset.Answer;
import org.definelsp.dataset.Header;
import org.definelsp.dataset.Question;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Scope;
import org.definelsp.study.DatasetFile;
import org.definelsp.text.Location;
import org.definelsp.text.Words;

/** A dataset's rows, as rules ask about them. */
record Data(DatasetFile file, Scope scope) {
  private static final int MOST_SHOWN = 3;

  String id() {
    return file.id();
  }

  boolean has(String... columns) {
    return Stream.of(columns).allMatch(file::has);
  }

  /** Every combination of values. */
  Answer all(String... columns) {
    return where("", values -> true, columns);
  }

  Answer where(Object key, Predicate<List<String>> test, String... columns) {
    return scope.ask(file, new Question.Select(List.of(columns), key, test));
  }

  Answer repeated(List<String> columns) {
    return scope.ask(file, new Question.Repeated(columns));
  }

  /** Empty if the rows have not been read. */
  Optional<Answer.Found> longest(String column) {
    return scope.ask(file, new Question.Longest()).found().stream()
        .skip(file.header().indexOf(column))
        .findFirst();
  }

  boolean isEmpty(String column) {
    return longest(column).filter(found -> found.value().isEmpty()).isPresent();
  }

  Header.Column column(String name) {
    return file.header().columns().get(file.header().indexOf(name));
  }

  /** One finding for all the records that have a fault. */
  Optional<Findings.Draft> report(
      Findings findings, String column, List<Answer.Found> found, String fault) {
    return found.stream()
        .findFirst()
        .map(
            first ->
                findings
                    .at(file.location(first.first(), column), "%s: %s.", fault, examples(found))
                    .cause(fault.replaceFirst("^\\S+", "")));
  }

  /** The same, on the line that makes the claim. */
  Optional<Findings.Draft> contradict(
      Findings findings, Location claim, String column, List<Answer.Found> found, String fault) {
    return found.stream()
        .findFirst()
        .map(
            first ->
                findings
                    .at(claim, "%s: %s.", fault, examples(found))
                    .cause(fault)
                    .related(file.location(first.first(), column), "Record " + first.first()));
  }

  private String examples(List<Answer.Found> found) {
    long records = found.stream().mapToLong(Answer.Found::count).sum();
    return found.stream()
            .limit(MOST_SHOWN)
            .map(
                each ->
                    (each.values().stream().allMatch(String::isEmpty)
                                || (each.values().size() > 2 && !each.equals(found.get(0)))
                            ? ""
                            : each.values().stream()
                                    .map(Words::quote)
                                    .collect(Collectors.joining(" / "))
                                + " in ")
                        + "record "
                        + each.first())
            .collect(Collectors.joining(", "))
        + " of "
        + file.source().fileName()
        + (records > Math.min(MOST_SHOWN, found.size()) ? " (" + records + " records in all)" : "");
  }
}
