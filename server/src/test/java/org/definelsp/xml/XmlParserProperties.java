package org.definelsp.xml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.xml.parsers.SAXParserFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.xerces.jaxp.SAXParserFactoryImpl;
import org.definelsp.Project;
import org.definelsp.rules.Finding;
import org.definelsp.schema.Grammar;
import org.definelsp.text.Edit;
import org.definelsp.text.Source;
import org.definelsp.text.Span;
import org.definelsp.workspace.Fixer;
import org.definelsp.workspace.Outcome;
import org.definelsp.workspace.Overrides;
import org.definelsp.workspace.Snapshot;
import org.definelsp.workspace.Workspace;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The parser against Xerces, on sound text with random slips in it. */
class XmlParserProperties {
  private static final String SOUND =
      """
      <?xml version="1.0" encoding="UTF-8"?>\r
      <?xml-stylesheet href='a.xsl'?>
      <!-- a comment -->
      <ODM xmlns="urn:odm" xmlns:def="urn:def" xmlns:v='urn:vendor' FileOID="a &amp; b">
        <ItemDef OID="IT.A" Name = 'it&apos;s "A" > B'\r
            def:CommentOID="é😀&#x41;&#10;" v:flag="">
          <Description><TranslatedText xml:lang="en">x &lt; 1 <![CDATA[ <raw> & ]]>two\r
      lines<!-- c --> </TranslatedText></Description>
          <def:Origin Type="CRF"/><v:Note>text <b>bold</b></v:Note>
          <CheckValue> </CheckValue>
        </ItemDef >
      </ODM>
      """;
  private static final List<String> SLIPS =
      List.of(
          "<",
          ">",
          "/",
          "&",
          "\"",
          "'",
          "=",
          " ",
          "\n",
          "\r",
          "-",
          "--",
          "?",
          "!",
          ":",
          ";",
          "]]>",
          "<!--",
          "-->",
          "<?",
          "?>",
          "<![CDATA[",
          "<a>",
          "</a>",
          "<a/>",
          "</ItemDef>",
          "<ItemDef>",
          " x=\"1\"",
          " OID=\"1\"",
          " q:x=\"1\"",
          " xmlns:q=\"urn:q\"",
          "&amp;",
          "&#0;",
          "&#65;",
          "&nbsp;",
          "x",
          "1",
          "é",
          "“",
          "\u0001",
          "\uffff",
          "");

  @Provide
  Arbitrary<String> slipped() {
    return Arbitraries.longs()
        .map(Random::new)
        .map(
            random -> {
              StringBuilder text = new StringBuilder(SOUND);
              for (int slips = 1 + random.nextInt(3); slips > 0 && text.length() > 0; slips--) {
                int at = random.nextInt(text.length());
                int cut = random.nextInt(30) == 0 ? random.nextInt(300) : random.nextInt(3);
                text.replace(
                    at, Math.min(text.length(), at + cut), SLIPS.get(random.nextInt(SLIPS.size())));
              }
              return text.toString();
            });
  }

  @Provide
  Arbitrary<String> soup() {
    return Arbitraries.of(SLIPS).list().ofMaxSize(40).map(parts -> String.join("", parts));
  }

  @Property(seed = "1")
  void agreesWithXerces(@ForAll("slipped") String text) throws Exception {
    compare(text);
  }

  @Property(seed = "2")
  void agreesWithXercesOnNonsense(@ForAll("soup") String text) throws Exception {
    compare(text);
    compare("<a>" + text + "</a>");
  }

  @Property(seed = "3")
  void spansPointAtTheirTextAndFixesApply(@ForAll("slipped") String text) {
    XmlDocument document = parse(text);
    Source source = document.source();
    for (SyntaxProblem problem : document.problems()) {
      assertThat(new Span(0, text.length()).contains(problem.span())).isTrue();
      if (problem.fix() != null) {
        assertThat(Edit.apply(text, problem.fix().edits())).isNotEqualTo(text);
      }
    }
    if (document.root() != null) {
      document
          .root()
          .walk(
              element -> {
                assertThat(
                        element.parent() == null
                            || element.parent().span().contains(element.span()))
                    .isTrue();
                if (!element.isDamaged()) {
                  assertThat(source.text(element.nameSpan())).isEqualTo(element.name().written());
                  assertThat(source.text(element.span())).startsWith("<").endsWith(">");
                }
                for (Attribute attribute : element.attributes()) {
                  assertThat(source.text(attribute.nameSpan()))
                      .isEqualTo(attribute.name().written());
                  String written = source.text(attribute.valueSpan());
                  assertThat(
                          attribute.damaged()
                              || written.matches("(?s).*[&\r\n].*")
                              || written.equals(attribute.value()))
                      .isTrue();
                }
              });
    }
  }

