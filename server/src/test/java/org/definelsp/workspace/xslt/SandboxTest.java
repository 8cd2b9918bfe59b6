package org.definelsp.workspace.xslt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.definelsp.Project;
import org.definelsp.cli.Run;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Severity;
import org.definelsp.schema.Schemas;
import org.definelsp.study.DefineFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SandboxTest {
  @TempDir Path parent;

  private Path study(String template) throws IOException {
    Path study = Project.copy(Project.STUDY, parent.resolve("study"));
    Files.writeString(parent.resolve("outside.xml"), "<a>SECRET</a>");
    Files.writeString(study.resolve("inside.xml"), "<a>Open</a>");
    Files.writeString(
        study.resolve("define2-1.xsl"),
        "<!DOCTYPE x [<!ENTITY outside SYSTEM '../outside.xml'>]><xsl:stylesheet version='3.0'"
            + " expand-text='yes' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'><xsl:template"
            + " match='/'><p>"
            + template
            + "</p></xsl:template></xsl:stylesheet>");
    return study;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {doc('inside.xml')}{//*:StudyName}|OpenHTN-201
          {doc('../outside.xml')}|may not be read
          {unparsed-text('../outside.xml')}|may not be read
          {collection('..')}|may not be read
          {parse-xml('&lt;!DOCTYPE a [&lt;!ENTITY e SYSTEM "../outside.xml">]>&lt;a>&amp;e;&lt;/a>')}|failed
          [&outside;{environment-variable('PATH')}]|[]
          <xsl:result-document href='written.html'/>|failed
          {1 +}|define2-1.xsl failed
          """)
  void aStylesheetReadsOnlyItsStudyAndWritesNothing(String template, String expected)
      throws IOException {
    Path study = study(template);

    Run run = Run.in(study, "render", "define.xml");

    assertThat(run.out() + run.err()).contains(expected).doesNotContain("SECRET");
    assertThat(study.resolve("written.html")).doesNotExist();
  }

  @Test
  void aStylesheetThatRunsOnIsStopped() throws IOException {
    DefineFile file =
        new DefineFile(
            Project.read(
                study(
                        "<xsl:for-each select='1 to 2000000000'><xsl:if"
                            + " test='random-number-generator(.)?number ="
                            + " 2'>x</xsl:if></xsl:for-each>")
                    .resolve("define.xml")),
            Schemas.BUILT_IN);

    assertThatThrownBy(() -> Rendering.html(file, Duration.ofSeconds(2)))
        .hasMessageContaining("did not end within 2 seconds");
  }

  @Test
  void theBuiltInStylesheetShowsEveryVersion() {
    assertThat(Run.in(Project.STUDY, "render", "define.xml").out())
        .contains("DM: Demographics", "VSTESTCD EQ SYSBP", "Whole years");
    for (String name : List.of("cdisc-sdtm-1.0", "cdisc-adam-arm-2.0", "definer-adam-arm-2.0")) {
      assertThat(Run.in(Project.shared("corpus/define/" + name), "render", "define.xml").out())
          .containsIgnoringCase("<td>Unique Subject Identifier</td>");
    }
  }

  @ParameterizedTest
  @CsvSource({"xslt", "xslt2"})
  void schematronFindingsStandOnTheirSpans(String binding) throws IOException {
    Path study = study("");
    Files.writeString(study.resolve("define-lsp.yaml"), "version: 1\nschematron: own.sch\n");
    Path rules =
        Files.writeString(
            study.resolve("own.sch"),
            """
            <schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="%s">
              <ns prefix="odm" uri="http://www.cdisc.org/ns/odm/v1.3"/>
              <pattern><rule context="odm:MethodDef/@Name">
                <assert id="no-age" role="warning" test="not(starts-with(., 'Age'))">Not <value-of select="."/>.</assert>
              </rule></pattern>
            </schema>\
            """
                .formatted(binding));

    Finding found =
        Project.check(study.resolve("define.xml")).stream()
            .filter(finding -> finding.rule().matches("custom-no-age|config-.*"))
            .findFirst()
            .orElseThrow();

    assertThat(found.message()).isEqualTo("Not Age at consent.");
    assertThat(found.severity()).isEqualTo(Severity.WARNING);
    assertThat(found.location().source().text(found.location().span())).isEqualTo("Age at consent");
    assertThat(Run.check(study, "--ignore", "custom-no-age").messages("").toString())
        .doesNotContain("Not Age");
    assertThat(Run.in(study, "check", "--format", "sarif").out()).contains("custom-no-age");
    Project.replace(rules, "not(", "nut(");
    assertThat(Run.check(study).messages("config-"))
        .singleElement()
        .asString()
        .contains("own.sch were not run", "nut");
  }
}
