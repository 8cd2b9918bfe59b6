package org.definelsp.study.spec;

import static org.definelsp.study.spec.HeaderWord.ASIDE;
import static org.definelsp.study.spec.HeaderWord.CLASS;
import static org.definelsp.study.spec.HeaderWord.CODELIST;
import static org.definelsp.study.spec.HeaderWord.CORE;
import static org.definelsp.study.spec.HeaderWord.DATASET;
import static org.definelsp.study.spec.HeaderWord.DESCRIPTION;
import static org.definelsp.study.spec.HeaderWord.FORMAT;
import static org.definelsp.study.spec.HeaderWord.GUIDE;
import static org.definelsp.study.spec.HeaderWord.KEY;
import static org.definelsp.study.spec.HeaderWord.LABEL;
import static org.definelsp.study.spec.HeaderWord.LENGTH;
import static org.definelsp.study.spec.HeaderWord.NAME;
import static org.definelsp.study.spec.HeaderWord.NOTE;
import static org.definelsp.study.spec.HeaderWord.ORDER;
import static org.definelsp.study.spec.HeaderWord.ORIGIN;
import static org.definelsp.study.spec.HeaderWord.PAGE;
import static org.definelsp.study.spec.HeaderWord.ROLE;
import static org.definelsp.study.spec.HeaderWord.RULE;
import static org.definelsp.study.spec.HeaderWord.SOURCE;
import static org.definelsp.study.spec.HeaderWord.STRUCTURE;
import static org.definelsp.study.spec.HeaderWord.TARGET;
import static org.definelsp.study.spec.HeaderWord.TYPE;
import static org.definelsp.study.spec.HeaderWord.UNKNOWN;
import static org.definelsp.study.spec.HeaderWord.VARIABLE;

import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** What the words of a header say that its column is, before a look at its cells. */
record ColumnName(Set<HeaderWord> words) {
  static ColumnName of(String header) {
    return new ColumnName(HeaderWord.in(header));
  }

  boolean has(HeaderWord... any) {
    return Arrays.stream(any).anyMatch(words::contains);
  }

  /** Whether it leaves the content to decide. */
  boolean saysNothing() {
    return isOnly(UNKNOWN, TARGET, GUIDE);
  }

  private boolean isOnly(HeaderWord... allowed) {
    return List.of(allowed).containsAll(words);
  }

  /** Such as "SDTM Target", "Target Variable(s)" and "Domain.Variable". */
  boolean isOfTargets() {
    return (has(TARGET) || (has(DATASET) && has(VARIABLE)))
        && !has(SOURCE)
        && meanings().contains("variable");
  }

  boolean isOfSource() {
    return has(SOURCE) && !has(TARGET, RULE, ORIGIN);
  }

  /** The columns of a layout that it may be, the likeliest first. */
  List<String> meanings() {
    if (has(ASIDE)) {
      return List.of();
    }
    if (isOfSource()) {
      return has(LABEL, DESCRIPTION, TYPE, LENGTH, CODELIST, FORMAT, ORDER, PAGE, NOTE)
          ? List.of()
          : has(VARIABLE) || (has(NAME) && !has(DATASET))
              ? List.of("source-variable")
              : List.of("origin", "source");
    }
    if (has(ORDER)) {
      return has(TYPE)
          ? List.of("data-type")
          : isOnly(ORDER, VARIABLE, TARGET) ? List.of("order") : List.of();
    }
    if (has(RULE)) {
      return has(TYPE, NAME)
          ? List.of()
          : has(ORIGIN) ? List.of("origin", "derivation") : List.of("derivation");
    }
    return has(NOTE) ? List.of() : attribute();
  }

  private List<String> attribute() {
    if (has(ROLE)) {
      return has(CODELIST) ? List.of() : List.of("role");
    }
    if (has(PAGE)) {
      return has(TYPE, UNKNOWN) ? List.of() : List.of("pages");
    }
    if (has(ORIGIN)) {
      return List.of("origin");
    }
    if (has(CODELIST)) {
      return has(LABEL, DESCRIPTION, TYPE) ? List.of() : List.of("codelist");
    }
    if (has(TYPE, LENGTH, FORMAT)) {
      return has(TYPE)
          ? List.of("data-type")
          : has(LENGTH) ? List.of("length") : List.of("data-type", "format");
    }
    if (has(LABEL, DESCRIPTION)) {
      return List.of(has(DATASET) && !has(VARIABLE) ? "dataset-label" : "label");
    }
    if (has(CORE, CLASS, STRUCTURE, KEY)) {
      return List.of(has(CORE) ? "core" : has(CLASS) ? "class" : has(KEY) ? "keys" : "structure");
    }
    if (has(VARIABLE)) {
      return List.of("variable");
    }
    if (has(DATASET)) {
      return List.of("dataset");
    }
    return has(NAME, TARGET) && !has(UNKNOWN) ? List.of("variable", "dataset") : List.of();
  }
}
