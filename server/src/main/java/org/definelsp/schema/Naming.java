package org.definelsp.schema;

import java.util.List;
import org.definelsp.text.Words;
import org.definelsp.xml.Element;

/** How a message names an element, so that a user can tell which of hundreds is meant. */
public final class Naming {
  private static final List<String> IDENTIFYING =
      List.of("OID", "ID", "ItemOID", "CodedValue", "ItemGroupOID");

  private Naming() {}

  /** Such as {@code ItemDef "IT.DM.AGE"}, or {@code def:Origin of ItemDef "IT.DM.AGE"}. */
  public static String of(Element element) {
    for (Element named = element;
        named != null && !named.is("MetaDataVersion");
        named = named.parent()) {
      for (String key : IDENTIFYING) {
        if (!named.value(key).isBlank()) {
          String name = named.name().written() + " " + Words.quote(named.value(key));
          return named.equals(element) ? name : element.name().written() + " of " + name;
        }
      }
    }
    return element.name().written();
  }
}
