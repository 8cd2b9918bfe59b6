package org.definelsp.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.definelsp.study.Disk;
import org.definelsp.study.Ectd;
import org.definelsp.study.Sequence;
import org.definelsp.xml.JdkParsers;

/** Reads the index.xml of an eCTD 3.2.2 sequence, and the study tagging files that it lists. */
final class SequenceReader {
  private static final Pattern SECTION = Pattern.compile("m([1-5](?:-[0-9]+)*)-.*");

  private final Path index;
  private final Map<String, Sequence.Entry> byId = new LinkedHashMap<>();
  private final List<Path> unread = new ArrayList<>();

  private interface Handler {
    void read(XMLStreamReader xml) throws XMLStreamException;
  }

  private SequenceReader(Path index) {
    this.index = index;
  }

  static Optional<Sequence> read(Path folder) {
    Path index = folder.resolve("index.xml");
    if (!Files.isRegularFile(index)) {
      return Optional.empty();
    }
    SequenceReader reader = new SequenceReader(index);
    reader.parse(index, reader::backbone);
    reader.byId.values().stream()
        .filter(entry -> entry.isTaggingFile() && !entry.operation().equals("delete"))
        .map(Sequence.Entry::file)
        .distinct()
        .forEach(file -> reader.parse(file, xml -> reader.tagging(file, xml)));
    return Optional.of(new Sequence(List.copyOf(reader.byId.values()), List.copyOf(reader.unread)));
  }

  private void parse(Path file, Handler handler) {
    XMLInputFactory factory = JdkParsers.streaming();
    // The DTD, which is not followed, may be all that declares the prefixes.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try (InputStream input = Files.newInputStream(file)) {
      handler.read(factory.createXMLStreamReader(input));
    } catch (IOException | XMLStreamException e) {
      unread.add(file);
    }
  }

  private void backbone(XMLStreamReader xml) throws XMLStreamException {
    Deque<String> sections = new ArrayDeque<>(List.of(""));
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        sections.pop();
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        Matcher name = SECTION.matcher(xml.getLocalName());
        String section = name.matches() ? name.group(1).replace('-', '.') : sections.getFirst();
        sections.push(section);
        if (xml.getLocalName().equals("leaf")) {
          Disk.target(index, attribute(xml, "href"))
              .ifPresent(
                  file ->
                      byId.put(
                          attribute(xml, "ID"),
                          new Sequence.Entry(
                              file, section, attribute(xml, "operation"), new ArrayList<>())));
        }
      }
    }
  }

  /** It may refer to the leaves of earlier sequences too. */
  private void tagging(Path file, XMLStreamReader xml) throws XMLStreamException {
    String study = "";
    List<String> tags = new ArrayList<>();
    while (xml.hasNext()) {
      String name = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
      if (name.equals("study-id")) {
        study = xml.getElementText().strip();
      } else if (name.equals("file-tag")) {
        tags.add(attribute(xml, "name"));
      } else if (name.equals("doc-content")) {
        String link = attribute(xml, "href");
        Sequence.Entry entry = byId.get(link.substring(link.indexOf('#') + 1));
        tags = new ArrayList<>();
        if (entry != null && Disk.target(file, link).filter(this::isOfAnotherSequence).isEmpty()) {
          entry.tagging().add(new Sequence.Tagging(file, study, tags));
        }
      }
    }
  }

  /** A sequence's folder may have another name than it will be sent under. */
  private boolean isOfAnotherSequence(Path backbone) {
    return !backbone.equals(index)
        && Ectd.name(index.getParent()).matches("[0-9]{4}")
        && Ectd.name(backbone.getParent()).matches("[0-9]{4}");
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return IntStream.range(0, xml.getAttributeCount())
        .filter(i -> xml.getAttributeLocalName(i).replaceFirst(".*:", "").equals(name))
        .mapToObj(xml::getAttributeValue)
        .findFirst()
        .orElse("");
  }
}
