package org.definelsp.rules.data;

import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Severity;
import org.definelsp.rules.SubjectRule;
import org.definelsp.rules.data.DescribedRules.Pair;
import org.definelsp.study.Dataset;
import org.definelsp.study.Field;
import org.definelsp.study.Variable;
import org.definelsp.text.Words;

/** The label of a dataset or variable differs from the one in the dataset's file. */
final class DataLabel extends SubjectRule<Pair> {
  private static final Fault DIFFERS =
      Fault.of("differs", "The label of %s is %s here, but %s in %s.").sometimes("SD1324 SD1325");
  private static final Fault EMPTY =
      Fault.of("empty", "The label of %s is %s here, but empty in %s.")
          .sometimes("SD1324 SD1325")
          .asHabit();

  DataLabel() {
    super(
        "data-label",
        Severity.ERROR,
        "Define-XML; Pinnacle 21",
        DataWalks.DESCRIBED,
        DIFFERS,
        EMPTY);
  }

  @Override
  protected void check(Pair pair, Findings findings) {
    Dataset dataset = pair.dataset();
    compare(
        pair,
        dataset.id(),
        dataset.label(),
        pair.data().file().header().label(),
        "SD1325",
        findings);
    for (Variable variable : pair.shared()) {
      String stored = pair.data().column(variable.id()).label();
      compare(pair, variable.title(), variable.item().label(), stored, "SD1324", findings);
    }
  }

  private static void compare(
      Pair pair, String title, Field written, String stored, String id, Findings findings) {
    String text = written.text().strip().replaceAll("\\s+", " ");
    String actual = stored.strip().replaceAll("\\s+", " ");
    // One that a transport file has cut short is metadata-label-length's.
    boolean cut = stored.length() >= 39 && text.length() > 40 && text.startsWith(actual);
    if (!written.isSet() || text.equals(actual) || cut) {
      return;
    }
    Findings.Draft finding =
        actual.isEmpty()
            ? findings.report(EMPTY, written, title, written.quoted(), pair.fileName())
            : findings
                .report(
                    DIFFERS, written, title, written.quoted(), Words.quote(stored), pair.fileName())
                .fix(written.change(stored, false));
    finding.also(id).about(pair.own(written));
    if (text.equalsIgnoreCase(actual)) {
      finding.severity(Severity.INFO).habitIf(true);
    }
  }
}
