package org.definelsp.xml;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.definelsp.Project;
import org.definelsp.rules.Severity;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;
import org.definelsp.text.Source;
import org.definelsp.text.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One slip anywhere in a file is one finding, near the slip, and hides no other finding. */
class RecoveryTest {
  private static final Source SOUND = Project.read(Project.FIXTURES.resolve("adam/define.xml"));

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '`',
      textBlock =
          """
          (?<=="[^"]{1,200})"(?=[ />]) -> ``
          (?<==)"(?=\\w) -> ``
          </[\\w:]+>(?=\\s+<) -> ``
          /(?=>) -> ``
          (?<=["e])>(?=\\s) -> ``
          (?<=</[\\w:]{3})\\w -> Q
          (?<=<[\\w:]{3})\\w(?=[^>]*[^/]>) -> Q
          (?<="en">\\w) -> ` & `
          (?<="en">\\w) -> <LIMIT
          """)
  void everySlipOfAKindIsOneFinding(String where, String slip) {
    List<String> before = messages(SOUND);
    List<MatchResult> places =
        Pattern.compile(where)
            .matcher(SOUND.text())
            .region(SOUND.text().indexOf("<GlobalVariables"), SOUND.text().length())
            .results()
            .toList();
    assertThat(places).isNotEmpty();
    List<String> surprises = new ArrayList<>();
    for (int i = 0; i < places.size(); i += 1 + places.size() / 50) {
      MatchResult place = places.get(i);
      Source slipped =
          Source.of(
              SOUND.path(),
              Edit.apply(
                  SOUND.text(),
                  List.of(new Edit(SOUND, new Span(place.start(), place.end()), slip))));
      List<String> after = new ArrayList<>(messages(slipped));
      after.removeAll(before);
      if (after.size() != 1 || !after.get(0).startsWith("xml-")) {
        surprises.add("\nline " + (SOUND.lines().lineOf(place.start()) + 1) + ": " + after);
      }
    }
    assertThat(surprises.stream().limit(4)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, UTF-8, true",
    "UTF-16LE, UTF-16, true",
    "UTF-16BE, UTF-16, true",
    "UTF-16LE, UTF-16, false",
    "ISO-8859-1, ISO-8859-1, false"
  })
  void aFileInAnyEncodingReadsAndWritesTheSame(String charset, String declared, boolean mark) {
    String text =
        SOUND
            .text()
            .replace("UTF-8", declared)
            .replace("A randomized", "Étude: a randomized")
            .replace("\n", "\r\n");
    byte[] bytes = ((mark ? "\ufeff" : "") + text).getBytes(Charset.forName(charset));

    Source source = Source.decode(SOUND.path(), bytes);

    assertThat(source.text()).isEqualTo(text);
    assertThat(source.encoding().encode(text)).isEqualTo(bytes);
    assertThat(messages(source)).isEqualTo(messages(SOUND));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, UTF-8, ERROR, stop at \"’\"",
    "UTF-8, ISO-8859-1, WARNING, garble \"’\"",
    "windows-1252, windows-1252, WARNING, is none of"
  })
  void bytesThatContradictTheDeclarationAreOneFinding(
      String charset, String declared, Severity severity, String words) {
    byte[] bytes =
        SOUND
            .text()
            .replace("UTF-8", declared)
            .replace("A randomized", "It’s a randomized")
            .getBytes(Charset.forName(charset));

    assertThat(
            Project.check(Source.decode(SOUND.path(), bytes)).stream()
                .filter(finding -> finding.rule().startsWith("xml-")))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.severity()).isEqualTo(severity);
              assertThat(finding.message()).contains(words);
            });
  }

  @Test
  void prefixesAndLayoutChangeNothingAndFixesFollowThem() {
    String text =
        SOUND
            .text()
            .replaceAll("(</?)(?=[A-Z])", "$1odm:")
            .replace("xmlns=", "xmlns:odm=")
            .replace("def:", "d:")
            .replace("xmlns:def", "xmlns:d")
            .replaceAll(">\\s+<", "><")
            .replace("\n", " ");
    assertThat(messages(Source.of(SOUND.path(), text))).isEqualTo(messages(SOUND));

    Source broken =
        Source.of(
            SOUND.path(), text.replace("d:CommentOID=\"COM.JOIN\"", "d:CommentOID=\"OTHER\""));
    Fix create =
        Project.check(broken).stream()
            .flatMap(finding -> finding.fixes().stream())
            .filter(fix -> fix.title().startsWith("Create"))
            .findFirst()
            .orElseThrow();
    assertThat(create.edits().get(0).text())
        .isEqualTo(
            "<d:CommentDef OID=\"OTHER\"><odm:Description><odm:TranslatedText"
                + " xml:lang=\"en\"></odm:TranslatedText></odm:Description></d:CommentDef>");
  }

  @Test
  void aFileThatIsCutShortIsOneFinding() {
    for (int length = SOUND.text().indexOf("<def:Standards");
        length < SOUND.text().indexOf("</MetaDataVersion");
        length += 97) {
      assertThat(messages(Source.of(SOUND.path(), SOUND.text().substring(0, length))))
          .as("at %d", length)
          .singleElement()
          .asString()
          .contains("cut short");
    }
  }

  @Test
  void nestingPastTheLimitIsRefused() {
    assertThat(
            messages(
                Source.of(
                    SOUND.path(), "<?xml version=\"1.0\"?><ODM>" + "<Study>".repeat(100_000))))
        .anyMatch(message -> message.contains("nested more than 500 deep"));
  }

  private static List<String> messages(Source source) {
    return Project.check(source).stream()
        .map(finding -> finding.rule() + ": " + finding.message())
        .toList();
  }
}
