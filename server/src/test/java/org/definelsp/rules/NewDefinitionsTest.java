package org.definelsp.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.definelsp.Project;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;
import org.definelsp.text.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewDefinitionsTest {
  @ParameterizedTest
  @CsvSource({
    "study, MethodOID, MethodDef", "study, CodeListOID, CodeList",
        "study, def:CommentOID, def:CommentDef", "study, ItemOID, ItemDef",
    "study, ValueListOID, def:ValueListDef", "study, WhereClauseOID, def:WhereClauseDef",
        "study, leafID, def:leaf", "adam, ItemGroupOID, ItemGroupDef",
    "old, def:ComputationMethodOID, def:ComputationMethod", "old, ItemOID, ItemDef"
  })
  void createsTheMissingDefinitionWhereTheSchemaWantsIt(
      String fixture, String attribute, String element) {
    Source sound =
        Project.read(
            (fixture.equals("study") ? Project.STUDY : Project.FIXTURES.resolve(fixture))
                .resolve("define.xml"));
    Source broken =
        Source.of(
            sound.path(),
            sound
                .text()
                .replaceFirst(" " + attribute + "=\"[^\"]*\"", " " + attribute + "=\"NEW.THING\""));
    Fix create =
        Project.check(broken).stream()
            .flatMap(finding -> finding.fixes().stream())
            .filter(fix -> fix.title().startsWith("Create"))
            .findFirst()
            .orElseThrow();

    Source fixed = Source.of(sound.path(), Edit.apply(broken.text(), create.edits()));

    assertThat(fixed.text()).containsPattern("\n {6}<" + element + " O?ID=\"NEW.THING\"");
    assertThat(Project.check(fixed))
        .noneMatch(
            finding ->
                finding.rule().matches("xml-.*|schema-element-order|schema-unexpected-.*")
                    || finding.message().contains("\"NEW.THING\", which is not defined"));
  }
}
