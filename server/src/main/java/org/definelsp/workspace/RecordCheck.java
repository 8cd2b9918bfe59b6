package org.definelsp.workspace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.records.Declaration;
import org.definelsp.records.Engine;
import org.definelsp.records.Hit;
import org.definelsp.records.Material;
import org.definelsp.records.Obstacle;
import org.definelsp.rules.Catalog;
import org.definelsp.rules.DeclaredVariableRule;
import org.definelsp.rules.Descriptions;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Findings;
import org.definelsp.rules.HitReport;
import org.definelsp.rules.OpenRules;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.SameFindings;
import org.definelsp.rules.Scope;
import org.definelsp.rules.Selector;
import org.definelsp.rules.data.DataTrialDesign;
import org.definelsp.rules.data.Submitted;
import org.definelsp.rules.record.RecordNotChecked;
import org.definelsp.study.DatasetFile;
import org.definelsp.study.StudyFile;
import org.definelsp.text.Location;

/**
 * Runs the declared rules on the datasets of a study, and the sets' rules on what has no data yet.
 */
final class RecordCheck {
  private final Scope scope;
  private final Settings settings;
  private final StudyCheck.Engine services;
  private final Runnable checkpoint;
  private final SameFindings same;
  private final List<Finding> others = new ArrayList<>();

  RecordCheck(Scope scope, Settings settings, StudyCheck.Engine services, Runnable checkpoint) {
    this.scope = scope;
    this.settings = settings;
    this.services = services;
    this.checkpoint = checkpoint;
    this.same =
        new SameFindings(
            finding -> new Outcome(scope.study().all().get(), List.of(), 0).placesOf(finding));
  }

  /** The findings of the other rules with these. One of those may take on an open rule's id. */
  List<Finding> with(List<Finding> earlier) {
    List<Submitted> all = Submitted.in(scope);
    reportSelectedInVain();
    if (all.isEmpty() && settings.ruleSets().isEmpty() && others.isEmpty()) {
      return earlier;
    }
    earlier.forEach(finding -> add(finding, Optional.empty()));
    all.forEach(this::check);
    if (!settings.ruleSets().isEmpty()) {
      scope.reviews().stream().filter(this::hasNoData).forEach(this::check);
    }
    return Stream.concat(same.findings().stream(), others.stream()).toList();
  }

  private void reportSelectedInVain() {
    Set<String> missing =
        settings.policy().select().stream()
            .filter(selector -> OpenRules.isOpen(selector.text().toLowerCase(Locale.ROOT)))
            .filter(
                selector ->
                    settings.ruleSets().stream()
                        .flatMap(set -> set.rules().stream())
                        .noneMatch(
                            rule -> selector.matches(OpenRules.idOf(rule), List.of(rule.id()))))
            .map(Selector::text)
            .collect(Collectors.toSet());
    if (!missing.isEmpty()) {
      Findings notes = new Findings(RecordNotChecked.ID);
      scope.study().targets(StudyFile.class).stream()
          .limit(1)
          .forEach(
              file ->
                  RecordNotChecked.reportObstacles(
                      notes,
                      StudyCheck.startOf(file.path()),
                      Map.of(new Obstacle(Obstacle.Cause.NO_SET, ""), missing)));
      others.addAll(notes.all());
    }
  }

  /** One that is not wanted must not swallow an open rule's finding. */
  private void add(Finding finding, Optional<Hit> hit) {
    if (!settings.ruleSets().isEmpty() && settings.policy().wants(finding)) {
      same.add(finding, hit);
    } else {
      others.add(finding);
    }
  }

  private boolean hasNoData(Review review) {
    return review.file().isPresent()
        ? !review.hasDataBeside()
        : scope.study().all(DatasetFile.class).isEmpty();
  }

  private void check(Submitted data) {
    RulePlan plan = new RulePlan(data.guide(), settings);
    plan.addOwn();
    plan.addOpen(rule -> true);
    List<Declaration> rules = plan.rules();
    services
        .scanner()
        .read(
            Stream.concat(data.files().stream(), data.references().stream()).toList(), checkpoint);
    List<DatasetFile> targets =
        data.files().stream().filter(scope.study().targets(DatasetFile.class)::contains).toList();
    Set<String> names = targets.stream().map(DatasetFile::id).collect(Collectors.toSet());
    Material material = data.material(rules.stream().anyMatch(Declaration::needsDefine));
    Engine.Result result =
        new Engine(material, input -> names.contains(input.name()))
            .runInParallel(
                rules,
                state -> {
                  checkpoint.run();
                  services.scanner().tell(state);
                });
    result.hits().stream()
        .filter(hit -> !OpenRules.isOpen(plan.idOf(hit.rule())))
        .forEach(hit -> reportOwn(plan.idOf(hit.rule()), hit, data));
    result.hits().stream()
        .filter(hit -> OpenRules.isOpen(plan.idOf(hit.rule())))
        .forEach(hit -> reportOpen(plan, hit, data));
    Location at = targets.get(0).location();
    Findings notes = new Findings(RecordNotChecked.ID);
    // A Trial Summary on its own has its own rules, and no study around it that could be missed.
    if (!names.equals(Set.of("TS")) || !settings.ruleSets().isEmpty()) {
      RecordNotChecked.reportSets(notes, at, data.guide(), plan.sets(), plan.advice());
      Set<String> withTheirOwnNote =
          targets.stream().map(file -> file.source().fileName()).collect(Collectors.toSet());
      RecordNotChecked.reportObstacles(
          notes,
          at,
          obstacles(plan, List.of(result), each -> !withTheirOwnNote.contains(each.what())));
    }
    others.addAll(notes.all());
    reportFailures(plan, result, at);
  }

