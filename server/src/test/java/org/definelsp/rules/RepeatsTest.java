package org.definelsp.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.definelsp.Project;
import org.definelsp.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a report makes of many findings with one cause. */
class RepeatsTest {
  @TempDir Path folder;

  private List<String> after(String regex, String replacement, String rule) throws IOException {
    Path define = Project.copy(Project.STUDY, folder).resolve("define.xml");
    Files.writeString(define, Files.readString(define).replaceAll(regex, replacement));
    return Run.check(folder).messages(rule);
  }

  @Test
  void definitionsThatWereLeftOutAreOneFinding() throws IOException {
    assertThat(after("(?s)<MethodDef .*</MethodDef>", "", "define-unknown-reference")).hasSize(1);
  }

  @Test
  void onePlaceholderInSeveralCodelistsIsOneFinding() throws IOException {
    assertThat(
            after(
                "(?s)(<CodeList OID=\"CL\\.(?:SEX|NY|AGEU)\".*?CodedValue=)\"\\w+\"(.*?)<Alias"
                    + " [^>]*>",
                "$1\"TBD\"$2",
                "terminology-term"))
        .filteredOn(message -> message.contains("is not in"))
        .hasSize(1);
  }

  @Test
  void unusedDefinitionsAreFoldedKindByKind() throws IOException {
    assertThat(after(" MethodOID=\"[^\"]*\"|<CodeListRef [^>]*>", "", "define-unused-definition"))
        .hasSize(3);
  }
}
