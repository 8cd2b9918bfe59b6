package org.definelsp.write;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.definelsp.Internal;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Node;
import org.definelsp.study.XmlNode;
import org.definelsp.text.Edit;
import org.definelsp.xml.Element;
import org.definelsp.xml.Tag;
import org.definelsp.xml.XmlEdits;
import org.definelsp.xml.XmlText;

/** The edits that add to an existing define.xml, in its own layout and prefixes. */
@Internal
public final class Additions {
  private static final Pattern TEXT_TO_COME =
      Pattern.compile("<(TranslatedText|CheckValue|def:title|def:ComputationMethod)\\b([^<>]*)/>");

  private Additions() {}

  /** Adds a child to a node of a define.xml, where the schema wants it. */
  public static Edit add(Node parent, Tag child) {
    return add(parent, List.of(child));
  }

  /** The children are of one kind, and there is at least one. */
  public static Edit add(Node parent, List<Tag> children) {
    return ((XmlNode) parent)
        .insert(
            children.get(0).name(),
            children.stream().map(Additions::markup).collect(Collectors.joining("\n")));
  }

  /** Adds an element right after another, or before all of its kind if none is given. */
  public static Edit addAfter(Node parent, Optional<Node> sibling, List<Tag> children) {
    XmlNode into = (XmlNode) parent;
    List<XmlNode> ofItsKind = into.children(children.get(0).name());
    if (ofItsKind.isEmpty()) {
      return add(parent, children);
    }
    List<Element> all = into.element().children();
    int first = all.indexOf(ofItsKind.get(0).element());
    Element after =
        sibling
            .map(node -> ((XmlNode) node).element())
            .orElse(first == 0 ? null : all.get(first - 1));
    return XmlEdits.insert(
        into.location().source(),
        into.element(),
        after,
        children.stream().map(Additions::markup).collect(Collectors.joining("\n")));
  }

  /** Adds a child below an XML comment, which is one line without two hyphens in a row. */
  public static Edit addWithNote(XmlNode parent, Tag child, String note) {
    return parent.insert(child.name(), "<!-- " + note + " -->\n" + markup(child));
  }

  /** Adds a document, with the namespace of its link if the file has not declared that. */
  public static List<Edit> addLeaf(DefineFile file, Tag leaf) {
    Edit edit = add(file.content().orElseThrow().version(), leaf);
    if (!edit.text().contains("xlink:") || file.source().text().contains("xmlns:xlink")) {
      return List.of(edit);
    }
    return List.of(
        XmlEdits.setAttribute(
            file.source(),
            Objects.requireNonNull(file.xml().root()),
            "xmlns:xlink",
            "http://www.w3.org/1999/xlink"),
        edit);
  }

  /** An empty text gets both its tags, so that the user has only to type between them. */
  private static String markup(Tag tag) {
    return TEXT_TO_COME.matcher(tag.markup()).replaceAll("<$1$2></$1>");
  }

  /** The first line of a file. */
  public static String declaration(String encoding) {
    return "<?xml version=\"1.0\" encoding=\"" + encoding + "\"?>";
  }

  /** The line that names a file's stylesheet. */
  public static String stylesheet(String href) {
    return "<?xml-stylesheet type=\"text/xsl\" href=\"" + XmlText.escape(href) + "\"?>";
  }
}
