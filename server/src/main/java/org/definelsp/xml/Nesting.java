package org.definelsp.xml;

/** What a vocabulary lets stand where. The parser asks only when tags do not match. */
public interface Nesting {
  /** Both are keys, as in {@link Name#key}. */
  boolean allows(String parent, String child);

  boolean knows(String element);

  boolean holdsElements(String element);
}
