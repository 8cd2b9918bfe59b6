package org.definelsp.study;

import java.util.List;
import java.util.OptionalInt;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;
import org.definelsp.text.Location;
import org.definelsp.text.Words;

/**
 * One value of the model, whether it was written as an XML attribute or in a cell. It knows where
 * it stands or would stand, and how to be given another value.
 */
public interface Field {
  /** Whether there is a value, and if not, why. */
  enum State {
    SET,
    /** The file could have said it, and did not. */
    MISSING,
    /** Another finding has called it wrong, so rules leave it alone. */
    BROKEN,
    /** The file's format has no place for it. */
    UNSTATED
  }

  State state();

  /** What was written; the empty string if nothing was. */
  String text();

  /** The value, or its owner where there is none. */
  Location location();

  /** The edits that give it this value; none where that cannot be done. */
  List<Edit> set(String value);

  /** The edits that leave it missing. */
  List<Edit> clear();

  default boolean isSet() {
    return state() == State.SET;
  }

  default boolean isMissing() {
    return state() == State.MISSING;
  }

  /** Whether it is set or missing, so that a rule can rely on it. */
  default boolean isKnown() {
    return isSet() || isMissing();
  }

  default boolean is(String value) {
    return text().equals(value) && isSet();
  }

  /** Whether it is set to something else. */
  default boolean isOtherThan(String value) {
    return isSet() && !text().equals(value);
  }

  /** Spreadsheets also say Y and yes. */
  default boolean isYes() {
    return isSet() && (text().equalsIgnoreCase("Yes") || text().equalsIgnoreCase("Y"));
  }

  default boolean isNo() {
    return isSet() && (text().equalsIgnoreCase("No") || text().equalsIgnoreCase("N"));
  }

  default OptionalInt number() {
    String digits = text().strip();
    boolean whole = isSet() && digits.length() < 10;
    for (int i = 0; whole && i < digits.length(); i++) {
      whole = digits.charAt(i) >= '0' && digits.charAt(i) <= '9';
    }
    return whole ? OptionalInt.of(Integer.parseInt(digits)) : OptionalInt.empty();
  }

  default String quoted() {
    return Words.quote(text());
  }

  default Fix change(String value, boolean safe) {
    return new Fix((isSet() ? "Change to " : "Set to ") + Words.quote(value), safe, set(value));
  }
}
