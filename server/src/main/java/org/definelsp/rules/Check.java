package org.definelsp.rules;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.definelsp.text.Location;

/** The code of one rule: a pure function from a subject, such as a define.xml, to findings. */
public record Check<T extends Subject>(String rule, BiConsumer<T, Findings> body) {
  /** An exception becomes one finding that names the rule, so that the other rules still run. */
  public List<Finding> run(T subject) {
    try {
      Findings findings = new Findings(rule);
      body.accept(subject, findings);
      return findings.list(subject::isCoveredBy);
    } catch (RuntimeException | StackOverflowError e) {
      return List.of(failure(subject.location(), "The rule " + rule, e));
    }
  }

  /** The finding for a fault of this program. */
  public static Finding failure(Location location, String what, Throwable cause) {
    Findings findings = new Findings("internal-error");
    String where =
        Arrays.stream(cause.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("org.definelsp"))
            .findFirst()
            .map(frame -> " in " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
    findings.at(
        location,
        "%s failed on this file (%s%s), so its check was not done. Please report this.",
        what,
        cause.getClass().getSimpleName(),
        where);
    return findings.list(alias -> true).get(0);
  }
}
