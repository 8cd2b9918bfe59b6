package org.definelsp.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import org.definelsp.Project;
import org.definelsp.rules.InlineFiles;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.Guides;
import org.definelsp.standards.Model;
import org.definelsp.standards.Release;
import org.definelsp.standards.Terminology;
import org.definelsp.study.DatasetFile;
import org.definelsp.text.Lazy;

/** However a rule's file is damaged, the reader and the engine say so and do not fail. */
class RuleFileProperties {
  private static final String SOUND =
      """
      Core: {Id: OWN}
      Sensitivity: Group
      Grouping_Variables: [USUBJID]
      For: '*SEQ'
      Scope: {Domains: {Include: [AE, SUPP--]}, Classes: {Exclude: [FINDINGS]}}
      Match Datasets:
        - {Name: DM, Keys: [USUBJID]}
      Operations:
        - {id: $n, operator: record_count, domain: AE, group: [USUBJID], filter: {AETERM: R%}}
        - {id: $all, operator: distinct, name: AETERM}
        - {id: $rest, operator: minus, name: $all, subtract: [RASH]}
      Check:
        any:
          - {name: $n, operator: greater_than, value: 1}
          - not: {name: --TERM, operator: prefix_matches_regex, prefix: 2, value: '^(R|C)[A-Z]+'}
          - {name: '*SEQ', operator: target_is_not_sorted_by, within: USUBJID, value: [{name: AETERM}]}
          - {name: AETERM, operator: is_not_unique_set, value: [USUBJID, $rest]}
      Outcome: {Message: '{*SEQ} is wrong for {$n}', Output Variables: [AETERM, $rest, DM.SEX]}
      """;
  private static final Material STUDY = study();

  private static Material study() {
    try {
      Path folder = Files.createTempDirectory("rules");
      InlineFiles.write(
          List.of(
              "= ae.xpt: USUBJID,AESEQ#,AETERM / 1,2,RASH / 1,1,RASH / 2,1,",
              "= dm.xpt: USUBJID,SEX / 1,F"),
          folder);
      List<Input> inputs = new ArrayList<>();
      for (Path path : Project.filesIn(folder)) {
        DatasetFile file = DatasetFile.read(path);
        file.scans().read(bytes -> {});
        inputs.add(
            Input.of(file.id(), file.id(), file.size(), file.header(), file.scans().columns(), ""));
        Files.delete(path);
      }
      Files.delete(folder);
      Terminology terms =
          new Terminology(Model.SDTM, Optional.empty(), Release.builtIn(Model.SDTM), "");
      return new Material(
          inputs,
          List.of(),
          Optional.empty(),
          new Library(new GuideId(Model.SDTM, "3.4"), Guides.BUILT_IN, new Lazy<>(() -> terms)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Example
  void aFullDiskOrHeapStopsOneRuleAndIsNoFaultOfTheProgram() {
    String needsTerms =
        """
        Core: {Id: TERMS}
        Operations: [{id: $all, operator: codelist_terms, codelists: [SEX]}]
        Check: {name: SEX, operator: is_not_contained_by, value: $all}
        ---
        """;
    List<Declaration> rules = RuleFile.read("own.yaml", needsTerms + SOUND).rules();
    for (Lazy<Terminology> failing :
        List.<Lazy<Terminology>>of(
            new Lazy<>(
                () -> {
                  throw new UncheckedIOException(new IOException());
                }),
            new Lazy<>(
                () -> {
                  throw new OutOfMemoryError();
                }))) {
      Library library = new Library(STUDY.library().guide(), Guides.BUILT_IN, failing);
      Material study = new Material(STUDY.datasets(), List.of(), Optional.empty(), library);

      Engine.Result result = new Engine(study, input -> true).run(rules);

      assertThat(result.obstacles().get(rules.get(0)))
          .extracting(Obstacle::cause)
          .containsExactly(Obstacle.Cause.NO_ROOM);
      assertThat(result.failures()).isEmpty();
      assertThat(result.hits()).hasSize(1);
    }
  }

  @Example
  void theSoundRuleFindsBothSubjects() {
    Engine.Result result =
        new Engine(STUDY, input -> true).run(RuleFile.read("own.yaml", SOUND).rules());

    assertThat(result.hits())
        .singleElement()
        .satisfies(
            hit -> {
              assertThat(hit.records()).hasToString("{1, 3}");
              assertThat(hit.message(0)).isEqualTo("AESEQ is wrong for 2");
            });
  }

  @net.jqwik.api.Property(seed = "20", tries = 1500)
  void aDamagedRuleRunsOrHasAProblemOnALine(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> words = new ArrayList<>(List.of(SOUND.split("\\b")));
    for (int slips = 1 + random.nextInt(2); slips > 0; slips--) {
      words.set(
          random.nextInt(words.size()),
          random.nextBoolean() ? "" : words.get(random.nextInt(words.size())));
    }
    String damaged = String.join("", words);

    RuleFile file = RuleFile.read("own.yaml", damaged);
    Engine.Result result = new Engine(STUDY, input -> true).run(file.rules());

    assertThat(file.rules().size() + file.problems().size()).as(damaged).isPositive();
    assertThat(file.problems())
        .as(damaged)
        .allMatch(problem -> problem.line() >= 1 && problem.line() <= damaged.lines().count() + 2);
    assertThat(result.failures()).as(damaged).isEmpty();
    result.hits().forEach(hit -> assertThat(hit.message(0)).as(damaged).isNotNull());
  }

  @Example
  void aPatternThatReadsNothingCannotHangEither() {
    Regex regex = Regex.of("(a?|b?)".repeat(60) + "c");

    assertThatThrownBy(() -> regex.isIn("", true)).isInstanceOf(Obstacle.Stop.class);
  }
}
