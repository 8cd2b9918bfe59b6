package org.definelsp.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.definelsp.records.ConformanceCases;
import org.definelsp.records.GeneratedStudy;

/** The benchmark's rows for the rules about records. */
final class RecordRuns {
  private static final int SUBJECTS = 300_000 / GeneratedStudy.RECORDS_A_SUBJECT;

  private RecordRuns() {}

  /**
   * @param baseline its whole process on the 0.6 MB file
   */
  static void measure(Path work, double baseline) throws Exception {
    Path study = GeneratedStudy.write(work.resolve("records"), SUBJECTS);
    Path large = GeneratedStudy.write(work.resolve("records10"), 10 * SUBJECTS);
    Object[] withOpen = {"--rules", ConformanceCases.rules("sdtm")};
    double without = check(5, study, "--ignore", "record-,data-trial-design");
    double builtIn = check(5, study);
    double all = check(5, study, withOpen);
    Measures.row(
        "300,000 records, built-in rules; baseline has no record rules", builtIn, without, 3);
    Measures.row("the same with CDISC's SDTM rules too", all, without, 3);
    Measures.row("the same; baseline is Xerces' whole process", all, baseline, 10);
    Measures.row(
        "ten times the records, all rules, 512 MB heap", check(3, large, withOpen), all, 10);
  }

  private static double check(int runs, Path study, Object... options) throws Exception {
    Object[] command =
        Stream.concat(
                Stream.of(
                    "env",
                    "JDK_JAVA_OPTIONS=-Xmx512m",
                    Measures.LSP,
                    "check",
                    "--standard",
                    "sdtmig-3.4",
                    study),
                Stream.of(options))
            .toArray();
    return Measures.median(
        runs,
        () ->
            Measures.time(
                () ->
                    assertThat(Measures.run(command))
                        .contains("Checked 11 files")
                        .doesNotContain("internal-error", "file-unreadable", "data-not-checked")));
  }
}
