package org.definelsp.workspace;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.definelsp.rules.Catalog;
import org.definelsp.rules.Check;
import org.definelsp.rules.Family;
import org.definelsp.rules.FaultLog;
import org.definelsp.rules.OwnRules;
import org.definelsp.text.Lazy;

/** Runs the rules on a study. */
final class Checker {
  private static final List<Family<?>> FAMILIES = Lazy.list(() -> Catalog.families(false));

  private static final List<Family<?>> ABOUT_ROWS = Lazy.list(() -> Catalog.families(true));

  private final StudyCheck.Engine engine;
  private final Remembered remembered;

  Checker(StudyCheck.Engine engine, Remembered remembered) {
    this.engine = engine;
    this.remembered = remembered;
  }

  /** The engine that has all the rules. */
  static StudyCheck.Engine engine(Scanner scanner, FaultLog log) {
    // The rules load while the first file is read.
    Future<?> unused = CompletableFuture.runAsync(Catalog::all);
    return new StudyCheck.Engine(FAMILIES, ABOUT_ROWS, scanner, new CustomRules(), log);
  }

  static List<String> implementedRules() {
    Stream<String> coded =
        Stream.concat(FAMILIES.stream(), ABOUT_ROWS.stream())
            .flatMap(family -> family.checks().stream())
            .map(Check::rule);
    return Stream.concat(coded, OwnRules.rules().stream()).distinct().toList();
  }

  FaultLog log() {
    return engine.log();
  }

  StudyReader reader(StudyGroup study, Snapshot snapshot) {
    remembered.makeRoom(study, snapshot);
    return new StudyReader(study, remembered.files(), snapshot, remembered.disk());
  }

  /** The findings are not yet folded. The entries that explained one are added to {@code used}. */
  @CanIgnoreReturnValue
  Outcome checkStudy(
      StudyGroup study, Snapshot snapshot, Runnable checkpoint, Set<Explanation> used) {
    return new StudyCheck(
            engine, reader(study, snapshot), remembered.memoryOf(study, snapshot), checkpoint)
        .run(used);
  }
}
