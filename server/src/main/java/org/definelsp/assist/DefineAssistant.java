package org.definelsp.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.definelsp.rules.Review;
import org.definelsp.rules.Scope;
import org.definelsp.schema.ElementType;
import org.definelsp.schema.Schemas;
import org.definelsp.study.Dataset;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Disk;
import org.definelsp.study.Item;
import org.definelsp.study.OidIndex.Mention;
import org.definelsp.study.OidKind;
import org.definelsp.study.Part;
import org.definelsp.table.Headers;
import org.definelsp.text.Edit;
import org.definelsp.text.Location;
import org.definelsp.text.Span;
import org.definelsp.text.Words;
import org.definelsp.xml.Attribute;
import org.definelsp.xml.Element;

/** The editing aids of a define.xml. */
final class DefineAssistant implements Assistant {
  private static final int LONGEST_HINT = 60;
  private final DefineFile file;
  private final Optional<Model> model;

  /** What there is once the file has a MetaDataVersion. */
  record Model(Oids oids, Descriptions words) {
    Review review() {
      return words.review();
    }
  }

  DefineAssistant(DefineFile file, Scope scope) {
    this.file = file;
    this.model =
        scope
            .review(file)
            .flatMap(
                review ->
                    file.content()
                        .map(
                            content ->
                                new Model(
                                    new Oids(file, content.metadata()), new Descriptions(review))));
  }

  @Override
  public List<Suggestion> suggest(int offset) {
    return new XmlCompletion(file, model, offset).suggestions();
  }

  @Override
  public Optional<Hover> hover(int offset) {
    Element element = file.root().innermost(offset);
    Optional<Attribute> attribute =
        element.attributes().stream()
            .filter(each -> each.start() <= offset && offset <= each.valueEnd())
            .findFirst();
    return model
        .flatMap(
            known ->
                known
                    .oids
                    .at(offset)
                    .or(
                        () ->
                            attribute
                                .filter(
                                    each ->
                                        each.name().key().equals("Name")
                                            && each.valueSpan().touches(offset))
                                .flatMap(name -> Optional.ofNullable(element.attribute("OID")))
                                .flatMap(oid -> known.oids.at(oid.valueStart())))
                    .flatMap(known.oids::part)
                    .flatMap(
                        part ->
                            attribute.map(
                                each -> new Hover(each.valueSpan(), known.words.full(part)))))
        .or(
            () ->
                Optional.ofNullable(Schemas.grammar(file.version()).type(element.key()))
                    .flatMap(
                        type ->
                            attribute.isPresent()
                                ? aboutAttribute(type, attribute.get())
                                : Optional.of(element.nameSpan())
                                    .filter(name -> name.touches(offset))
                                    .map(name -> new Hover(name, aboutElement(type)))));
  }

  private Optional<Hover> aboutAttribute(ElementType type, Attribute attribute) {
    return Optional.ofNullable(type.attributes().get(attribute.name().key()))
        .map(
            known ->
                new Hover(
                    new Span(attribute.start(), attribute.valueEnd()),
                    Markdown.card(
                            known.key(),
                            "The schema of Define-XML "
                                + file.version().number()
                                + (known.required() ? " requires" : " allows")
                                + " it on "
                                + type.key()
                                + ".")
                        + Descriptions.list(known.values())));
  }

  private String aboutElement(ElementType type) {
    List<String> required =
        type.attributes().values().stream()
            .filter(ElementType.AttributeType::required)
            .map(ElementType.AttributeType::key)
            .toList();
    return Markdown.card(
        type.key(),
        "An element of Define-XML " + file.version().number() + ".",
        required.isEmpty() ? "" : "It needs " + Words.and(required) + ".",
        type.slots().isEmpty()
            ? ""
            : "It may contain, in this order: " + String.join(", ", type.childNames()) + ".");
  }

