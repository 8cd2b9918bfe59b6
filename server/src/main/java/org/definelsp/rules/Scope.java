package org.definelsp.rules;

import org.definelsp.study.Study;

/** All that rules may know. */
public record Scope(Study study) {}
