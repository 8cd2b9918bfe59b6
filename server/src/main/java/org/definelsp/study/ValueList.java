package org.definelsp.study;

import java.util.List;

/** The value-level metadata of a variable. */
public record ValueList(Node node, List<ItemRef> refs) implements Part {}
