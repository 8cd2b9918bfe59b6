package org.definelsp.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.definelsp.Project;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Repeats;
import org.definelsp.rules.Severity;
import org.definelsp.schema.Grammar;
import org.definelsp.text.Source;
import org.definelsp.xml.XmlParser;

/** One slip in a real define.xml, and then all fixes, guesses too. */
class SlipProperties {
  private static final int LARGEST = 700_000;
  private static final Map<Path, Map<String, Long>> IN_USE = new HashMap<>();
  private static final Pattern DEFINITION =
      Pattern.compile(
          "(?s)<(MethodDef|def:ComputationMethod|def:CommentDef|CodeList)\\s[^>]*?\\bOID=\"([^\"]+)\"[^>]*(?<!/)>(.*?)</\\1>");
  private static final Pattern TERM = Pattern.compile("CodedValue=\"[^\"]+\"");
  private static final Pattern WORDS = Pattern.compile("(?<=^|>)[^<>]*\\w[^<>]*(?=<|$)");

  private static final String REFERENCE =
      "\\s(?:def:)?(?:Method|Comment|CodeList|ValueList|WhereClause|Item|ComputationMethod)OID=\"";

  /** Each changes the first group of a match. */
  enum Slip {
    LOST_BRACKET("(<)/?[A-Za-z]", text -> ""),
    LOST_BRACKET_OF_A_REFERENCE("(<)[\\w:]+ [^<>]*OID=", text -> ""),
    LOST_CLOSING_BRACKET("[\\w\"/](>)", text -> ""),
    LOST_SLASH("<(/)", text -> ""),
    LOST_SLASH_OF_AN_EMPTY_TAG("(/)>", text -> ""),
    LOST_CHARACTER("(\\S)", text -> ""),
    LOST_EQUALS_SIGN("(=)\"", text -> ""),
    LOST_LINE(
        "(<(?:ItemRef|CodeListRef|def:ValueListRef|def:WhereClauseRef)\\s[^<>]*/>)", text -> ""),
    LOST_QUOTE("=\"[^\"]*(\")", text -> ""),
    LOST_END_TAG("(</[\\w:]+>)", text -> ""),
    LOST_START_TAG("(<[\\w:]+[^<>]*[^/]>)", text -> ""),
    MISSPELT_ELEMENT("<([\\w:]+)", text -> text + "x"),
    MISSPELT_ATTRIBUTE("\\s([\\w:]*OID)=", text -> text.replace("OID", "")),
    REFERENCE_WITHOUT_PREFIX(REFERENCE + "(\\w+\\.)", text -> ""),
    REFERENCE_WITHOUT_A_WORD(REFERENCE + "\\w+\\.(\\w+\\.)", text -> ""),
    REFERENCE_IN_LOWER_CASE(REFERENCE + "([^\"]+)", text -> text.toLowerCase(Locale.ROOT)),
    MISTYPED_REFERENCE(REFERENCE + "[^\"]*([^\"])\"", text -> ""),
    WRONG_REFERENCE(REFERENCE + "([^\"]+)", text -> "SOMETHING.ELSE"),
    EMPTY_REFERENCE(REFERENCE + "([^\"]+)", text -> ""),
    MISTYPED_DEFINITION("\\sOID=\"([^\"]+)", text -> text + "2"),
    RENAMED_DEFINITION("\\sOID=\"([^\"]+)", text -> "RENAMED"),
    REFERENCE_COMMENTED_OUT(
        "(<(?:ItemRef|CodeListRef|def:ValueListRef)\\s[^<>]*/>)", text -> "<!-- " + text + " -->"),
    LINE_TWICE("(<(?:ItemRef|EnumeratedItem|CodeListRef)\\s[^<>]*/>)", text -> text + text),
    TERM_IN_LOWER_CASE("CodedValue=\"([^\"]+)", text -> text.toLowerCase(Locale.ROOT)),
    MISTYPED_VALUE("\\s(?:DataType|Mandatory|Purpose|Type|Name)=\"([^\"])", text -> "");

    private final Pattern place;
    private final UnaryOperator<String> change;

