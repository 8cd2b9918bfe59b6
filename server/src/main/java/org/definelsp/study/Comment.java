package org.definelsp.study;

import java.util.List;

/** A remark that other parts refer to. */
public record Comment(Node node, List<DocumentRef> documents) implements Part {
  public Field description() {
    return field(Property.DESCRIPTION);
  }
}
