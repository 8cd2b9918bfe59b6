package org.definelsp.study;

import java.util.List;

/** A list of terms, or the name of an external dictionary. */
public record Codelist(Node node, List<Term> terms, List<Node> aliases) implements Part {
  /** One allowed value. */
  public record Term(Node node, List<Node> aliases) implements Part {
    public Field value() {
      return field(Property.TERM);
    }

    public Field code() {
      return field(Property.NCI_CODE);
    }
  }

  public Field code() {
    return field(Property.NCI_CODE);
  }

  public Field dictionary() {
    return field(Property.DICTIONARY);
  }

  public boolean isExternal() {
    return !dictionary().text().isBlank();
  }

  /** How a message names it. */
  public String title() {
    return "codelist " + (name().isSet() ? name() : oid()).quoted();
  }

  public boolean hasDecodes() {
    return !terms.isEmpty() && terms.get(0).field(Property.DECODE).state() != Field.State.UNSTATED;
  }
}
