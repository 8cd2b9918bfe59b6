package org.definelsp.rules.metadata;

import java.util.ArrayList;
import java.util.List;
import org.definelsp.rules.Review;
import org.definelsp.rules.Walk;
import org.definelsp.rules.Walks;
import org.definelsp.study.Dataset;
import org.definelsp.study.Field;
import org.definelsp.study.Variable;
import org.jspecify.annotations.Nullable;

/** A dataset or, with a variable, one of its columns: what has a name and a label in SAS. */
record NamedPart(Dataset dataset, @Nullable Variable variable) {
  /** Each dataset, and then its columns. */
  static final Walk<Review, NamedPart> ALL = Walks.DATASETS.each(NamedPart::in);

  private static List<NamedPart> in(Review review, Dataset dataset) {
    List<Variable> columns = review.metadata().variables(dataset);
    List<NamedPart> parts = new ArrayList<>(columns.size() + 1);
    parts.add(new NamedPart(dataset, null));
    columns.forEach(variable -> parts.add(new NamedPart(dataset, variable)));
    return parts;
  }

  boolean isDataset() {
    return variable == null;
  }

  Field name() {
    return variable == null ? dataset.name() : variable.item().name();
  }

  Field label() {
    return variable == null ? dataset.label() : variable.item().label();
  }

  String title() {
    return variable == null ? "dataset " + dataset.id() : variable.title();
  }

  String noun() {
    return isDataset() ? "dataset" : "variable";
  }

  /** The published id for a name that a transport file cannot hold. */
  String badNameId() {
    return isDataset() ? "SD1457" : "SD1474";
  }
}
