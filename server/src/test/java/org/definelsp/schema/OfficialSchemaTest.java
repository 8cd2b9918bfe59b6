package org.definelsp.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import org.definelsp.OfficialSchemas;
import org.definelsp.Project;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Severity;
import org.definelsp.study.DefineFile;
import org.definelsp.text.Edit;
import org.definelsp.text.Source;
import org.definelsp.text.Span;
import org.definelsp.xml.Attribute;
import org.definelsp.xml.Element;
import org.definelsp.xml.XmlEdits;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.xml.sax.SAXException;

/**
 * The project's schemas and uniqueness rules against CDISC's schemas, run by the JDK's validator.
 */
class OfficialSchemaTest {
  private static final int MUTATIONS_A_FILE = 100;
  private static final List<String> SPOILT =
      List.of(
          "",
          " ",
          "0",
          "-1",
          "1.5",
          "007",
          "yes",
          "No",
          "Other",
          "text",
          "a b",
          "NINECHARS",
          "2024-13-01T00:00:00",
          "2024-01-01T00:00:00Z",
          "é",
          "%zz",
          "2.1.9");

  static Stream<Path> corpus() {
    return Project.filesIn(Project.shared("corpus/define")).stream();
  }

  @TestFactory
  Stream<DynamicTest> everyRealFileGetsTheOfficialVerdict() {
    return corpus()
        .map(
            file ->
                dynamicTest(
                    file.getParent().getFileName().toString(),
                    () -> {
                      DefineFile define = new DefineFile(Project.read(file), Schemas.BUILT_IN);
                      assertThat(ownComplaint(define).isPresent())
                          .isEqualTo(officialComplaint(define).isPresent());
                    }));
  }

  @Test
  void mutationsOfRealFilesGetTheOfficialVerdict() {
    List<String> disagreements = Collections.synchronizedList(new ArrayList<>());
    AtomicInteger valid = new AtomicInteger();
    AtomicInteger invalid = new AtomicInteger();
    corpus()
        .map(file -> new DefineFile(Project.read(file), Schemas.BUILT_IN))
        .filter(define -> officialComplaint(define).isEmpty())
        .toList()
        .parallelStream()
        .forEach(
            real -> {
              DefineFile sound = thinned(real);
              Map<String, List<Element>> byName = new TreeMap<>();
              sound
                  .xml()
                  .root()
                  .walk(
                      element ->
                          byName
                              .computeIfAbsent(
                                  element.key()
                                      + (element.parent() == null ? "" : element.parent().key()),
                                  first -> new ArrayList<>())
                              .add(element));
              byName.remove("ODM");
              Random random =
                  new Random(real.path().getParent().getFileName().toString().hashCode());
              for (int i = 0; i < MUTATIONS_A_FILE; i++) {
                Element element =
                    i % 20 == 0
                        ? sound.xml().root()
                        : pick(random, pick(random, List.copyOf(byName.values())));
                List<Edit> edits = mutate(random, sound, element);
                DefineFile mutant =
                    new DefineFile(
                        Source.of(sound.path(), Edit.apply(sound.source().text(), edits)),
                        Schemas.BUILT_IN);
                Optional<String> official = officialComplaint(mutant);
                (official.isEmpty() ? valid : invalid).incrementAndGet();
                Optional<String> own = ownComplaint(mutant);
                if (official.isPresent() != own.isPresent()
                    || own.orElse("").contains("in this form or in this place")) {
                  disagreements.add(
                      "\n" + real.path().getParent().getFileName() + ": " + official + " / " + own);
                }
              }
            });
    System.out.println("Mutations: " + valid + " valid, " + invalid + " invalid");
    assertThat(disagreements).isEmpty();
    assertThat(valid.get() + invalid.get()).isGreaterThanOrEqualTo(1000);
    assertThat(Math.min(valid.get(), invalid.get())).isGreaterThan(200);
  }

  @Test
  void theOfficialSchemasCanBeUsedInstead() {
    Schemas official = new Schemas(Project.shared("reference/xsd"));
    corpus()
        .forEach(
            file ->
                assertThat(
                        new DefineFile(Project.read(file), official)
                            .schemaProblems().stream().map(SchemaProblem::message))
                    .containsExactlyElementsOf(
                        new DefineFile(Project.read(file), Schemas.BUILT_IN)
                            .schemaProblems().stream().map(SchemaProblem::message).toList()));
  }

