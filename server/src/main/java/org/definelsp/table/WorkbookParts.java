package org.definelsp.table;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.definelsp.Internal;
import org.definelsp.xml.JdkParsers;

/** The XML files inside an xlsx, read as streams and within a limit on their unpacked size. */
@Internal
public final class WorkbookParts {
  static final long LARGEST_UNPACKED = 200L << 20;

  private final Map<String, Map.Entry<String, Content>> entries = new HashMap<>();
  private final XMLInputFactory factory = JdkParsers.streaming();
  private long unpacked;

  /** The parts are given by their names in the zip. */
  public WorkbookParts(Map<String, Content> parts) {
    parts.entrySet().forEach(part -> entries.putIfAbsent(key(part.getKey()), part));
  }

  /** The bytes of one part. */
  public interface Content {
    InputStream open() throws IOException;
  }

  /** A link from one part to another, whose whole name is the target. */
  public record Relation(String id, String type, String target) {
    /** The last word of its type, which is the same in Strict Open XML. */
    public String kind() {
      return type.substring(type.lastIndexOf('/') + 1);
    }
  }

  /** Sees the start of each element. */
  interface Visitor {
    void start(XMLStreamReader xml) throws XMLStreamException, IOException;
  }

  /** Names of parts are alike in any letter case, and with or without percent escapes. */
  private static String key(String name) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : name.split("[/\\\\]")) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    String path = String.join("/", steps);
    return URLDecoder.decode(
            path.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"),
            StandardCharsets.UTF_8)
        .toLowerCase(Locale.ROOT);
  }

  boolean has(String name) {
    return entries.containsKey(key(name));
  }

  /** How the zip spells the name of a part. */
  public Optional<String> stored(String name) {
    return Optional.ofNullable(entries.get(key(name))).map(Map.Entry::getKey);
  }

  public String book() throws IOException {
    return target("", "officeDocument", "xl/workbook.xml");
  }

  public String styles() throws IOException {
    return target(book(), "styles", "xl/styles.xml");
  }

  public String sharedStrings() throws IOException {
    return target(book(), "sharedStrings", "xl/sharedStrings.xml");
  }

  private String target(String from, String kind, String usual) throws IOException {
    return relationsOf(from).stream()
        .filter(relation -> relation.kind().equals(kind))
        .map(Relation::target)
        .findFirst()
        .orElse(usual);
  }

  /** The name of the part that holds another's links. */
  public static String linksOf(String name) {
    int file = name.lastIndexOf('/') + 1;
    return name.substring(0, file) + "_rels/" + name.substring(file) + ".rels";
  }

  /** Those of the package itself for the empty name. */
  public List<Relation> relationsOf(String name) throws IOException {
    String folder = name.substring(0, name.lastIndexOf('/') + 1);
    List<Relation> relations = new ArrayList<>();
    read(
        linksOf(name),
        xml -> {
          String target = attribute(xml, "Target").replace('\\', '/');
          if (!target.isEmpty() && !attribute(xml, "TargetMode").equals("External")) {
            relations.add(
                new Relation(
                    attribute(xml, "Id"),
                    attribute(xml, "Type"),
                    target.startsWith("/") ? target : folder + target));
          }
        });
    return relations;
  }

  boolean hasRoot(String name, String element) throws IOException {
    List<String> root = new ArrayList<>();
    read(name, xml -> root.add(xml.getLocalName()), () -> !root.isEmpty());
    return root.contains(element);
  }

  /** Does nothing if the workbook has no such part. */
  void read(String name, Visitor visitor) throws IOException {
    read(name, visitor, () -> false);
  }

  void read(String name, Visitor visitor, BooleanSupplier done) throws IOException {
    Map.Entry<String, Content> entry = entries.get(key(name));
    if (entry == null) {
      return;
    }
    try (InputStream input = entry.getValue().open()) {
      XMLStreamReader xml = factory.createXMLStreamReader(new Counted(input));
      while (xml.hasNext() && !done.getAsBoolean()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          visitor.start(xml);
        }
      }
    } catch (XMLStreamException | NumberFormatException | IndexOutOfBoundsException e) {
      throw unpacked > LARGEST_UNPACKED
          ? tooLarge()
          : new IOException("the workbook is damaged in its part " + entry.getKey(), e);
    }
  }

  private static IOException tooLarge() {
    return new IOException("the workbook unpacks to more than " + (LARGEST_UNPACKED >> 20) + " MB");
  }

  static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  public static boolean isTrue(String value) {
    return value.equals("1") || value.equals("true");
  }

  /** A zip's own word for a part's size cannot be trusted. */
  private final class Counted extends FilterInputStream {
    Counted(InputStream input) {
      super(input);
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
      int count = super.read(bytes, from, length);
      unpacked += Math.max(0, count);
      if (unpacked > LARGEST_UNPACKED) {
        throw tooLarge();
      }
      return count;
    }
  }
}
