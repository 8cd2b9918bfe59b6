package org.definelsp.rules.drift;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.schema.DefineVersion;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.Model;
import org.definelsp.study.Dataset;
import org.definelsp.study.FixedField;
import org.definelsp.study.Item;
import org.definelsp.study.Metadata;
import org.definelsp.study.Origin;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.study.spec.Spec;
import org.definelsp.study.spec.SpecNode;
import org.definelsp.study.spec.SpecRow;
import org.definelsp.text.Fix;
import org.definelsp.text.Lazy;
import org.definelsp.write.DefineTags;
import org.definelsp.write.NewVariable;
import org.definelsp.write.VersionTerms;
import org.definelsp.xml.Tag;

/** The fixes that add a whole variable to the side that lacks it. */
final class NewVariables {
  private static final Pattern TYPE_OF_DEFINE =
      Pattern.compile("text|integer|float|.*([dD]ate|[tT]ime)");
  private static final Pattern PAGE = Pattern.compile("[0-9]{1,9}");

  private final Pair pair;
  private final Dataset own;
  private final Dataset twin;
  private final Lazy<SortedSet<Integer>> places;

  NewVariables(Pair pair, Twins<Dataset> datasets) {
    this.pair = pair;
    this.own = datasets.written();
    this.twin = datasets.defined();
    this.places = new Lazy<>(() -> NewVariable.placesIn(twin));
  }

  /** False for a coarser type, such as Char or Num. */
  static boolean hasTypeOfDefine(Item item) {
    return TYPE_OF_DEFINE.matcher(item.type().text()).matches();
  }

  /** The spec's type as define.xml writes it. */
  static String dataType(Variable variable) {
    Item item = variable.item();
    return hasTypeOfDefine(item)
        ? item.type().text()
        : NewVariable.typeOf(variable.id(), item.isNumeric().orElse(false));
  }

  Fix inDefine(Variable variable) {
    Metadata define = pair.define();
    Item item = variable.item();
    NewVariable added =
        new NewVariable(
            variable.id(),
            item.label().text(),
            new NewVariable.Storage(
                dataType(variable),
                item.length().text(),
                item.field(Property.DIGITS).text(),
                item.field(Property.FORMAT).text()),
            variable.ref().field(Property.ORDER).number().orElse(0),
            variable.ref().field(Property.MANDATORY).isYes(),
            pair.codelists()
                .namesake(item.field(Property.CODELIST))
                .map(found -> found.oid().text())
                .orElse(""),
            item.origins().stream().findFirst().flatMap(this::origin),
            DefinedIds.find(variable.field(Property.METHOD), define::method)
                .map(found -> found.oid().text())
                .orElse(""),
            item.hasOrigin(Origin.Kind.DERIVED) ? pair.spec().derivation(variable) : "");
    return new Fix(
        "Add " + variable.title() + " to " + Difference.name(twin.location()),
        false,
        define.isDefine2()
            ? added.addTo(twin, places.get(), pair.defineFile().content().orElseThrow())
            : List.of());
  }

  /** In the words of the file's version. */
  private Optional<Tag> origin(Origin origin) {
    Model model = pair.defined().guide().map(GuideId::model).orElse(Model.SDTM);
    String type = origin.kind() == Origin.Kind.CRF ? "CRF" : origin.type().text();
    String source = origin.source().text();
    Optional<Tag> tag =
        pair.define().is(DefineVersion.V2_1)
            ? VersionTerms.origin21(type, model)
                .map(
                    terms ->
                        DefineTags.origin(terms.type(), source.isEmpty() ? terms.source() : source))
            : VersionTerms.origin20(type, source, model).map(old -> DefineTags.origin(old, ""));
    return tag.map(written -> written.add(originContent(origin)));
  }

  /** Its predecessor, or else its pages of the annotated CRF. */
  private Optional<Tag> originContent(Origin origin) {
    if (origin.field(Property.PREDECESSOR).isSet()) {
      return Optional.of(DefineTags.description(origin.field(Property.PREDECESSOR).text()));
    }
    List<Integer> pages =
        PAGE.matcher(origin.field(Property.PAGES).text())
            .results()
            .map(page -> Integer.valueOf(page.group()))
            .toList();
    return pair.define().parts().annotatedCrf().stream()
        .findFirst()
        .filter(crf -> !pages.isEmpty())
        .map(crf -> DefineTags.documentRef(crf.leaf().text(), pages));
  }

  Fix inSpec(Variable variable) {
    SpecRow last = Spec.rowOf(own.refs().get(own.refs().size() - 1));
    Map<String, String> values =
        new HashMap<>(Map.of("dataset", own.id(), "variable", variable.id()));
    for (Property property :
        List.of(
            Property.ORDER,
            Property.LABEL,
            Property.DATA_TYPE,
            Property.LENGTH,
            Property.DIGITS,
            Property.FORMAT,
            Property.MANDATORY,
            Property.KEY_SEQUENCE,
            Property.CODELIST,
            Property.METHOD,
            Property.ROLE,
            Property.ORIGIN)) {
      values.put(SpecNode.columnOf(property), variable.field(property).text());
    }
    variable.item().origins().stream()
        .findFirst()
        .ifPresent(
            origin ->
                Stream.of(Property.ORIGIN_SOURCE, Property.PAGES, Property.PREDECESSOR)
                    .forEach(
                        property ->
                            values.put(
                                SpecNode.columnOf(property), origin.field(property).text())));
    values.computeIfPresent(
        "codelist",
        (column, oid) ->
            pair.spec().codelist(FixedField.of(oid, own.location())).isPresent()
                ? oid
                : oid.replaceFirst("^CL\\.", ""));
    return new Fix(
        "Add " + variable.title() + " to " + Difference.name(last.location()),
        false,
        List.of(last.insertAfter(values)));
  }
}
