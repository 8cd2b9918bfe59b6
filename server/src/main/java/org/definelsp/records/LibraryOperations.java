package org.definelsp.records;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.standards.Domain;
import org.definelsp.standards.GuideVariable;
import org.definelsp.standards.VariableOrder;

/** The operations that ask the guides, the model and the terminology. */
final class LibraryOperations {
  private LibraryOperations() {}

  static void addTo(Operations all) {
    Map.of(
            "required",
            GuideVariable.Core.REQUIRED,
            "expected",
            GuideVariable.Core.EXPECTED,
            "permissible",
            GuideVariable.Core.PERMISSIBLE)
        .forEach(
            (name, core) ->
                all.addFact(
                    name + "_variables",
                    (evaluation, parameters) ->
                        Value.of(evaluation.library().variables(evaluation.table, core))));
    all.addFact(
        "domain_is_custom",
        (evaluation, parameters) ->
            Value.of(evaluation.library().anywhere(evaluation.table.standardName()).isEmpty()));
    all.addFact(
        "related_domain_is_custom",
        (evaluation, parameters) ->
            Value.of(
                evaluation.table.isSupplemental()
                    && !domains(evaluation, "")
                        .items()
                        .contains(evaluation.table.domain().substring(4))));
    all.addFact(
        "domain_label",
        (evaluation, parameters) ->
            Value.of(
                evaluation
                    .library()
                    .standard(evaluation.table)
                    .flatMap(domain -> domain.labels().stream().findFirst())
                    .orElse("")));
    for (String name : List.of("standard_domains", "get_library_class_domains")) {
      all.addFact(
          name, (evaluation, parameters) -> domains(evaluation, parameters.text("domain_class")));
    }
    all.addFact("variable_names", (evaluation, parameters) -> allVariables(evaluation.library()));
    // A guide may have a variable that came into the model only later.
    all.addFact(
        "get_model_column_order",
        (evaluation, parameters) -> Value.of(evaluation.library().order(evaluation.table)));
    all.addFact(
        "get_column_order_from_library",
        (evaluation, parameters) ->
            filtered(evaluation, parameters, evaluation.library().order(evaluation.table)));
    all.addFact(
        "get_dataset_filtered_variables",
        (evaluation, parameters) -> filtered(evaluation, parameters, evaluation.table.variables()));
    all.addFact(
        "get_model_filtered_variables",
        (evaluation, parameters) ->
            filtered(
                evaluation,
                parameters,
                evaluation.library().modelVariables(evaluation.table, entry -> true)));
    all.addOnRecords(
        "get_parent_model_column_order",
        (evaluation, parameters) ->
            Parents.ofEach(
                evaluation, parent -> evaluation.library().modelVariables(parent, entry -> true)));
    TermOperations.addTo(all);
  }

  private static Stream<Domain> domains(Library library) {
    return library.guides().domainNames(library.guide()).stream()
        .flatMap(name -> library.guides().domain(library.guide(), name).stream());
  }

  private static Value domains(Evaluation evaluation, String datasetClass) {
    return Value.of(
        domains(evaluation.library())
            .filter(
                domain ->
                    datasetClass.isEmpty() || domain.datasetClass().equalsIgnoreCase(datasetClass))
            .map(Domain::name)
            .toList());
  }

  private static Value allVariables(Library library) {
    return Value.of(
        domains(library)
            .flatMap(domain -> domain.variables().stream())
            .map(GuideVariable::name)
            .collect(Collectors.<String>toSet()));
  }

  private static Value filtered(Evaluation evaluation, Entry parameters, Collection<String> names) {
    Library library = evaluation.library();
    String key = parameters.text("key_name");
    String wanted = parameters.text("key_value");
    List<String> timing = library.modelVariables(evaluation.table, VariableOrder.Entry::timing);
    return Value.of(
        names.stream()
            .filter(
                name ->
                    key.isEmpty()
                        || (wanted.equals("Timing") && timing.contains(name))
                        || library
                            .fact(evaluation.table, name, Library.VARIABLE + key)
                            .text()
                            .equals(wanted))
            .toList());
  }
}