  private void reportOwn(String rule, Hit hit, Submitted data) {
    DatasetFile file = data.fileOf(hit);
    // The description has the finding already.
    if (Catalog.find(rule).orElseThrow() instanceof DeclaredVariableRule
        && data.isDescribed(file)) {
      return;
    }
    Findings findings = new Findings(rule);
    if (rule.equals(DataTrialDesign.ID)) {
      DataTrialDesign.report(findings, hit, file, scope);
    } else {
      new HitReport(rule, hit).report(findings, locate(hit, file), Optional.of(file));
    }
    findings.all().forEach(finding -> add(finding, Optional.of(hit)));
  }

  private static Location locate(Hit hit, DatasetFile file) {
    return file.location(hit.count() == 0 ? 0 : hit.record(0), hit.variable());
  }

  private void reportOpen(RulePlan plan, Hit hit, Submitted data) {
    DatasetFile file = data.fileOf(hit);
    List<String> ids = plan.aliasesOf(hit.rule());
    boolean absorbed =
        hit.count() > 0
            ? same.absorbRecords(new HitReport(plan.idOf(hit.rule()), hit), ids, file)
            : same.absorbWhole(
                hit, ids, path -> path.equals(file.path()) || data.isDescribedBy(path));
    if (!absorbed) {
      reportOpen(plan, hit, locate(hit, file), Optional.of(file));
    }
  }

  private void reportOpen(RulePlan plan, Hit hit, Location at, Optional<DatasetFile> file) {
    String rule = plan.idOf(hit.rule());
    Findings findings = new Findings(rule);
    new HitReport(rule, hit)
        .report(findings, at, file)
        .also(String.join(" ", plan.aliasesOf(hit.rule())))
        .severity(OpenRules.severityOf(hit.rule()))
        .hint(() -> OpenRules.caveatOf(hit.rule()));
    others.addAll(findings.all());
  }

  private void check(Review review) {
    if (review.guide().isEmpty()) {
      return;
    }
    RulePlan plan = new RulePlan(review.guide().get(), settings);
    plan.addOpen(
        rule -> rule.isAboutVariables() && (review.file().isPresent() || !rule.needsDefine()));
    List<Declaration> rules = plan.rules();
    if (rules.isEmpty()) {
      return;
    }
    List<Engine.Result> results = new ArrayList<>();
    for (Profile profile : review.profiles().stream().filter(Profile::isWhole).toList()) {
      checkpoint.run();
      Engine.Result result = Descriptions.check(review, profile, rules);
      for (Hit hit : result.hits()) {
        Location at = Descriptions.locate(profile, hit);
        if (!same.absorbWhole(
            hit,
            plan.aliasesOf(hit.rule()),
            path -> path.equals(at.path()) || path.equals(profile.location().path()))) {
          reportOpen(plan, hit, at, Optional.empty());
        }
      }
      reportFailures(plan, result, review.location());
      results.add(result);
    }
    Findings notes = new Findings(RecordNotChecked.ID);
    RecordNotChecked.reportObstacles(
        notes, review.location(), obstacles(plan, results, each -> true));
    others.addAll(notes.all());
  }

  /** A built-in condition goes by its published id. */
  private Map<Obstacle, Set<String>> obstacles(
      RulePlan plan, List<Engine.Result> results, Predicate<Obstacle> worthSaying) {
    Map<Obstacle, Set<String>> rules = new LinkedHashMap<>();
    for (Engine.Result result : results) {
      result
          .obstacles()
          .forEach(
              (rule, obstacles) -> {
                String id = plan.idOf(rule);
                String name =
                    OpenRules.isOpen(id)
                        ? rule.id()
                        : rule.aliases().stream().findFirst().orElse(id);
                if (!id.equals(DataTrialDesign.ID)
                    || settings.policy().wants(RecordNotChecked.ID, List.of())) {
                  obstacles.stream()
                      .filter(worthSaying)
                      .forEach(
                          each -> rules.computeIfAbsent(each, first -> new HashSet<>()).add(name));
                }
              });
    }
    return rules;
  }

  private void reportFailures(RulePlan plan, Engine.Result result, Location at) {
    result
        .failures()
        .forEach(
            (rule, fault) ->
                others.add(services.log().failure(at, "The rule " + plan.idOf(rule), fault)));
  }
}
