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
  /** Lists the records. */
  public interface RecordList {
    /** Each has the message that a finding on that record alone would have. */
    List<Finding.Related> list();

    /** Those of a finding's published ids that hold for one of its records. */
    default List<String> idsOf(Finding.Related record, List<String> all) {
      return all;
    }
  }

  static Spread of(int places) {
    return new Spread(places, false, Optional.empty());
  }
}
