package org.definelsp.rules;

import java.util.List;
import java.util.Optional;
import org.definelsp.Internal;

/**
 * What a finding stands for.
 *
 * @param places how many findings were folded into it
 * @param habit its places have one cause, whatever their values
 * @param records those of a dataset that it is about
 */
@Internal
public record Spread(int places, boolean habit, Optional<Spread.RecordList> records) {
  /** Lists the records, which may take another reading of their file. */
  public interface RecordList {
    /** Each has the message that a finding on that record alone would have. */
    List<Finding.Related> list();
  }

  static Spread of(int places) {
    return new Spread(places, false, Optional.empty());
  }
}
