package org.definelsp.rules.data;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.dataset.Answer;
import org.definelsp.dataset.Header;
import org.definelsp.dataset.Question;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Scope;
import org.definelsp.rules.Spread;
import org.definelsp.rules.Wording;
import org.definelsp.study.DatasetFile;
import org.definelsp.study.Field;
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

  /** One finding for all the records that have a fault, whose message ends with some of them. */
  @CanIgnoreReturnValue
  Optional<Findings.Draft> report(
      Findings findings,
      Fault fault,
      String column,
      List<Answer.Found> found,
      Object... arguments) {
    if (found.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        findings
            .report(
                fault, file.location(found.get(0).first(), column), withExamples(arguments, found))
            .about(column)
            .records(recordsIn(found), listing(fault, column, found, arguments)));
  }

  /** The same, on the value that makes the claim. Different claims are never folded together. */
  @CanIgnoreReturnValue
  Optional<Findings.Draft> contradict(
      Findings findings,
      Fault fault,
      Field claim,
      String column,
      List<Answer.Found> found,
      Object... arguments) {
    if (found.isEmpty()) {
      return Optional.empty();
    }
    long first = found.get(0).first();
    return Optional.of(
        findings
            .report(fault, claim.location(), withExamples(arguments, found))
            .about(id() + "." + column + " " + claim.text())
            .cause(Arrays.toString(arguments))
            .records(recordsIn(found), listing(fault, column, found, arguments))
            .related(file.location(first, column), "Record " + first));
  }

  Spread.RecordList listing(
      Fault fault, String column, List<Answer.Found> found, Object[] arguments) {
    return new Each(file, column, found, fault.message(), List.of(arguments));
  }

  private static long recordsIn(List<Answer.Found> found) {
    return found.stream().mapToLong(Answer.Found::count).sum();
  }

  /** The records of one finding. */
  private record Each(
      DatasetFile file,
      String column,
      List<Answer.Found> found,
      String message,
      List<Object> arguments)
      implements Spread.RecordList {
    @Override
    public List<Finding.Related> list() {
      return file.scans().each(found).stream()
          .map(
              each -> {
                Object[] all =
                    Stream.concat(
                            arguments.stream(),
                            Stream.of(example(each, true) + " of " + file.source().fileName()))
                        .toArray();
                return new Finding.Related(
                    file.location(each.first(), column), Wording.sentence(message.formatted(all)));
              })
          .toList();
    }
  }

  private Object[] withExamples(Object[] arguments, List<Answer.Found> found) {
    Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
    all[arguments.length] = examples(found);
    return all;
  }

  private String examples(List<Answer.Found> found) {
    long records = recordsIn(found);
    return found.stream()
            .limit(MOST_SHOWN)
            .map(each -> example(each, each.equals(found.get(0))))
            .collect(Collectors.joining(", "))
        + " of "
        + fileName()
        + (records > Math.min(MOST_SHOWN, found.size()) ? " (" + records + " records in all)" : "");
  }

  /** Long combinations are spelled out only once. */
  private static String example(Answer.Found found, boolean first) {
    List<String> values = found.values();
    String place = "record " + found.first();
    if (values.stream().allMatch(String::isEmpty) || (values.size() > 2 && !first)) {
      return place;
    }
    return values.stream().map(Words::quote).collect(Collectors.joining(" / ")) + " in " + place;
  }

  String fileName() {
    return file.source().fileName();
  }

  List<Header.Column> textColumns() {
    return file.header().columns().stream().filter(column -> !column.numeric()).toList();
  }
}
