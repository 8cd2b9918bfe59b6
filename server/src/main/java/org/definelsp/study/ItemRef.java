package org.definelsp.study;

import java.util.List;

/** The use of an item in a dataset or a value list. */
public record ItemRef(Node node, List<Field> whereClauses) implements Part {}
