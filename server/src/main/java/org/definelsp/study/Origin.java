package org.definelsp.study;

import java.util.List;
import java.util.Locale;

/** Where the values of an item come from. */
public record Origin(Node node, List<DocumentRef> documents) implements Part {
  /** The origins of all versions and standards, whatever their letter case. */
  public enum Kind {
    CRF,
    EDT,
    COLLECTED,
    DERIVED,
    ASSIGNED,
    PROTOCOL,
    PREDECESSOR,
    NOT_AVAILABLE,
    OTHER,
    UNKNOWN
  }

  public Field type() {
    return field(Property.ORIGIN);
  }

  public Field source() {
    return field(Property.ORIGIN_SOURCE);
  }

  public Kind kind() {
    String type = type().text().strip().toUpperCase(Locale.ROOT).replace(' ', '_');
    for (Kind kind : Kind.values()) {
      if (type().isSet()
          && (type.equals(kind.name()) || (kind == Kind.CRF && type.startsWith("CRF_P")))) {
        return kind;
      }
    }
    return Kind.UNKNOWN;
  }

  /** Whether the value was entered on a case report form, so that the annotated CRF shows it. */
  public boolean isCrf() {
    return kind() == Kind.CRF
        || (kind() == Kind.COLLECTED && (source().is("Investigator") || source().is("Subject")));
  }
}
