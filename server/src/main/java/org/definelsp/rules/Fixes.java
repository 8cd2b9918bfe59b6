package org.definelsp.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;

/** Chooses edits that can be applied together. */
public final class Fixes {
  private Fixes() {}

  /**
   * The first fix of each finding that is not explained, and safe unless unsafe ones are wanted.
   * One that only a person applies is left out.
   */
  public static List<Fix> of(List<Finding> findings, boolean unsafeToo) {
    return of(findings, unsafeToo, false);
  }

  @Internal
  public static List<Fix> of(List<Finding> findings, boolean unsafeToo, boolean workbooksToo) {
    return findings.stream()
        .filter(finding -> finding.explanation() == null)
        .flatMap(finding -> (workbooksToo ? finding.allFixes() : finding.fixes()).stream().limit(1))
        .filter(fix -> fix.safe() || (unsafeToo && !fix.manual()))
        .toList();
  }

  /** The fix that a report names: the one that {@code --fix} would take, or else a workbook's. */
  @Internal
  public static Optional<Fix> shown(Finding finding) {
    return Stream.concat(finding.fixes().stream(), finding.allFixes().stream()).findFirst();
  }

  /**
   * The edits of as many fixes as do not collide. A fix that is left out waits for the next pass.
   */
  public static List<Edit> compatibleEdits(List<Fix> fixes) {
    return compatible(fixes).stream().flatMap(fix -> fix.edits().stream()).distinct().toList();
  }

  public static List<Fix> compatible(List<Fix> fixes) {
    Claims taken = new Claims();
    List<Fix> chosen = new ArrayList<>();
    // Many findings may share one fix of many edits.
    Set<List<Edit>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Fix fix : fixes) {
      if (seen.add(fix.edits()) && fix.edits().stream().noneMatch(taken::collides)) {
        fix.edits().forEach(taken::add);
        chosen.add(fix);
      }
    }
    return chosen;
  }
}