  @Property(tries = 120, seed = "4")
  void noSlipMakesARuleFail(@ForAll long seed) {
    Random random = new Random(seed);
    Source sound = Project.read(Project.ROOT.resolve("examples/broken/define.xml"));
    int at = random.nextInt(sound.text().length());
    Edit slip =
        new Edit(
            sound,
            new Span(
                at,
                Math.min(
                    sound.text().length(), at + random.nextInt(random.nextBoolean() ? 3 : 80))),
            SLIPS.get(random.nextInt(SLIPS.size())));
    Source slipped = Source.of(sound.path(), Edit.apply(sound.text(), List.of(slip)));
    Workspace workspace = new Workspace(Overrides.NONE);
    Function<Snapshot, Outcome> check =
        snapshot -> {
          Outcome outcome = workspace.check(List.of(sound.path()), snapshot, () -> {});
          assertThat(
                  outcome.findings().stream()
                      .filter(finding -> finding.rule().equals("internal-error"))
                      .map(Finding::message))
              .isEmpty();
          return outcome;
        };

    Fixer.fix(Snapshot.DISK.with(slipped), check, true);
  }

  private static void compare(String text) throws Exception {
    XmlDocument document = parse(text);
    Optional<List<String>> expected = xerces(text);
    // Xerces lets a name begin with a colon, and does not read the encoding of decoded text.
    boolean lenient =
        text.matches("(?s).*[<\\s]:.*")
            || text.matches("(?s)[^>]*encoding\\s*=\\s*\"(?!UTF-8\").*");
    if (expected.isPresent() && lenient && !document.isWellFormed()) {
      return;
    }
    assertThat(document.isWellFormed())
        .as("%s", document.problems())
        .isEqualTo(expected.isPresent());
    if (expected.isPresent()) {
      List<String> events = new ArrayList<>();
      describe(document.root(), events);
      assertThat(events).isEqualTo(expected.get());
    }
  }

  private static XmlDocument parse(String text) {
    return XmlParser.parse(Source.of(Path.of("a.xml"), text), Grammar.ANY_VERSION);
  }

  private static void describe(Element element, List<String> events) {
    events.add(element.name().written());
    element.attributes().stream()
        .filter(a -> !a.name().isNamespaceDeclaration())
        .forEach(a -> events.add(a.name().written() + "=" + a.value()));
    element.children().forEach(child -> describe(child, events));
    events.add(element.children().isEmpty() ? element.text() : "");
  }

  private static Optional<List<String>> xerces(String text) throws Exception {
    SAXParserFactory factory = new SAXParserFactoryImpl();
    factory.setNamespaceAware(true);
    List<String> events = new ArrayList<>();
    StringBuilder characters = new StringBuilder();
    try {
      factory
          .newSAXParser()
          .parse(
              new InputSource(new StringReader(text)),
              new DefaultHandler() {
                private boolean leaf;

                @Override
                public void startElement(
                    String uri, String local, String name, Attributes attributes) {
                  events.add(name);
                  IntStream.range(0, attributes.getLength())
                      .forEach(
                          i -> events.add(attributes.getQName(i) + "=" + attributes.getValue(i)));
                  characters.setLength(0);
                  leaf = true;
                }

                @Override
                public void characters(char[] chars, int start, int length) {
                  characters.append(chars, start, length);
                }

                @Override
                public void endElement(String uri, String local, String name) {
                  events.add(leaf ? characters.toString() : "");
                  leaf = false;
                }
              });
      return Optional.of(events);
    } catch (SAXException e) {
      return Optional.empty();
    }
  }
}
