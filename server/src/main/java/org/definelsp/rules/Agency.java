package org.definelsp.rules;

/** Whom the study is submitted to. */
public enum Agency {
  FDA,
  PMDA
}