  /** From a definition, it leads on to the spec's row; from an origin, to the predecessor. */
  @Override
  public List<Location> definitions(int offset) {
    if (model.isEmpty()) {
      return List.of();
    }
    Oids oids = model.get().oids;
    Review review = model.get().review();
    Optional<Mention> here = oids.at(offset);
    Optional<Location> target = here.flatMap(oids::part).map(part -> part.oid().location());
    if (here.isPresent() && !target.equals(here.map(oids::location))) {
      return target.stream().toList();
    }
    List<Location> found = new ArrayList<>();
    boolean inOrigin = false;
    for (Element at = file.root().innermost(offset); at != null; at = at.parent()) {
      inOrigin |= at.is("def:Origin");
      Part part =
          Optional.ofNullable(at.attribute("OID"))
              .flatMap(oid -> oids.at(oid.valueStart()))
              .flatMap(oids::part)
              .orElse(null);
      if (part instanceof Item item && inOrigin) {
        found.addAll(Counterparts.predecessors(review, item));
      } else if (part instanceof Item item && at.startTag().touches(offset)) {
        review
            .metadata()
            .uses(item)
            .forEach(
                use ->
                    found.addAll(Counterparts.of(review, use.dataset().id(), use.column().id())));
      } else if (part instanceof Dataset dataset && at.startTag().touches(offset)) {
        found.addAll(Counterparts.of(review, dataset.id(), ""));
      }
    }
    return found.isEmpty() ? target.stream().toList() : found;
  }

  @Override
  public List<Location> references(int offset, boolean withDefinition) {
    return model.stream()
        .map(Model::oids)
        .flatMap(
            oids ->
                oids.at(offset).stream()
                    .flatMap(one -> oids.alike(one, withDefinition).stream())
                    .map(oids::location))
        .toList();
  }

  @Override
  public Optional<Span> renamable(int offset) {
    return model.flatMap(known -> known.oids.renamable(offset));
  }

  @Override
  public List<Edit> rename(int offset, String name) throws RenameRefusedException {
    return model.isEmpty()
        ? Assistant.super.rename(offset, name)
        : model.get().oids.rename(offset, name);
  }

  @Override
  public List<Symbol> outline() {
    return model.map(known -> Outline.of(known.words, file.path())).orElse(List.of());
  }

  @Override
  public List<Span> folds() {
    List<Span> spans = new ArrayList<>();
    file.root().walk(element -> spans.add(element.span()));
    return spans;
  }

  @Override
  public List<Link> links() {
    List<Link> links = new ArrayList<>();
    file.root()
        .walk(
            element ->
                Stream.ofNullable(element.attribute("xlink:href"))
                    .forEach(
                        href ->
                            Disk.target(file.path(), href.value())
                                .ifPresent(
                                    target -> links.add(new Link(href.valueSpan(), target)))));
    return links;
  }

  /** An OID that has the name in it, such as IT.DM.AGE, needs no hint. */
  @Override
  public List<Hint> hints(Span visible) {
    List<Hint> hints = new ArrayList<>();
    model.ifPresent(
        known ->
            known.oids.index().references().stream()
                .filter(reference -> visible.touches(reference.attribute().valueEnd()))
                .forEach(
                    reference ->
                        known
                            .oids
                            .part(reference)
                            .ifPresent(
                                part -> {
                                  String name =
                                      Headers.plain(
                                          part instanceof Item || part instanceof Dataset
                                              ? part.name().text()
                                              : known.words.brief(part));
                                  if (!Headers.plain(reference.oid()).contains(name)
                                      && reference.kind() != OidKind.DOCUMENT) {
                                    hints.add(
                                        new Hint(
                                            Math.min(
                                                reference.attribute().valueEnd() + 1,
                                                file.source().text().length()),
                                            Words.shorten(
                                                Words.oneLine(known.words.brief(part)),
                                                LONGEST_HINT)));
                                  }
                                })));
    return hints;
  }

  @Override
  public String standard() {
    return model.map(known -> known.words.standard()).orElse("");
  }
}
