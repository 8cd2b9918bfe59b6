package org.definelsp.standards;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.text.Lazy;
import org.definelsp.text.Resources;

/** The variables that the version of SDTM behind a guide allows in a dataset, in their order. */
@Internal
public final class VariableOrder {
  private static final String NEWEST = "2.0";
  private static final String FIRST_WITH_DATASETS = "1.4";
  private static final Lazy<Map<List<String>, List<Entry>>> ROWS =
      new Lazy<>(
          () ->
              Resources.table("standards/sdtm-order.tsv", 3).stream()
                  .collect(
                      Collectors.toMap(
                          row -> row.subList(0, 2),
                          row ->
                              Resources.words(row.get(2)).stream()
                                  .map(name -> new Entry(name.replace("@", ""), name.endsWith("@")))
                                  .toList())));

  /** The name has "--" for a domain's code. */
  public record Entry(String name, boolean timing) {}

  private VariableOrder() {}

  public static List<Entry> of(
      GuideId guide, String dataset, String datasetClass, boolean associated) {
    String version =
        guide.model() == Model.SEND
            ? guide.version().equals("3.0") ? "1.2" : "1.5"
            : SdtmModel.versionFor(guide.version()).orElse(NEWEST);
    boolean general = SdtmModel.GENERAL_CLASSES.contains(datasetClass);
    List<Entry> common = rows(version, general ? "GENERAL OBSERVATIONS" : dataset);
    List<Entry> all =
        new ArrayList<>(common.stream().filter(entry -> !general || !entry.timing).toList());
    if (associated) {
      all.addAll(Math.min(2, all.size()), rows(version, "ASSOCIATED PERSONS"));
    }
    if (general) {
      List<Entry> own = rows(version, datasetClass);
      if (datasetClass.equals("FINDINGS ABOUT")) {
        List<Entry> findings = rows(version, "FINDINGS");
        // --OBJ follows --TESTCD and --TEST.
        own =
            Stream.of(findings.subList(0, 2), own, findings.subList(2, findings.size()))
                .flatMap(List::stream)
                .toList();
      }
      all.addAll(own);
      common.stream().filter(Entry::timing).forEach(all::add);
    }
    return all;
  }

  /** The tables of the oldest versions have only the classes. */
  private static List<Entry> rows(String version, String group) {
    Map<List<String>, List<Entry>> all = ROWS.get();
    return all.getOrDefault(
        List.of(version, group), all.getOrDefault(List.of(FIRST_WITH_DATASETS, group), List.of()));
  }
}
