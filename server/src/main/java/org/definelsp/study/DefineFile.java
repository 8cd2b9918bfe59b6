package org.definelsp.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.schema.DefineVersion;
import org.definelsp.schema.Grammar;
import org.definelsp.schema.SchemaProblem;
import org.definelsp.schema.Schemas;
import org.definelsp.schema.Validation;
import org.definelsp.text.Lazy;
import org.definelsp.text.Location;
import org.definelsp.text.Source;
import org.definelsp.xml.Element;
import org.definelsp.xml.Inheritance;
import org.definelsp.xml.Reparse;
import org.definelsp.xml.XmlDocument;
import org.definelsp.xml.XmlParser;
import org.jspecify.annotations.Nullable;

/** A define.xml: its tree, its schema's verdict, and the model that it holds. */
public final class DefineFile implements StudyFile {
  private static final Pattern FIRST_ELEMENT =
      Pattern.compile("(?s)<!--.*?-->|<(?:[\\w.-]+:)?([A-Za-z_][\\w.-]*)");
  private static final Pattern DEFINE_VERSION = Pattern.compile(":DefineVersion\\s*=");
  private static final Pattern DEF_NAMESPACE =
      Pattern.compile("xmlns:def\\s*=|cdisc\\.org/ns/def/");
  private static final Set<String> OTHER_ROOTS =
      Set.of("stylesheet", "transform", "schema", "html", "SXLEMAP");

  private final XmlDocument xml;
  private final DefineVersion version;
  private final List<SchemaProblem> schemaProblems;
  private final XmlContext context;
  private final Lazy<Map<String, List<Element>>> elements = new Lazy<>(this::sortElements);
  private final @Nullable Content content;
  private final Silences silences;
  private final OidMemory oidMemory;

  /**
   * What a file that has a MetaDataVersion holds.
   *
   * @param version the MetaDataVersion element
   */
  public record Content(XmlNode root, XmlNode version, Metadata metadata, Lazy<OidIndex> index) {
    public OidIndex oids() {
      return index.get();
    }
  }

  public DefineFile(Source source, Schemas schemas) {
    this(
        XmlParser.parse(source, Grammar.ANY_VERSION),
        schemas,
        element -> false,
        new Silences(),
        new OidMemory());
  }

  private DefineFile(
      XmlDocument xml,
      Schemas schemas,
      Predicate<Element> passedOver,
      Silences silences,
      OidMemory oidMemory) {
    this.silences = silences;
    this.oidMemory = oidMemory;
    this.xml = xml;
    this.version = DefineVersion.of(xml.root());
    this.schemaProblems = Validation.of(xml, version, schemas, passedOver);
    this.context = new XmlContext(xml, version, schemaProblems);
    this.content = read(xml, context, oidMemory);
  }

  /** Whether a text that starts like this is a define.xml, and not other XML or plain ODM. */
  public static boolean recognises(String head) {
    if (!head.stripLeading().startsWith("<")) {
      return false;
    }
    String root =
        FIRST_ELEMENT
            .matcher(head)
            .results()
            .map(match -> match.group(1))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse("");
    return (DEFINE_VERSION.matcher(head).find() && !OTHER_ROOTS.contains(root))
        || (root.equals("ODM")
            && DEF_NAMESPACE.matcher(head).find()
            && !head.contains("/ns/Dataset-XML/"));
  }

  /** A file that breaks off among its definitions has no content: most references would dangle. */
  private static @Nullable Content read(XmlDocument xml, XmlContext context, OidMemory oidMemory) {
    Element root = xml.root();
    Element metadata = definitionsOf(xml);
    if (root == null || metadata == null || xml.openAtEnd().contains("MetaDataVersion")) {
      return null;
    }
    XmlNode rootNode = new XmlNode(context, root);
    XmlNode versionNode = new XmlNode(context, metadata);
    return new Content(
        rootNode,
        versionNode,
        new Metadata(DefineReader.read(rootNode, versionNode), context.grammar.version()),
        new Lazy<>(() -> new OidIndex(metadata, context, oidMemory)));
  }

  /** The MetaDataVersion element. */
  static @Nullable Element definitionsOf(XmlDocument xml) {
    Element root = xml.root();
    Element study = root == null || !root.is("ODM") ? null : root.child("Study");
    return study == null ? null : study.child("MetaDataVersion");
  }

  /** An element of a later version counts too, if it was kept from this one. */
  boolean holdsFault(Element element) {
    return context.holdsFault(element);
  }

  public Silences silences() {
    return silences;
  }

  @Override
  public Path path() {
    return source().path();
  }

  @Override
  public FileKind kind() {
    return FileKind.DEFINE;
  }

  public Source source() {
    return xml.source();
  }

  public XmlDocument xml() {
    return xml;
  }

  public DefineVersion version() {
    return version;
  }

  public List<SchemaProblem> schemaProblems() {
    return schemaProblems;
  }

  public Optional<Content> content() {
    return Optional.ofNullable(content);
  }

  public XmlNode node(Element element) {
    return new XmlNode(context, element);
  }

  @Override
  public List<Place> placesAt(Location location) {
    return content == null ? List.of() : Place.in(content.metadata(), location);
  }

  /** For a file that is known to have a root element. */
  public Element root() {
    return Objects.requireNonNull(xml().root());
  }

  /**
   * The file after an edit inside one definition, which alone is parsed again; empty after any
   * other edit.
   */
  public Optional<DefineFile> edited(Source source, Schemas schemas) {
    return content()
        .map(known -> known.version().element())
        .flatMap(
            definitions ->
                Reparse.of(xml, definitions, source, Grammar.ANY_VERSION)
                    .map(edited -> next(edited, schemas)));
  }

  /** The file after any change. All of it is parsed again, but only what differs is validated. */
  public DefineFile reread(Source source, Schemas schemas) {
    return content == null
        ? new DefineFile(source, schemas)
        : next(
            Inheritance.parse(xml, content.version().element(), source, Grammar.ANY_VERSION),
            schemas);
  }

  private DefineFile next(XmlDocument edited, Schemas schemas) {
    return new DefineFile(
        edited, schemas, Revalidation.stillValid(this, edited), silences, oidMemory);
  }

  /** All elements by their keys, so that a rule need not walk the tree. */
  public Map<String, List<Element>> elements() {
    return elements.get();
  }

  private Map<String, List<Element>> sortElements() {
    Map<String, List<Element>> byKey = new LinkedHashMap<>();
    Stream.ofNullable(xml.root())
        .forEach(
            root ->
                root.walk(
                    element ->
                        byKey
                            .computeIfAbsent(element.key(), first -> new ArrayList<>())
                            .add(element)));
    return byKey;
  }
}
