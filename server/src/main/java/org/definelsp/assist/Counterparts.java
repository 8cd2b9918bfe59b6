package org.definelsp.assist;

import java.util.List;
import java.util.Optional;
import org.definelsp.rules.Review;
import org.definelsp.rules.drift.Traceability;
import org.definelsp.study.Field;
import org.definelsp.study.Item;
import org.definelsp.study.Metadata;
import org.definelsp.text.Location;

/** A dataset or variable as the study's other files have it, and as its predecessors. */
final class Counterparts {
  private Counterparts() {}

  static List<Location> of(Review review, String dataset, String variable) {
    return find(
        review.scope().companions(review).stream().map(Review::metadata).toList(),
        dataset,
        variable);
  }

  static List<Location> predecessors(Review review, Item item) {
    return item.origins().stream()
        .flatMap(origin -> origin.predecessors().stream())
        .flatMap(
            source ->
                find(
                    Traceability.holders(review, source.dataset()),
                    source.dataset(),
                    source.variable())
                    .stream())
        .toList();
  }

  private static List<Location> find(List<Metadata> files, String dataset, String variable) {
    return files.stream()
        .flatMap(
            metadata ->
                metadata
                    .dataset(dataset)
                    .flatMap(
                        found ->
                            variable.isEmpty()
                                ? Optional.of(found.name())
                                : metadata
                                    .variable(found, variable)
                                    .map(each -> each.item().name()))
                    .stream())
        .map(Field::location)
        .toList();
  }
}
