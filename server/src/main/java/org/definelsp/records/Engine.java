package org.definelsp.records;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.definelsp.Internal;
import org.definelsp.records.Obstacle.Cause;
import org.definelsp.text.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Runs rules on datasets whose records have been read. The rules share the columns, indexes and
 * joins, and run side by side.
 */
@Internal
public final class Engine {
  private final Tables tables;
  private final Predicate<Input> isTarget;

  /**
   * What a run found.
   *
   * @param obstacles for each rule that could not run on some dataset, why
   * @param failures the rules that brought out a fault of this program
   */
  public record Result(
      List<Hit> hits,
      Map<Declaration, Set<Obstacle>> obstacles,
      Map<Declaration, Throwable> failures) {}

  private static final class Task {
    final Declaration rule;
    final List<Table> tables;
    final List<Hit> hits = new ArrayList<>();
    final Set<Obstacle> obstacles = new LinkedHashSet<>();
    @Nullable Throwable failure;

    Task(Declaration rule, List<Table> tables) {
      this.rule = rule;
      this.tables = tables;
    }
  }

  /**
   * @param isTarget the other datasets are only looked into
   */
  public Engine(Material material, Predicate<Input> isTarget) {
    this.tables = new Tables(material);
    this.isTarget = isTarget;
  }

  /** On this thread. */
  public Result run(List<Declaration> rules) {
    List<Task> tasks = plan(rules);
    tasks.forEach(this::perform);
    return result(tasks);
  }

  /**
   * On all processors.
   *
   * @param progress is told how far it has come, and may throw to cancel
   */
  public Result runInParallel(List<Declaration> rules, Consumer<String> progress) {
    List<Task> tasks = plan(rules);
    AtomicInteger begun = new AtomicInteger();
    Workers.each(
        tasks,
        task -> {
          progress.accept(
              "Checking "
                  + task.tables.get(0).first().file()
                  + ": "
                  + 100 * begun.getAndIncrement() / tasks.size()
                  + "% of all checks");
          perform(task);
        });
    Result result = result(tasks);
    Set<Declaration> planned = tasks.stream().map(task -> task.rule).collect(Collectors.toSet());
    for (Declaration rule : rules.stream().filter(Declaration::isASponsors).toList()) {
      Set<Obstacle> slips = Slips.namedInVain(rule, planned.contains(rule), tables);
      if (!slips.isEmpty()) {
        result.obstacles.putIfAbsent(rule, slips);
      }
    }
    return result;
  }

  /** Dataset by dataset, so that an index is used while it is at hand. */
  private List<Task> plan(List<Declaration> rules) {
    Map<Boolean, List<Declaration>> aboutTheStudy =
        rules.stream().collect(Collectors.partitioningBy(rule -> rule.kind.isAboutTheStudy()));
    List<Task> tasks = new ArrayList<>();
    for (Table domain : tables.domains) {
      List<Table> files =
          tables.files.stream()
              .filter(
                  file -> domain.parts.stream().anyMatch(part -> part.name().equals(file.name())))
              .toList();
      for (Declaration rule : aboutTheStudy.getOrDefault(false, List.of())) {
        boolean together =
            rule.kind == Kind.RECORDS && rule.needsRecords && rule.dialect != Dialect.SDTM;
        for (Table table : together ? List.of(domain) : files) {
          if (rule.reach.covers(table) && table.parts.stream().anyMatch(isTarget)) {
            tasks.add(new Task(rule, List.of(table)));
          }
        }
      }
    }
    for (Declaration rule : aboutTheStudy.getOrDefault(true, List.of())) {
      List<Table> covered = tables.files.stream().filter(rule.reach::covers).toList();
      if (!covered.isEmpty()) {
        tasks.add(new Task(rule, covered));
      }
    }
    return tasks;
  }

