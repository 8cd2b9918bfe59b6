package org.definelsp.query;

import java.nio.file.Path;
import org.definelsp.Internal;

/**
 * Something about a file that an edit may change, such as what a given OID defines.
 *
 * @param name empty where the aspect says all
 */
@Internal
public record Fact(Path file, String aspect, String name) implements Read {
  /** Every edit changes it. In a workbook, it is named after a sheet. */
  public static final String TEXT = "text";

  /** The definitions that are elements of a given name. */
  public static final String LIST = "list";

  /** The result that is being computed rests on this. */
  public static void note(Path file, String aspect, String name) {
    Reads reads = Reads.recording();
    if (reads != null) {
      reads.add(new Fact(file, aspect, name));
    }
  }

  public static void noteText(Path file) {
    note(file, TEXT, "");
  }

  @Override
  public boolean equals(Object other) {
    // A record's own methods are slow until they are compiled, and these are called at once.
    return other instanceof Fact fact
        && name.equals(fact.name)
        && aspect.equals(fact.aspect)
        && file.equals(fact.file);
  }

  @Override
  public int hashCode() {
    return (file.hashCode() * 31 + aspect.hashCode()) * 31 + name.hashCode();
  }
}
