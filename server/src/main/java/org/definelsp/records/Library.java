package org.definelsp.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.definelsp.Internal;
import org.definelsp.standards.Domain;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.GuideVariable;
import org.definelsp.standards.Guides;
import org.definelsp.standards.SdtmModel;
import org.definelsp.standards.TermList;
import org.definelsp.standards.Terminology;
import org.definelsp.standards.VariableOrder;
import org.definelsp.standards.VariableRoles;
import org.definelsp.text.Lazy;

/** What the standards say, as rules ask for it. */
@Internal
public record Library(GuideId guide, Guides guides, Lazy<Terminology> terminology) {
  static final String VARIABLE = "library_variable_";

  /** The guide's own table for a dataset. */
  Optional<Domain> standard(Table table) {
    return guides.domain(guide, table.standardName());
  }

  Optional<Domain> anywhere(String domain) {
    return guides.domain(guide, domain).or(() -> guides.domainElsewhere(guide.model(), domain));
  }

  /** In the guide's order; none for a domain that the guide lacks. */
  List<String> variables(Table table, GuideVariable.Core core) {
    Optional<Domain> standard = standard(table);
    return standard.stream()
        .flatMap(domain -> domain.variables().stream())
        .filter(variable -> variable.core() == core && !variable.isPattern())
        .map(
            variable ->
                table.isAssociated() && variable.name().equals("USUBJID")
                    ? "APID"
                    : variable.name())
        .toList();
  }

  /** What the model allows in a dataset, in its order. */
  List<String> modelVariables(Table table, Predicate<VariableOrder.Entry> test) {
    return VariableOrder.of(guide, table.standardName(), table.datasetClass(), table.isAssociated())
        .stream()
        .filter(test)
        .map(entry -> entry.name().replace("--", table.prefix()))
        .toList();
  }

  /** The guide's variables, with each further one of the model after its predecessors there. */
  List<String> order(Table table) {
    List<String> model = modelVariables(table, entry -> true);
    List<String> order =
        standard(table).stream()
            .flatMap(domain -> domain.variables().stream())
            .map(GuideVariable::name)
            .collect(Collectors.toCollection(ArrayList::new));
    int next = 0;
    for (String name : model) {
      if (!order.contains(name)) {
        order.add(next, name);
      }
      next = Math.max(next, order.indexOf(name) + 1);
    }
    return order;
  }

  Optional<GuideVariable> variable(Table table, String name) {
    return standard(table)
        .flatMap(domain -> domain.variable(name))
        .filter(known -> !known.isOpenPattern());
  }

  Value fact(Table table, String name, String column) {
    Optional<GuideVariable> known = variable(table, name);
    String fact = column.substring(VARIABLE.length());
    if (known.isEmpty()) {
      return modelFact(table, name, fact);
    }
    GuideVariable variable = known.get();
    return switch (fact) {
      case "name" -> Value.of(name);
      case "label" -> Value.of(variable.labelsFor(name).get(0));
      case "labels" -> Value.of(variable.labelsFor(name));
      case "data_type", "simpleDatatype" ->
          Value.of(
              standard(table).orElseThrow().takesEitherType(variable)
                  ? ""
                  : variable.numeric() ? "Num" : "Char");
      case "role" -> Value.of(VariableRoles.of(guide, table.standardName(), name));
      case "core" -> Value.of(List.of("Req", "Exp", "Perm").get(variable.core().ordinal()));
      case "order_number", "ordinal" ->
          Value.of(List.copyOf(standard(table).orElseThrow().variables()).indexOf(variable) + 1L);
      case "has_codelist" -> Value.of(!variable.codelists().isEmpty());
      case "ccode" -> Value.of(variable.codelists().stream().findFirst().orElse(""));
      default -> Value.EMPTY;
    };
  }

  private Value modelFact(Table table, String name, String fact) {
    Optional<Boolean> numeric =
        guide.model().isTabulation()
            ? SdtmModel.isNumeric(table.standardName(), table.datasetClass(), name)
            : Optional.empty();
    return numeric.isEmpty()
        ? Value.EMPTY
        : switch (fact) {
          case "name" -> Value.of(name);
          case "data_type", "simpleDatatype" -> Value.of(numeric.get() ? "Num" : "Char");
          case "role" -> Value.of(VariableRoles.of(guide, table.standardName(), name));
          default -> Value.EMPTY;
        };
  }

  /** By its NCI code or its short name. Stops the rule if the terms are not at hand. */
  TermList codelist(String name) {
    Terminology terms = terminology.get();
    Optional<TermList> list =
        terms
            .list(name)
            .or(() -> terms.release().named(name).flatMap(named -> terms.list(named.code())));
    return list.filter(TermList::hasTerms)
        .orElseThrow(
            () ->
                Obstacle.stop(
                    Obstacle.Cause.TERMINOLOGY, list.map(TermList::shortName).orElse(name)));
  }
}
