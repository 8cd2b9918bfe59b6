package org.definelsp.rules;

import java.util.List;
import org.definelsp.Internal;

/**
 * The code of a rule. The class, its page and its cases are named by the id: {@code
 * metadata/MetadataLength.java}, {@code metadata-length.md} and {@code metadata-length.txt}. Most
 * are a {@link PartRule}; the others are reported by what reads files and settings.
 */
@Internal
public abstract class Inspection {
  private final String id;
  private final Severity severity;
  private final String source;
  private final List<Fault> faults;

  /**
   * @param source the standard or guidance that asks for it
   */
  protected Inspection(String id, Severity severity, String source, Fault... faults) {
    this(id, severity, source, List.of(faults));
  }

  /** The list may be one that is filled when it is first looked at. */
  protected Inspection(String id, Severity severity, String source, List<Fault> faults) {
    this.id = id;
    this.severity = severity;
    this.source = source;
    this.faults = faults;
  }

  public final String id() {
    return id;
  }

  public final Severity severity() {
    return severity;
  }

  public final String source() {
    return source;
  }

  public final List<Fault> faults() {
    return faults;
  }

  /** The published ids of all its faults. */
  public final List<String> aliases() {
    return faults.stream().flatMap(Fault::allIds).distinct().sorted(PublishedId.ORDER).toList();
  }
}
