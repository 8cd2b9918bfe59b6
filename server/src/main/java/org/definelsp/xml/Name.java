package org.definelsp.xml;

/**
 * The name of an element or attribute.
 *
 * @param written as it stands in the file
 * @param key with the prefix that the standard uses, whichever the file chose: {@code ItemDef},
 *     {@code def:Origin}. In any other namespace it is {@code {uri}local}.
 */
public record Name(String written, String key) {
  /** Whether this belongs to a vendor's extension. */
  public boolean isForeign() {
    return key.startsWith("{") && !key.startsWith("{}");
  }

  public boolean isNamespaceDeclaration() {
    return written.equals("xmlns") || written.startsWith("xmlns:");
  }

  public String local() {
    return written.substring(written.indexOf(':') + 1);
  }

  public String prefix() {
    return written.substring(0, Math.max(0, written.indexOf(':')));
  }
}
