package org.definelsp.study;

import java.util.List;

/** How values are derived. */
public record Method(Node node, List<DocumentRef> documents) implements Part {
  public Field description() {
    return field(Property.DESCRIPTION);
  }
}