  /** A rule about the study is tried on each of its datasets, until it is found broken. */
  private void perform(Task task) {
    try {
      for (int i = 0; i < task.tables.size() && task.hits.isEmpty(); i++) {
        apply(task, task.tables.get(i));
      }
    } catch (CancellationException e) {
      throw e;
    } catch (UncheckedIOException e) {
      task.obstacles.add(
          new Obstacle(
              Cause.NO_ROOM, "room in the folder " + System.getProperty("java.io.tmpdir")));
    } catch (OutOfMemoryError e) {
      task.obstacles.add(
          new Obstacle(Cause.NO_ROOM, "memory; allow more with JAVA_TOOL_OPTIONS=-Xmx4g"));
    } catch (RuntimeException | StackOverflowError e) {
      task.failure = e;
    }
  }

  private void apply(Task task, Table table) {
    Declaration rule = task.rule;
    if (rule.obstacle().isPresent()) {
      task.obstacles.add(rule.obstacle().get());
      return;
    }
    if (rule.needsDefine && tables.material.define().isEmpty()) {
      task.obstacles.add(new Obstacle(Cause.NO_DEFINE, ""));
      return;
    }
    // That a define.xml leaves a dataset out is one fault, not one for each variable.
    if (rule.needsDefine && rule.kind == Kind.VARIABLES && !table.isDescribed()) {
      return;
    }
    attempt(
        task,
        () -> {
          for (Names names : instances(rule, table)) {
            if (mayApply(rule, table, names)) {
              Frames.of(rule, table, tables)
                  .forEach(made -> attempt(task, () -> evaluate(task, table, made, names)));
            }
          }
        });
  }

  private void evaluate(Task task, Table table, Frames.Made made, Names names) {
    Evaluation evaluation = new Evaluation(task.rule, tables, table, made.frame(), names);
    task.hits.addAll(Hits.of(evaluation, made, evaluation.breaches()));
  }

  private static void attempt(Task task, Runnable work) {
    try {
      work.run();
    } catch (Obstacle.Stop e) {
      if (e.obstacle.cause() != Cause.ABSENT_VARIABLE) {
        task.obstacles.add(e.obstacle);
      }
    }
  }

  private static List<Names> instances(Declaration rule, Table table) {
    if (rule.pattern.isEmpty()) {
      return List.of(new Names(table.prefix(), Map.of()));
    }
    List<Names> all = new ArrayList<>();
    for (String variable : table.variables()) {
      rule.pattern
          .get()
          .in(variable)
          .ifPresent(letters -> all.add(new Names(table.prefix(), letters)));
    }
    return all;
  }

  /**
   * A rule about variables of the domain that this dataset lacks needs no join, and misses none.
   */
  private static boolean mayApply(Declaration rule, Table table, Names names) {
    return rule.kind != Kind.RECORDS
        || !(rule.check instanceof Clause.All all)
        || all.clauses().stream()
            .noneMatch(
                clause ->
                    clause instanceof Clause.Condition condition
                        && !condition.operator().equals("not_exists")
                        && condition.name().startsWith("--")
                        && !Names.isOptional(condition.name())
                        && !table.variables().contains(names.of(condition.name()))
                        && rule.matches().stream()
                            .noneMatch(match -> match.text("Name").startsWith("SUPP")));
  }

  private Result result(List<Task> tasks) {
    List<Hit> hits = new ArrayList<>();
    Map<Declaration, Set<Obstacle>> obstacles = new LinkedHashMap<>();
    Map<Declaration, Throwable> failures = new LinkedHashMap<>();
    Set<Declaration> broken = new HashSet<>();
    for (Task task : tasks) {
      if (!task.hits.isEmpty()
          && (task.rule.sensitivity != Declaration.Sensitivity.STUDY || broken.add(task.rule))) {
        task.hits.stream().filter(hit -> isTarget.test(hit.dataset())).forEach(hits::add);
      }
      task.obstacles.forEach(
          obstacle ->
              obstacles.computeIfAbsent(task.rule, first -> new LinkedHashSet<>()).add(obstacle));
      if (task.failure != null) {
        failures.putIfAbsent(task.rule, task.failure);
      }
    }
    return new Result(hits, obstacles, failures);
  }
}
