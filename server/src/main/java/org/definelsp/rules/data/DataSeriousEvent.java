package org.definelsp.rules.data;

import java.util.List;
import java.util.stream.Stream;
import org.definelsp.dataset.Answer;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.text.Resources;

/** A serious adverse event has none of the criteria that make it serious. */
final class DataSeriousEvent extends PartRule<DataFolder, Data> {
  private static final Fault NO_CRITERION =
      Fault.of(
          "no-criterion",
          "AE has serious events with no criterion, such as AESHOSP, set to Y: %s.",
          "SD0009");

  private static final List<String> CRITERIA =
      Resources.words("AESCAN AESCONG AESDISAB AESDTH AESHOSP AESLIFE AESOD AESMIE AESINTV");

  DataSeriousEvent() {
    super(
        "data-serious-event",
        Severity.WARNING,
        "TCG 4.1.1.3",
        DataWalks.domains("AE"),
        NO_CRITERION);
  }

  @Override
  protected void check(DataFolder folder, Data ae, Findings findings) {
    // An AE with no column for any criterion is metadata-serious-criteria's, if it has metadata.
    if (!ae.has("AESER") || (CRITERIA.stream().noneMatch(ae::has) && folder.define().isPresent())) {
      return;
    }
    String[] columns = Stream.concat(Stream.of("AESER"), CRITERIA.stream()).toArray(String[]::new);
    // The only Y is that of AESER. Ten flags would crowd the message, so it names only the records.
    List<Answer.Found> records =
        ae.where("serious", values -> values.lastIndexOf("Y") == 0, columns).found().stream()
            .map(found -> new Answer.Found(List.of(""), found.first(), found.count()))
            .toList();
    ae.report(findings, NO_CRITERION, "AESER", records);
  }
}
