package org.definelsp.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.definelsp.Internal;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Severity;
import org.definelsp.xml.XmlText;

/** Findings as JUnit XML: a suite for each file, and a case for each finding. */
public final class JunitReport {
  private final Report report;
  private final Set<Severity> failing;
  private final References references;
  private final XMLStreamWriter xml;

  private JunitReport(Report report, Set<Severity> failing, Writer out) throws XMLStreamException {
    this.report = report;
    this.failing = failing;
    this.references = new References(out);
    this.xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(references);
  }

  /** A finding that does not fail the run is a skipped case. */
  public static String of(Report report, Set<Severity> failing) {
    return printable(report, failing).text();
  }

  @Internal
  public static Printable printable(Report report, Set<Severity> failing) {
    return out -> {
      try {
        new JunitReport(report, failing, out).suites();
      } catch (XMLStreamException e) {
        throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
      }
    };
  }

  private void suites() throws XMLStreamException {
    Map<Path, List<Finding>> byFile = new LinkedHashMap<>();
    report.outcome().files().forEach(file -> byFile.put(file.path(), new ArrayList<>()));
    for (Finding finding : report.findings()) {
      byFile.computeIfAbsent(finding.location().path(), first -> new ArrayList<>()).add(finding);
    }
    xml.writeStartDocument("UTF-8", "1.0");
    start(0, "testsuites");
    attribute("name", "Define LSP");
    for (Map.Entry<Path, List<Finding>> file : byFile.entrySet()) {
      suite(report.naming().apply(file.getKey()), file.getValue());
    }
    end(0);
    newLine(0);
    xml.flush();
  }

  private void suite(String name, List<Finding> findings) throws XMLStreamException {
    long failures = findings.stream().filter(this::fails).count();
    start(1, "testsuite");
    attribute("name", name);
    attribute("tests", String.valueOf(Math.max(1, findings.size())));
    attribute("failures", String.valueOf(failures));
    attribute("errors", "0");
    attribute("skipped", String.valueOf(findings.size() - failures));
    if (findings.isEmpty()) {
      empty(2, "testcase");
      attribute("classname", name);
      attribute("name", "no findings");
    }
    // Services keep only one case of a name.
    Map<String, Integer> taken = new HashMap<>();
    for (Finding finding : findings) {
      String title = finding.rule() + " at " + report.place(finding.location());
      int number = taken.merge(title, 1, Integer::sum);
      testCase(name, number == 1 ? title : title + " (" + number + ")", finding);
    }
    end(1);
  }

  private void testCase(String suite, String title, Finding finding) throws XMLStreamException {
    String message = finding.message();
    start(2, "testcase");
    attribute("classname", suite);
    attribute("name", title);
    if (fails(finding)) {
      start(3, "failure");
      attribute("type", finding.severity().id());
      attribute("message", message);
      xml.writeCharacters(legal(message));
      xml.writeEndElement();
    } else {
      empty(3, "skipped");
      attribute("message", message);
    }
    end(2);
  }

  private boolean fails(Finding finding) {
    return finding.explanation() == null && failing.contains(finding.severity());
  }

  private void start(int depth, String element) throws XMLStreamException {
    newLine(depth);
    xml.writeStartElement(element);
  }

  private void empty(int depth, String element) throws XMLStreamException {
    newLine(depth);
    xml.writeEmptyElement(element);
  }

  private void end(int depth) throws XMLStreamException {
    newLine(depth);
    xml.writeEndElement();
  }

  private void attribute(String name, String value) throws XMLStreamException {
    xml.writeAttribute(name, legal(value));
  }

  private void newLine(int depth) throws XMLStreamException {
    references.inLayout = true;
    xml.writeCharacters("\n" + "  ".repeat(depth));
    references.inLayout = false;
  }

  /** With a space for each character that XML cannot hold. */
  private static String legal(String text) {
    StringBuilder legal = new StringBuilder(text.length());
    text.codePoints().forEach(c -> legal.appendCodePoint(XmlText.isLegal(c) ? c : ' '));
    return legal.toString();
  }

  /**
   * Writes all but printable ASCII as references. No console's code page can then spoil the text,
   * and a tab or line break in a file's name is not read as a space.
   */
  private static final class References extends EscapingWriter {
    private boolean inLayout;
    private char previous;

    References(Writer out) {
      super(out);
    }

    @Override
    void put(char c, StringBuilder text) {
      if (inLayout || (c >= ' ' && c <= '~')) {
        text.append(c);
      } else if (!Character.isHighSurrogate(c)) {
        int code = Character.isLowSurrogate(c) ? Character.toCodePoint(previous, c) : c;
        text.append("&#").append(code).append(';');
      }
      previous = c;
    }
  }
}
