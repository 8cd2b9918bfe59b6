package org.definelsp.study;

import java.util.List;

/** A link to a document, and to pages in it. */
public record DocumentRef(Field leaf, List<Node> pages) {}
