package org.definelsp.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.text.Location;

/**
 * Where something is in the study's own terms, which outlast line numbers. What does not apply is
 * empty.
 *
 * @param variable in a Trial Summary table, the parameter's code
 */
public record Place(String dataset, String variable, String codelist) {
  public static final Place NOWHERE = new Place("", "", "");

  /** Such as {@code DM.AGE}. */
  public String title() {
    return Stream.of(dataset, variable, codelist)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("."));
  }

  /** The places at a location of the metadata; more than one where datasets share a definition. */
  public static List<Place> in(Metadata metadata, Location location) {
    Predicate<Part> holds =
        part -> {
          Location extent = part.node().extent();
          return extent.source().equals(location.source())
              && extent.span().contains(location.span());
        };
    List<Place> places = new ArrayList<>();
    for (Variable variable : metadata.variablesAndSlices()) {
      if (holds.test(variable.ref()) || holds.test(variable.item())) {
        places.add(new Place(variable.dataset().id(), variable.column().id(), ""));
      }
    }
    if (places.isEmpty()) {
      metadata.datasets().stream()
          .filter(holds)
          .forEach(dataset -> places.add(new Place(dataset.id(), "", "")));
    }
    for (Codelist codelist : metadata.parts().codelists()) {
      if (holds.test(codelist) || codelist.terms().stream().anyMatch(holds)) {
        places.add(new Place("", "", codelist.oid().text()));
        metadata
            .users(codelist)
            .forEach(user -> places.add(new Place(user.dataset().id(), user.column().id(), "")));
      }
    }
    return places;
  }
}
