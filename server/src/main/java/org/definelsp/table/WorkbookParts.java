package org.definelsp.table;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The XML files inside an xlsx, read as streams and within a limit on their unpacked size. */
final class WorkbookParts {
  static final long LARGEST_UNPACKED = 200L << 20;

  private final ZipFile zip;
  private long unpacked;

  WorkbookParts(ZipFile zip) {
    this.zip = zip;
  }

  /** Sees the start of each element. */
  interface Visitor {
    void start(XMLStreamReader xml) throws XMLStreamException, IOException;
  }

  /** Does nothing if the workbook has no such part. */
  void read(String name, Visitor visitor) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      return;
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream input = zip.getInputStream(entry)) {
      if (entry.getSize() > LARGEST_UNPACKED) {
        throw tooLarge();
      }
      XMLStreamReader xml = factory.createXMLStreamReader(new Counted(input));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          visitor.start(xml);
        }
      }
    } catch (XMLStreamException | NumberFormatException | IndexOutOfBoundsException e) {
      throw unpacked > LARGEST_UNPACKED
          ? tooLarge()
          : new IOException("the workbook is damaged in its part " + name, e);
    }
  }

  private static IOException tooLarge() {
    return new IOException("the workbook unpacks to more than " + (LARGEST_UNPACKED >> 20) + " MB");
  }

  static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  static boolean isTrue(String value) {
    return value.equals("1") || value.equals("true");
  }

  /** The text of the current element's strings and values, without phonetic guides and formulas. */
  static String text(XMLStreamReader xml) throws XMLStreamException, IOException {
    StringBuilder text = new StringBuilder();
    Deque<String> open = new ArrayDeque<>(List.of(xml.getLocalName()));
    while (!open.isEmpty()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        open.push(xml.getLocalName());
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
      } else if (xml.hasText()
          && event != XMLStreamConstants.COMMENT
          && (open.element().equals("t") || open.element().equals("v"))
          && !open.contains("rPh")) {
        text.append(xml.getText());
        if (text.length() > Table.LONGEST_CELL) {
          throw new IOException(Table.CELL_TOO_LONG);
        }
      }
    }
    return text.indexOf("_x") < 0
        ? text.toString()
        : Pattern.compile("_x(\\p{XDigit}{4})_")
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        String.valueOf((char) Integer.parseInt(code.group(1), 16))));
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
