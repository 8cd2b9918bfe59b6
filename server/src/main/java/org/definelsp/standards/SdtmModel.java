package org.definelsp.standards;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.definelsp.text.Lazy;
import org.definelsp.text.Resources;

/** The variables that the SDTM model offers beyond those that a guide lists for a domain. */
public final class SdtmModel {
  /** The classes to which a sponsor may add domains, and whose domains may be split. */
  public static final Set<String> GENERAL_CLASSES =
      Set.of("INTERVENTIONS", "EVENTS", "FINDINGS", "FINDINGS ABOUT");

  private static final Lazy<Map<String, Map<String, Boolean>>> NUMERIC =
      new Lazy<>(
          () ->
              Resources.table("standards/sdtm-model.tsv", 2).stream()
                  .collect(
                      Collectors.toMap(
                          row -> row.get(0),
                          row ->
                              Resources.words(row.get(1)).stream()
                                  .collect(
                                      Collectors.toMap(
                                          name -> name.replace("#", ""),
                                          name -> name.endsWith("#"))))));

  private static final Lazy<List<String>> CODES =
      new Lazy<>(
          () -> Resources.words(Resources.table("standards/domain-codes.tsv", 1).get(0).get(0)));

  private SdtmModel() {}

  /** Whether a variable of the model is numeric; empty if no version has it for this domain. */
  public static Optional<Boolean> isNumeric(String domain, String datasetClass, String variable) {
    List<String> groups =
        !GENERAL_CLASSES.contains(datasetClass)
            ? List.of(domain, "GENERAL OBSERVATIONS", "ASSOCIATED PERSONS")
            : List.of(
                datasetClass,
                datasetClass.startsWith("FINDINGS") ? "FINDINGS" : "",
                "GENERAL OBSERVATIONS",
                "ASSOCIATED PERSONS");
    String general =
        variable.startsWith(domain) ? "--" + variable.substring(domain.length()) : variable;
    return groups.stream()
        .map(group -> NUMERIC.get().getOrDefault(group, Map.of()))
        .map(names -> names.getOrDefault(variable, names.get(general)))
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** Whether the model describes a dataset of this name. */
  public static boolean hasDataset(String name) {
    return NUMERIC.get().containsKey(name);
  }

  /** Whether CDISC has given this code to a domain, in any guide. */
  public static boolean isDomainCode(String code) {
    return CODES.get().contains(code);
  }

  /** The version of the model that a version of SDTMIG is written for. */
  public static Optional<String> versionFor(String guide) {
    return Resources.table("standards/model-versions.tsv", 2).stream()
        .filter(row -> row.get(0).equals(guide))
        .map(row -> row.get(1))
        .findFirst();
  }
}
