package org.definelsp.study;

/** A standard that the metadata declares: an implementation guide or a terminology release. */
public record Standard(Node node) implements Part {
  @Override
  public Field name() {
    return field(Property.STANDARD_NAME);
  }

  public Field version() {
    return field(Property.STANDARD_VERSION);
  }

  public boolean isTerminology() {
    return field(Property.TYPE).is("CT");
  }
}
