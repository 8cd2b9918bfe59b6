package org.definelsp.text;

import java.util.regex.Pattern;
import org.definelsp.Internal;

/** The characters that look like a space, or like nothing. */
@Internal
public final class Invisible {
  static final Pattern ANY = Pattern.compile("[\\p{Cf}\\p{Zs}&&[^ ]]");

  private Invisible() {}

  public static boolean isIn(String text) {
    return Ascii.firstOther(text) >= 0 && ANY.matcher(text).find();
  }

  /** The text as it looks. */
  public static String removed(String text) {
    return isIn(text) ? text.replaceAll("\\p{Cf}", "").replaceAll("\\p{Zs}+", " ").strip() : text;
  }
}
