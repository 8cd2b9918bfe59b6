package org.definelsp.write;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.definelsp.Internal;
import org.definelsp.study.Origin;
import org.definelsp.study.XmlNode;
import org.definelsp.xml.Tag;

/**
 * The elements of a define.xml, each with what its schema requires. A caller adds optional
 * attributes with {@link Tag#with}, and children in the schema's order with {@link Tag#add}.
 */
@Internal
public final class DefineTags {
  private DefineTags() {}

  public static Tag description(String text) {
    return translated("Description", text);
  }

  private static Tag translated(String name, String text) {
    return new Tag(name).add(new Tag("TranslatedText").with("xml:lang", "en").holding(text));
  }

  public static Tag alias(String context, String name) {
    return new Tag("Alias").always("Context", context).always("Name", name);
  }

  /** Empty where there is no code. */
  public static Optional<Tag> nciCode(String code) {
    return code.isEmpty() ? Optional.empty() : Optional.of(alias("nci:ExtCodeID", code));
  }

  /** An order of 0 writes none, here and in a term. */
  public static Tag itemRef(String item, int order, boolean mandatory, String method) {
    return new Tag("ItemRef")
        .always("ItemOID", item)
        .with("OrderNumber", number(order))
        .with("Mandatory", mandatory ? "Yes" : "No")
        .with("MethodOID", method);
  }

  public static Tag itemDef(String oid, String name, String type) {
    return named("ItemDef", oid, name).always("DataType", type);
  }

  public static Tag codelistRef(String codelist) {
    return new Tag("CodeListRef").always("CodeListOID", codelist);
  }

  public static Tag origin(String type, String source) {
    return new Tag("def:Origin").always("Type", type).with("Source", source);
  }

  /** An origin of a define.xml again, with its pages. */
  public static Tag copyOf(Origin origin) {
    Tag copy = origin(origin.type().text(), origin.source().text());
    for (XmlNode document : ((XmlNode) origin.node()).children("def:DocumentRef")) {
      copy =
          copy.add(
              new Tag("def:DocumentRef")
                  .always("leafID", document.element().value("leafID"))
                  .add(
                      document.children("def:PDFPageRef").stream()
                          .map(XmlNode::element)
                          .map(
                              pages ->
                                  new Tag("def:PDFPageRef")
                                      .with("Type", pages.value("Type"))
                                      .with("PageRefs", pages.value("PageRefs"))
                                      .with("FirstPage", pages.value("FirstPage"))
                                      .with("LastPage", pages.value("LastPage")))
                          .toList()));
    }
    return copy;
  }

  /** With no pages, it links to the document as a whole. */
  public static Tag documentRef(String leaf, List<Integer> pages) {
    Tag link = new Tag("def:DocumentRef").always("leafID", leaf);
    return pages.isEmpty() ? link : link.add(pageRef(pages));
  }

  public static Tag pageRef(List<Integer> pages) {
    return new Tag("def:PDFPageRef").with("Type", "PhysicalRef").with("PageRefs", pageList(pages));
  }

  /** As PageRefs and a spec's Pages column have them. */
  public static String pageList(List<Integer> pages) {
    return pages.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  public static Tag annotatedCrf(String leaf) {
    return new Tag("def:AnnotatedCRF").add(documentRef(leaf, List.of()));
  }

  public static Tag leaf(String id, String href, String title) {
    return new Tag("def:leaf")
        .always("ID", id)
        .always("xlink:href", href)
        .add(new Tag("def:title").holding(title));
  }

  public static Tag codelist(String oid, String name, String type) {
    return named("CodeList", oid, name).always("DataType", type);
  }

  /**
   * A term, which is a CodeListItem if it has a decode.
   *
   * @param extended the sponsor has added it to one of CDISC's codelists
   */
  public static Tag term(
      String value, Optional<String> decode, int order, String code, boolean extended) {
    return new Tag(decode.isPresent() ? "CodeListItem" : "EnumeratedItem")
        .always("CodedValue", value)
        .with("OrderNumber", number(order))
        .with("def:ExtendedValue", extended ? "Yes" : "")
        .add(decode.map(text -> translated("Decode", text)))
        .add(nciCode(code));
  }

  public static Tag method(String oid, String name, String text) {
    return named("MethodDef", oid, name).with("Type", "Computation").add(description(text));
  }

  public static Tag comment(String oid, String text) {
    return new Tag("def:CommentDef").always("OID", oid).add(description(text));
  }

  public static Tag standards(List<Tag> standards) {
    return new Tag("def:Standards").add(standards);
  }

  /** An implementation guide. */
  public static Tag standard(String oid, String name, String version) {
    return standard(oid, name, "IG", "", version);
  }

  private static Tag standard(String oid, String name, String type, String set, String version) {
    return named("def:Standard", oid, name)
        .with("Type", type)
        .with("PublishingSet", set)
        .always("Version", version)
        .with("Status", "Final");
  }

  /** A release of CDISC's controlled terminology. */
  public static Tag terminology(String oid, String publishingSet, String date) {
    return standard(oid, "CDISC/NCI", "CT", publishingSet, date);
  }

  static Tag named(String element, String oid, String name) {
    return new Tag(element).always("OID", oid).always("Name", name);
  }

  private static String number(int order) {
    return order > 0 ? String.valueOf(order) : "";
  }
}