  /** Keeps every twentieth definition of each kind, so that thousands of runs take seconds. */
  private static DefineFile thinned(DefineFile define) {
    Map<String, Integer> seen = new HashMap<>();
    List<Edit> removals =
        define.content().orElseThrow().version().element().children().stream()
            .filter(
                child ->
                    !child.is("def:leaf")
                        && seen.merge(child.key(), 1, Integer::sum) > 3
                        && seen.get(child.key()) % 20 != 0)
            .map(child -> XmlEdits.remove(define.source(), child))
            .toList();
    DefineFile thin =
        new DefineFile(
            Source.of(define.path(), Edit.apply(define.source().text(), removals)),
            Schemas.BUILT_IN);
    return officialComplaint(thin).isEmpty() ? thin : define;
  }

  private static List<Edit> mutate(Random random, DefineFile define, Element element) {
    Source source = define.source();
    String text = source.text(element.span());
    List<Attribute> attributes =
        element.attributes().stream()
            .filter(attribute -> !attribute.name().isNamespaceDeclaration())
            .toList();
    if (!attributes.isEmpty() && (element.parent() == null || random.nextInt(5) < 3)) {
      Attribute attribute = pick(random, attributes);
      String written = source.text(new Span(attribute.start(), attribute.valueEnd() + 1));
      List<String> known =
          List.copyOf(Schemas.grammar(define.version()).type(element.key()).attributes().keySet());
      return switch (random.nextInt(8)) {
        case 0, 1 -> List.of(XmlEdits.removeAttribute(source, attribute));
        case 2 ->
            List.of(
                new Edit(
                    source,
                    attribute.nameSpan(),
                    random.nextBoolean() ? attribute.name().written() + "x" : pick(random, known)));
        case 3 ->
            List.of(
                Edit.insert(source, element.nameSpan().end(), " " + written),
                random.nextBoolean()
                    ? XmlEdits.removeAttribute(source, attribute)
                    : Edit.insert(source, 0, ""));
        case 4 ->
            List.of(
                XmlEdits.setAttribute(source, element, pick(random, known), pick(random, SPOILT)));
        default -> List.of(new Edit(source, attribute.valueSpan(), pick(random, SPOILT)));
      };
    }
    Element sibling = pick(random, element.parent().children());
    return switch (random.nextInt(6)) {
      case 0 -> List.of(XmlEdits.remove(source, element));
      case 1 ->
          XmlEdits.rename(
              source, element, random.nextBoolean() ? element.key() + "x" : sibling.key());
      case 2 -> List.of(Edit.insert(source, element.span().end(), text));
      case 3 -> List.of(XmlEdits.setText(source, element, pick(random, SPOILT)));
      default ->
          List.of(
              Edit.delete(source, element.span()),
              Edit.insert(
                  source,
                  random.nextBoolean() ? sibling.span().start() : sibling.span().end(),
                  text));
    };
  }

  /** Why the project calls the file invalid, leaving out what it adds to the schema on purpose. */
  private static Optional<String> ownComplaint(DefineFile define) {
    return Project.check(define.source()).stream()
        .filter(finding -> finding.severity() == Severity.ERROR)
        .filter(
            finding ->
                switch (finding.rule()) {
                  case "xml-declaration" -> false;
                  case "define-unknown-reference", "define-wrong-kind" ->
                      finding.aliases().contains("DD0015");
                  case "define-duplicate-definition", "define-duplicate-entry" ->
                      define.version() == DefineVersion.V1_0
                          ? !Collections.disjoint(
                              finding.aliases(), List.of("DD0012", "OD0022", "OD0027"))
                          : Collections.disjoint(finding.aliases(), List.of("DD0088", "DD0091"));
                  default -> finding.rule().matches("xml-.*|schema-.*|internal-error");
                })
        .map(Finding::message)
        .findFirst();
  }

  private static Optional<String> officialComplaint(DefineFile define) {
    try {
      OfficialSchemas.of(define.version())
          .newValidator()
          .validate(new StreamSource(new StringReader(define.source().text())));
      return Optional.empty();
    } catch (SAXException | IOException e) {
      return Optional.of(e.getMessage());
    }
  }

  private static <T> T pick(Random random, List<T> all) {
    return all.get(random.nextInt(all.size()));
  }
}
