package org.definelsp.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.definelsp.Project;
import org.definelsp.text.Edit;
import org.definelsp.text.Resources;
import org.definelsp.text.Source;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs every example and case, and holds the rules' pages to what the rules do. */
class RulesTest {
  @TestFactory
  Stream<DynamicTest> eachRuleHasItsCasesAndItsPage(@TempDir Path scratch) {
    boolean update = System.getProperty("docs.update") != null;
    return Catalog.ids().stream()
        .filter(id -> id.startsWith(System.getProperty("rules", "")))
        .map(
            id ->
                dynamicTest(
                    id,
                    () -> {
                      RuleFiles.verifyCases(id, scratch, update);
                      RuleFiles.verifyCoverage(Catalog.find(id).orElseThrow());
                      RuleFiles.verifyPage(RuleBook.rule(id));
                    }));
  }

  @Test
  void eachFileOfCasesAndEachLineOfTheOrderIsOfARule() {
    assertThat(Project.filesIn(CaseFile.FOLDER))
        .filteredOn(file -> !file.endsWith("README.md"))
        .containsExactlyInAnyOrderElementsOf(Catalog.ids().stream().map(CaseFile::of).toList());
    assertThat(Catalog.ids())
        .containsAll(
            Resources.table("rules/order.txt", 1).stream().map(row -> row.get(0)).toList());
  }

  @Test
  void everyPublishedIdHasARuleOrAReason() {
    assertThat(
            PublishedId.all().stream()
                .filter(id -> RuleBook.find(id.id()).isEmpty() == id.gap().isEmpty())
                .map(PublishedId::id))
        .isEmpty();
    for (String list : List.of("p21-define", "cdisc-define")) {
      List<String> ids =
          Project.read(Project.shared("rules/" + list + ".tsv"))
              .text()
              .lines()
              .skip(1)
              .map(line -> line.split("\t")[0])
              .toList();
      assertThat(ids).allMatch(id -> PublishedId.of(id).isPresent());
      assertThat(ids.stream().filter(id -> !RuleBook.find(id).isEmpty()).count())
          .isGreaterThanOrEqualTo((long) Math.ceil(0.95 * ids.size()));
    }
  }

  @Test
  void theSoundStudiesHaveNoError() {
    assertThat(
            Fixtures.USUAL.stream()
                .map(Fixtures::named)
                .filter(folder -> !folder.endsWith("old"))
                .flatMap(folder -> Project.filesIn(folder).stream())
                .flatMap(file -> Project.check(file).stream())
                .filter(finding -> finding.severity() == Severity.ERROR)
                .map(Finding::message))
        .isEmpty();
  }

  @Test
  void aRuleThatThrowsBecomesOneFindingAndTheOthersRun() {
    Subject subject = () -> Source.of(Path.of("define.xml"), "<ODM/>").firstLine();
    Family<Subject> family =
        new Family<>(
            scope -> List.of(subject),
            List.of(
                new Check<>(
                    "xml-tag",
                    (each, findings) -> {
                      throw new IllegalStateException();
                    }),
                new Check<>(
                    "xml-quote", (each, findings) -> findings.at(each.location(), "Found"))));

    List<Finding> found = family.run(null, () -> {});

    assertThat(found).extracting(Finding::rule).containsExactly("internal-error", "xml-quote");
    assertThat(found.get(0).message()).contains("The rule xml-tag failed");
  }

  @Test
  void aFaultInManyPlacesIsOneFindingWhoseFixMendsAll() {
    Source sound = Project.read(Project.STUDY.resolve("define.xml"));
    Source broken =
        Source.of(sound.path(), sound.text().replace("Mandatory=\"No\"", "Mandatory=\"no\""));

    List<Finding> found =
        Project.check(broken).stream()
            .filter(finding -> finding.rule().equals("schema-invalid-value"))
            .toList();

    assertThat(found).hasSize(1);
    assertThat(found.get(0).count()).isEqualTo(sound.text().split("Mandatory=\"No\"").length - 1);
    assertThat(Edit.apply(broken.text(), found.get(0).fixes().get(0).edits()))
        .isEqualTo(sound.text());
  }
}
