package org.definelsp.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A dataset, with its variables in the order in which they are listed. */
public record Dataset(Node node, List<ItemRef> refs, List<Node> aliases, List<Leaf> leaves)
    implements Part {
  public Field label() {
    return field(Property.LABEL);
  }

  /** Its name in upper case, by which messages and standards know it. */
  public String id() {
    String name = name().text().isBlank() ? oid().text() : name().text();
    return name.strip().toUpperCase(Locale.ROOT);
  }

  public boolean isSupplemental() {
    return id().startsWith("SUPP") || id().startsWith("SQAP");
  }

  /** The keys where they are written as one list, in upper case. */
  public List<String> listedKeys() {
    return Arrays.stream(
            field(Property.KEYS).text().toUpperCase(Locale.ROOT).split("[\\s,;\\u00a0]+"))
        .filter(key -> !key.isEmpty())
        .toList();
  }
}