    Slip(String place, UnaryOperator<String> change) {
      this.place = Pattern.compile(place);
      this.change = change;
    }

    String in(String text, long seed) {
      List<MatchResult> places = place.matcher(text).results().toList();
      if (places.isEmpty()) {
        return text;
      }
      MatchResult at = places.get(new Random(seed).nextInt(places.size()));
      return text.substring(0, at.start(1)) + change.apply(at.group(1)) + text.substring(at.end(1));
    }
  }

  @Provide
  Arbitrary<Path> defines() {
    return Arbitraries.of(
        Project.filesIn(Project.shared("corpus/define")).stream()
            .filter(file -> file.endsWith("define.xml") && file.toFile().length() < LARGEST)
            .filter(file -> XmlParser.parse(Project.read(file), Grammar.ANY_VERSION).isWellFormed())
            .toList());
  }

  @Property(tries = 50, seed = "13", shrinking = ShrinkingMode.OFF)
  void noWorkIsLostAndErrorsDoNotRise(
      @ForAll("defines") Path file, @ForAll Slip slip, @ForAll long seed) {
    Source sound = Project.read(file);
    Snapshot slipped =
        Snapshot.DISK.with(Source.of(file, slip.in(sound.text(), seed), sound.encoding()));
    List<Throwable> faults = new ArrayList<>();
    Workspace workspace =
        new Workspace(
            Overrides.NONE, Scanner.waiting(text -> {}), (path, fault) -> faults.add(fault));
    Function<Snapshot, Outcome> check =
        snapshot -> workspace.check(List.of(file), snapshot, () -> {});
    long before = errors(check.apply(slipped));

    Fixer.Result fixed = Fixer.fix(slipped, check, true);

    assertThat(faults).isEmpty();
    assertThat(errors(fixed.remaining())).isLessThanOrEqualTo(before);
    for (Fixer.Change change : fixed.changes()) {
      String had = change.before().text().toUpperCase(Locale.ROOT);
      String has = change.after().text().toUpperCase(Locale.ROOT);
      IN_USE
          .computeIfAbsent(file, first -> workInUse(sound))
          .forEach(
              (work, times) ->
                  assertThat(count(has, work, times))
                      .as(work)
                      .isGreaterThanOrEqualTo(count(had, work, times)));
    }
  }

  /**
   * The texts of the methods and comments, and the terms, that something refers to, with how often
   * each is there. A term that is misspelt already is left out, as its fix replaces it.
   */
  private static Map<String, Long> workInUse(Source define) {
    Set<String> used =
        Pattern.compile(REFERENCE + "([^\"]+)")
            .matcher(define.text())
            .results()
            .map(match -> match.group(1))
            .collect(Collectors.toSet());
    Set<String> misspelt =
        Repeats.unfold(Project.check(define)).stream()
            .filter(finding -> finding.rule().matches("terminology-(term|extension)"))
            .map(finding -> "CodedValue=\"" + define.text(finding.location().span()) + "\"")
            .collect(Collectors.toSet());
    Map<String, Long> work =
        DEFINITION
            .matcher(define.text())
            .results()
            .filter(definition -> used.contains(definition.group(2)))
            .flatMap(
                definition ->
                    (definition.group(1).equals("CodeList") ? TERM : WORDS)
                        .matcher(definition.group(3))
                        .results()
                        .map(match -> match.group().strip())
                        .distinct())
            .filter(text -> !misspelt.contains(text))
            .collect(
                Collectors.groupingBy(
                    text -> text.toUpperCase(Locale.ROOT), Collectors.counting()));
    assertThat(work.isEmpty())
        .isEqualTo(
            DEFINITION
                .matcher(define.text())
                .results()
                .noneMatch(definition -> used.contains(definition.group(2))));
    return work;
  }

  private static long count(String text, String part, long most) {
    long found = 0;
    for (int at = text.indexOf(part); at >= 0 && found < most; at = text.indexOf(part, at + 1)) {
      found++;
    }
    return found;
  }

  private static long errors(Outcome outcome) {
    return outcome.findings().stream()
        .filter(finding -> finding.severity() == Severity.ERROR)
        .mapToLong(Finding::count)
        .sum();
  }
}
