package org.definelsp.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.GuideVariable;
import org.definelsp.standards.Guides;
import org.definelsp.standards.Release;
import org.definelsp.standards.SdtmModel;
import org.definelsp.standards.Terminology;
import org.definelsp.standards.TsParameter;

/** A Trial Summary to fill in. */
public final class StartingSummary {
  private StartingSummary() {}

  public static Sheet of(GuideId guide, String study) {
    List<String> columns =
        Guides.BUILT_IN.domain(guide, "TS").orElseThrow().variables().stream()
            .map(GuideVariable::name)
            .toList();
    Terminology terminology =
        new Terminology(guide.model(), Optional.empty(), Release.builtIn(guide.model()), "");
    Map<String, String> known =
        Map.of(
            "SDTIGVER",
            guide.version(),
            "SDTMVER",
            SdtmModel.versionFor(guide.version()).orElse(""),
            "SNDIGVER",
            "SEND IMPLEMENTATION GUIDE VERSION " + guide.version());
    List<List<String>> rows = new ArrayList<>(List.of(columns));
    for (TsParameter parameter : TsParameter.all(guide.model())) {
      if (!parameter.askedBy().matches("|fda-4.3") && !parameter.condition().matches("qt|site")) {
        Map<String, String> cells =
            Map.of(
                "STUDYID",
                study,
                "DOMAIN",
                "TS",
                "TSSEQ",
                "1",
                "TSPARMCD",
                parameter.code(),
                "TSPARM",
                TsParameter.namesOf(parameter.code(), terminology).get(0),
                "TSVAL",
                known.getOrDefault(parameter.code(), ""),
                "TSVCDREF",
                parameter.references().stream().findFirst().orElse(""));
        rows.add(columns.stream().map(column -> cells.getOrDefault(column, "")).toList());
      }
    }
    return new Sheet("TS", rows);
  }
}
