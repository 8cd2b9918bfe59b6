package org.definelsp.assist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.Project;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Scope;
import org.definelsp.schema.Schemas;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Ectd;
import org.definelsp.study.OidIndex;
import org.definelsp.text.Edit;
import org.definelsp.text.Location;
import org.definelsp.text.Source;
import org.definelsp.text.Span;
import org.definelsp.workspace.Overrides;
import org.definelsp.workspace.Snapshot;
import org.definelsp.workspace.Workspace;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In each case the typed text replaces a sound one, and "§" is the cursor. */
class AssistantTest {
  private Source source;
  private int cursor;

  private Assistant typing(String file, String old, String typed) {
    Source sound =
        Project.read(
            Project.ROOT
                .resolve(file.startsWith("fixtures") ? "server/src/test/resources" : "examples")
                .resolve(file));
    assertThat(sound.text().contains(old)).as(old).isTrue();
    String text =
        sound
            .text()
            .replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(typed.translateEscapes()));
    cursor = text.indexOf('§');
    source = Source.of(sound.path(), text.replace("§", ""));
    return of(source);
  }

  static Assistant of(Source source) {
    Scope scope =
        new Workspace(Overrides.NONE)
            .scopes(List.of(source.path()), Snapshot.DISK.with(source))
            .get(0);
    return Assistant.of(scope.study().targets().get(0), scope);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          study/define.xml|"MT.AGE"|"MT§"|MT.AGE|MethodOID="MT.AGE"/>|IT.DM.AGE
          study/define.xml|"MT.AGE"/>|"§|MT.DY|MethodOID="MT.DY\\n|CL.SEX
          study/define.xml|Mandatory="No"|Mandatory="§"|Yes|"1" Mandatory="Yes"|Mandatory
          study/define.xml|Mandatory="No"|§|Mandatory|"1" Mandatory="">|ItemOID
          study/define.xml|<MethodDef|<Meth§\\n<MethodDef|MethodDef|<MethodDef OID="" Name=""|ItemRef
          study/define.xml|<MethodDef|§<MethodDef|def:CommentDef|<def:CommentDef OID="">|def:Standards
          study/define.xml|<CheckValue>DIABP|<CheckValue>§|SYSBP|"IT.VS.VSTESTCD">\\n          <CheckValue>SYSBP</CheckValue>|YEARS
          study/define.xml|<EnumeratedItem CodedValue="YEARS"|<EnumeratedItem CodedValue="§"/><EnumeratedItem CodedValue="YEARS"|MONTHS|Name="C29846"|YEARS
          study/define.xml|<ItemDef |<ItemDef OID="IT.AE.X" Name="§"></ItemDef><ItemDef |AESEV|>Severity/Intensity<|VSPOS
          study/ts.csv|DOUBLE BLIND,,C15228,CDISC,2025-03-28|§,,,,|OPEN LABEL|OPEN LABEL,,C49659,CDISC,2025-03-28|PARALLEL
          study/ts.csv|DOUBLE BLIND,,C15228,CDISC,2025-03-28|OP§|OPEN LABEL|OPEN LABEL,,C49659,CDISC,2025-03-28|PARALLEL
          study/ts.csv|RANDQT,Randomization Quotient|§,|DOSU|DOSU,Dose Units,0.5|GLPFL
          study/ts.csv|0.5,,|,§,|NA|Quotient,,NA,|Y
          spec/Variables.csv|24,DM|25,DM,§\\n24,DM|ETHNIC|25,DM,ETHNIC,Ethnicity|AESEV
          spec/Variables.csv|No,,RACE,|No,,§,|RACE|No,,RACE,|MT.AGE
          """)
  void completes(
      String file, String old, String typed, String label, String result, String notOffered) {
    List<Suggestion> found = typing(file, old, typed).suggest(cursor);

    assertThat(found).extracting(Suggestion::label).contains(label).doesNotContain(notOffered);
    Suggestion chosen =
        found.stream().filter(each -> each.label().equals(label)).findFirst().orElseThrow();
    String after =
        Edit.apply(
            source.text(),
            Stream.concat(
                    Stream.of(new Edit(source, chosen.span(), chosen.plainText())),
                    chosen.also().stream())
                .toList());
    assertThat(after.substring(Math.max(0, cursor - 200), Math.min(after.length(), cursor + 400)))
        .contains(result.translateEscapes());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          study/define.xml|"IT.DM.AGE"|"IT.DM§.AGE"|integer, length 3; origin: Derived
          study/define.xml|"IT.DM.AGE"|"IT.DM§.AGE"|SDTMIG 3.4: Age, expected, numeric
          study/define.xml|"CL.SEX"|"§CL.SEX"|F = Female
          study/define.xml|"WC.DIABP"|"§WC.DIABP"|Where VSTESTCD is "DIABP".
          study/define.xml|"MT.AGE" Name="Age at consent"|"MT.AGE§" Name="[a](b) &lt;img>"|\\[a\\](b) \\<img\\>
          study/define.xml|Mandatory=|Manda§tory=|requires it on ItemRef
          study/ts.csv|2025-04-22|2025§-04-22|FDA rejects a study without it
          spec/Variables.csv|,MT.AGE|,MT§.AGE|Whole years
          """)
  void explains(String file, String old, String typed, String words) {
    assertThat(typing(file, old, typed).hover(cursor).orElseThrow().markdown()).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          study/define.xml|"MT.AGE"|"MT§.AGE"|<MethodDef OID="MT.AGE"
          fixtures/adam/define.xml|>ADSL.SAFFL<|>ADSL§.SAFFL<|Name="SAFFL"
          study/ts.csv|2025-04-22|2025§-04-22|Name="TSVAL"
          spec/Variables.csv|,MT.AGE|,MT§.AGE|MT.AGE,Age at consent
          spec/Variables.csv|No,,RACE,|No,,RA§CE,|RACE,Race,C74457
          """)
  void leadsTo(String file, String old, String typed, String line) {
    Location found = typing(file, old, typed).definitions(cursor).get(0);

    assertThat(found.source().text().lines().toList().get(found.line() - 1)).contains(line);
  }

  @Test
  void aSpecsRowAndItsDefinitionLeadToEachOther(@TempDir Path folder) throws IOException {
    Project.copy(Project.STUDY, folder);
    Source spec =
        Project.read(
            Project.copy(Project.ROOT.resolve("examples/spec"), folder.resolve("spec"))
                .resolve("Variables.csv"));

    Location there = of(spec).definitions(spec.text().indexOf("AGE,Age")).get(0);
    Location back = of(there.source()).definitions(there.span().start()).get(0);

    assertThat(there.path()).hasFileName("define.xml");
    assertThat(back.span().start()).isEqualTo(spec.text().indexOf("AGE,Age"));
  }

  @Test
  void theOutlineHintsAndLinksNameThings() {
    Assistant assistant = typing("study/define.xml", "\"MT.AGE\"", "\"§MT.AGE\"");

    assertThat(Symbol.flat(assistant.outline()).map(Symbol::name))
        .contains("AE", "AE.AESER", "CL.SEX");
    assertThat(assistant.hints(new Span(cursor - 80, cursor + 10)))
        .extracting(Assistant.Hint::text)
        .containsExactly("Age at consent");
    assertThat(assistant.links())
        .extracting(Assistant.Link::target)
        .contains(Project.STUDY.resolve("acrf.pdf"));
    assertThatThrownBy(() -> assistant.rename(cursor, "CL.SEX"))
        .hasMessageContaining("already stands for a codelist");
  }

  /** All OIDs are renamed in one go, so that the whole file is checked only twice. */
  @TestFactory
  Stream<DynamicTest> renamingChangesEveryUseAndNoFinding() {
    return Project.filesIn(Project.shared("corpus/define")).stream()
        .filter(file -> Ectd.name(file).equals("define.xml"))
        .map(
            file ->
                dynamicTest(
                    file.toString(),
                    () -> {
                      Source before = Project.read(file);
                      Assistant assistant = of(before);
                      List<OidIndex.Mention> defined =
                          new DefineFile(before, Schemas.BUILT_IN)
                              .content()
                              .orElseThrow()
                              .oids()
                              .definitions();
                      Map<Span, Edit> edits = new HashMap<>();
                      for (OidIndex.Mention definition : defined) {
                        for (Edit edit :
                            assistant.rename(
                                definition.attribute().valueStart(), definition.oid() + "zq")) {
                          assertThat(before.text(edit.span()) + "zq")
                              .isEqualToIgnoringWhitespace(edit.text());
                          edits.put(edit.span(), edit);
                        }
                      }
                      assertThat(edits.size()).isGreaterThanOrEqualTo(defined.size());
                      List<String> after =
                          gist(
                              Source.of(
                                  file,
                                  Edit.apply(before.text(), List.copyOf(edits.values())),
                                  before.encoding()));
                      List<String> earlier = gist(before);
                      assertThat(
                              Stream.concat(
                                  after.stream().filter(each -> !earlier.contains(each)),
                                  earlier.stream().filter(each -> !after.contains(each))))
                          .isEmpty();
                    }));
  }

  private static List<String> gist(Source source) {
    List<Finding> found = Project.check(source);
    // What a broken reference was meant to name is guessed from the spelling, which a rename
    // changes.
    boolean guesses =
        found.stream().anyMatch(finding -> finding.rule().equals("define-unknown-reference"));
    return found.stream()
        .filter(
            finding ->
                !guesses
                    || !finding
                        .rule()
                        .matches("define-(unused-definition|wrong-kind|unknown-reference)"))
        .map(finding -> finding.rule() + " " + finding.location().line() + " " + finding.count())
        .sorted()
        .toList();
  }
}
