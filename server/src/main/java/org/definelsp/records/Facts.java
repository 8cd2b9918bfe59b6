package org.definelsp.records;

/** What is known of a dataset or a variable, by names such as {@code variable_label}. */
interface Facts {
  /** Empty for what is not known. */
  Value get(String name);
}
