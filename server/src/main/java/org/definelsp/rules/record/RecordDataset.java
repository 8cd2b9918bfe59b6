package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/** A dataset is empty or of no class, or a study lacks a dataset that it needs. */
final class RecordDataset extends DeclaredRule {
  RecordDataset() {
    super("record-dataset", Severity.WARNING, "SDTMIG and SENDIG; TCG 4.1.1.3");
  }
}
