package org.definelsp.rules.metadata;

import java.util.List;
import java.util.stream.Stream;
import org.definelsp.rules.Family;
import org.definelsp.rules.Scope;

/** The rules that read the model rather than the XML. */
public final class MetadataRules {
  private MetadataRules() {}

  public static Family<?> family() {
    return new Family<>(
        Scope::reviews,
        Stream.of(
                StandardRules.CHECKS,
                SupportRules.CHECKS,
                StandardLinkRules.CHECKS,
                DatasetRules.CHECKS,
                TransportRules.CHECKS,
                NumberingRules.CHECKS,
                DomainRules.CHECKS,
                NameRules.CHECKS,
                TypeRules.CHECKS,
                GuideRules.CHECKS,
                OriginRules.CHECKS,
                PageRules.CHECKS,
                ValueLevelRules.CHECKS,
                CodelistRules.CHECKS,
                DictionaryRules.CHECKS,
                TabulationRules.CHECKS,
                AnalysisRules.CHECKS,
                ResultRules.CHECKS,
                LinkRules.CHECKS)
            .flatMap(List::stream)
            .toList());
  }
}
