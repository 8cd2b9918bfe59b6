package org.definelsp.rules.data;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.definelsp.dataset.Header;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.study.Ectd;
import org.definelsp.text.Words;

/** A transport file's text columns are longer than their values need. */
final class DataUnusedLength extends PartRule<DataFolder, Data> {
  private static final Fault TOO_WIDE =
      Fault.of("too-wide", "In %s, %s longer than the longest value: %s.", "SD1082").asHabit();

  DataUnusedLength() {
    super("data-unused-length", Severity.WARNING, "TCG 3.3.3", DataWalks.DATASETS, TOO_WIDE);
  }

  @Override
  protected void check(DataFolder folder, Data data, Findings findings) {
    // The parts of a dataset have the lengths of the whole.
    if (!data.file().header().transport() || Ectd.name(folder.folder()).equals("split")) {
      return;
    }
    // A variable may be as long as its longest value in any dataset, except in SUPP--.
    Collection<Data> users =
        data.id().startsWith("SUPP") ? List.of(data) : folder.datasets().values();
    Map<String, String> wasteful = new LinkedHashMap<>();
    for (Header.Column column : data.textColumns()) {
      int used = used(users, column.name());
      if (column.length() > used) {
        wasteful.put(
            column.name(), column.name() + " (" + column.length() + ", uses " + used + ")");
      }
    }
    if (!wasteful.isEmpty()) {
      String first = wasteful.keySet().iterator().next();
      String howMany = wasteful.size() == 1 ? "1 column is" : wasteful.size() + " columns are";
      findings
          .report(
              TOO_WIDE,
              data.file().location(0, first),
              data.fileName(),
              howMany,
              Words.and(wasteful.values()))
          .about(first);
    }
  }

  /** In bytes. A dataset that has not been read may need any length. */
  private static int used(Collection<Data> datasets, String column) {
    return datasets.stream()
        .filter(data -> data.has(column))
        .mapToInt(
            data ->
                data.longest(column)
                    .map(
                        found -> Math.max(1, found.value().getBytes(StandardCharsets.UTF_8).length))
                    .orElse(Integer.MAX_VALUE))
        .max()
        .orElse(0);
  }
}
