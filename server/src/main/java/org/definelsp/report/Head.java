package org.definelsp.report;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.study.StudyFile;
import org.definelsp.text.Words;
import org.definelsp.workspace.Outcome;
import org.definelsp.workspace.StudyHead;

/** What a report that is sent on says of itself. */
final class Head {
  private Head() {}

  static List<List<String>> of(Report report) {
    List<Outcome.Together> studies = report.outcome().studies();
    Function<Function<StudyHead, List<String>>, String> all =
        part ->
            studies.stream()
                .flatMap(study -> part.apply(study.head().get()).stream())
                .distinct()
                .collect(Collectors.joining("; "));
    String version =
        Objects.requireNonNullElse(Head.class.getPackage().getImplementationVersion(), "");
    return Stream.of(
            List.of("Study", all.apply(StudyHead::names)),
            List.of("Date", LocalDate.now(ZoneId.systemDefault()).toString()),
            List.of("Checked with", ("Define LSP " + version).strip()),
            List.of("Standards", all.apply(StudyHead::standards)),
            List.of("Terminology", all.apply(StudyHead::terminology)),
            List.of("Files", files(report)),
            List.of(
                "Not read in full",
                report.outcome().skipped().stream()
                    .map(file -> report.naming().apply(file.path()) + " (" + file.cause() + ")")
                    .collect(Collectors.joining("; "))))
        .filter(line -> !line.get(1).isEmpty())
        .toList();
  }

  private static String files(Report report) {
    return report.outcome().files().stream()
        .collect(Collectors.groupingBy(StudyFile::kind, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(
            kind ->
                Words.count(
                    kind.getValue(),
                    switch (kind.getKey()) {
                      case DEFINE -> "define.xml file";
                      case TS -> "Trial Summary file";
                      case SPEC -> "spec file";
                      case DATASET -> "dataset file";
                    }))
        .collect(Collectors.joining(", "));
  }
}
