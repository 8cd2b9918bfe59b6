package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/** A study day is wrong, missing or 0, or stands beside a date that has no day. */
final class RecordStudyDay extends DeclaredRule {
  RecordStudyDay() {
    super("record-study-day", Severity.ERROR, "SDTMIG and SENDIG; TCG 4.1.4.1");
  }
}
