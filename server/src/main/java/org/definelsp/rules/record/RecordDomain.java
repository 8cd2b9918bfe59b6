package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/** DOMAIN, RDOMAIN or STUDYID is not that of the dataset or the study. */
final class RecordDomain extends DeclaredRule {
  RecordDomain() {
    super("record-domain", Severity.ERROR, "SDTMIG and SENDIG");
  }
}
