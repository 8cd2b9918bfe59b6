package org.definelsp.rules;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.records.Declaration;
import org.definelsp.records.Described;
import org.definelsp.records.Engine;
import org.definelsp.records.Hit;
import org.definelsp.records.Input;
import org.definelsp.records.Library;
import org.definelsp.records.Material;
import org.definelsp.records.Value;
import org.definelsp.study.Codelist;
import org.definelsp.study.Dataset;
import org.definelsp.study.Field;
import org.definelsp.study.Item;
import org.definelsp.study.Leaf;
import org.definelsp.study.Metadata;
import org.definelsp.study.Origin;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.text.Lazy;
import org.definelsp.text.Location;

/** Gives the engine what a define.xml or a spec says. */
@Internal
public final class Descriptions {
  private Descriptions() {}

  /** Runs rules about variables on the description of one dataset. */
  public static Engine.Result check(Review review, Profile profile, List<Declaration> rules) {
    boolean withDefine =
        review.file().isPresent() && rules.stream().anyMatch(Declaration::needsDefine);
    Input input =
        new Input(
            profile.name(),
            profile.dataset().label().text(),
            "",
            0,
            profile.variables().stream().map(Descriptions::variable).toList(),
            Optional.empty(),
            profile.datasetClass());
    Material material =
        new Material(
            List.of(input),
            List.of(),
            withDefine
                ? Optional.of(
                    List.of(described(review.metadata(), profile.dataset(), profile.name(), true)))
                : Optional.empty(),
            new Library(
                profile.guide(),
                review.expectations().guides(),
                new Lazy<>(() -> review.terminology(profile.model()))));
    return new Engine(material, each -> true).run(rules);
  }

  public static Location locate(Profile profile, Hit hit) {
    return profile
        .variable(hit.variable())
        .map(variable -> variable.item().name().location())
        .orElseGet(profile::location);
  }

  private static Input.Variable variable(Variable variable) {
    Item item = variable.item();
    String length = item.length().text();
    return new Input.Variable(
        variable.id(),
        item.label().text(),
        item.isNumeric().map(numeric -> numeric ? "Num" : "Char").orElse(""),
        length.matches("[0-9]{1,9}") ? Integer.parseInt(length) : 0);
  }

  /**
   * A dataset of a define.xml, as the engine takes it.
   *
   * @param whole false if only the built-in rules will ask for facts
   */
  public static Described described(
      Metadata metadata, Dataset dataset, String name, boolean whole) {
    if (!whole) {
      return new Described(
          name,
          Map.of(),
          metadata.variables(dataset).stream().map(each -> promises(metadata, each)).toList());
    }
    List<Variable> variables = metadata.inColumnOrder(dataset);
    Value names = Value.of(variables.stream().map(Variable::id).toList());
    Map<String, Value> facts = new HashMap<>();
    facts.put("name", Value.of(dataset.id()));
    facts.put("label", Value.of(dataset.label().text()));
    facts.put(
        "location", Value.of(dataset.leaves().stream().map(Leaf::fileName).findFirst().orElse("")));
    facts.put("class", Value.of(Profile.classNamed(dataset.field(Property.CLASS).text())));
    facts.put("domain", Value.of(dataset.field(Property.DOMAIN).text()));
    facts.put("structure", Value.of(dataset.field(Property.STRUCTURE).text()));
    facts.put("is_non_standard", Value.of(dataset.field(Property.NON_STANDARD).text()));
    facts.put("has_no_data", Value.of(dataset.field(Property.NO_DATA).isYes()));
    facts.put("key_sequence", Value.of(metadata.keys(dataset).orElse(List.of())));
    facts.put("variables", names);
    facts.put("variable_order", names);
    return new Described(
        name, facts, variables.stream().map(variable -> facts(metadata, variable)).toList());
  }

  /** What the "data-" rules hold the records to, so that the guide need not. */
  private static Map<String, Value> promises(Metadata metadata, Variable variable) {
    return Map.of(
        "name",
        Value.of(variable.id()),
        "mandatory",
        Value.of(variable.ref().field(Property.MANDATORY).text()),
        "is_coded",
        Value.of(
            Stream.concat(Stream.of(variable), metadata.slices(variable).stream())
                .anyMatch(each -> metadata.codelistOf(each.item()).isPresent())));
  }

  private static Map<String, Value> facts(Metadata metadata, Variable variable) {
    Item item = variable.item();
    Optional<Codelist> list = metadata.codelistOf(item);
    List<Codelist.Term> terms = list.map(Codelist::terms).orElse(List.of());
    Map<String, Value> facts = new HashMap<>(promises(metadata, variable));
    facts.put("label", Value.of(item.label().text()));
    facts.put("data_type", Value.of(item.type().text()));
    facts.put("role", Value.of(variable.ref().field(Property.ROLE).text()));
    facts.put("size", Value.of(item.length().text()));
    facts.put("length", Value.of(item.length().text()));
    facts.put("format", Value.of(item.field(Property.FORMAT).text()));
    facts.put("order_number", Value.of(variable.ref().field(Property.ORDER).text()));
    facts.put("has_no_data", Value.of(variable.hasNoData() ? "Yes" : ""));
    facts.put("has_comment", Value.of(item.field(Property.COMMENT).isSet()));
    facts.put("has_method", Value.of(variable.ref().field(Property.METHOD).isSet()));
    // An origin may be given for each value instead.
    Item source =
        Stream.concat(Stream.of(variable), metadata.slices(variable).stream())
            .map(Variable::item)
            .filter(each -> each.origin().isSet())
            .findFirst()
            .orElse(item);
    facts.put("origin_type", Value.of(source.origin().text()));
    facts.put(
        "source_type",
        Value.of(
            source.origins().stream()
                .map(origin -> origin.source().text())
                .findFirst()
                .orElse("")));
    facts.put(
        "is_collected",
        Value.of(source.hasOrigin(Origin.Kind.COLLECTED) || source.hasOrigin(Origin.Kind.CRF)));
    facts.put("has_codelist", Value.of(list.isPresent()));
    facts.put("ccode", Value.of(list.map(each -> each.code().text()).orElse("")));
    facts.put("codelist_coded_values", listed(terms, Codelist.Term::value));
    facts.put("codelist_coded_codes", listed(terms, Codelist.Term::code));
    facts.put("allowed_terms", listed(terms, term -> term.field(Property.DECODE)));
    return facts;
  }

  private static Value listed(List<Codelist.Term> terms, Function<Codelist.Term, Field> field) {
    Set<String> texts = new LinkedHashSet<>();
    terms.stream().map(field).filter(Field::isSet).forEach(each -> texts.add(each.text()));
    return Value.of(texts);
  }
}
