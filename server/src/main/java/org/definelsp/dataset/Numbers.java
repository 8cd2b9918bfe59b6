package org.definelsp.dataset;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Numbers as text, in one form for both formats and for define.xml. */
public final class Numbers {
  private static final MathContext DIGITS = new MathContext(15);
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?([0-9]{1,40}\\.?[0-9]{0,40}|\\.[0-9]{1,40})([eE][-+]?[0-9]{1,2})?");

  private Numbers() {}

  static String text(double value) {
    return value == (long) value
        ? Long.toString((long) value)
        : Double.isFinite(value)
            ? new BigDecimal(value).round(DIGITS).stripTrailingZeros().toPlainString()
            : "";
  }

  public static boolean isNumber(String text) {
    return DECIMAL.matcher(text).matches();
  }

  /** "1.50" becomes "1.5"; what is no number stays as it is. */
  public static String plain(String text) {
    return isNumber(text.strip()) ? text(Double.parseDouble(text)) : text;
  }

  /** An IBM float has a sign, an exponent of 16 in excess 64, and a fraction of 56 bits. */
  static String ofIbm(long bits) {
    long fraction = bits & (-1L >>> 8);
    int first = (int) (bits >>> 56);
    if (fraction == 0) {
      return first == '.' || first == '_' || (first >= 'A' && first <= 'Z') ? "" : "0";
    }
    return text(valueOfIbm(bits));
  }

  private static double valueOfIbm(long bits) {
    double size =
        Math.scalb((double) (bits & (-1L >>> 8)), 4 * ((int) (bits >>> 56 & 0x7f) - 64) - 56);
    return bits < 0 ? -size : size;
  }

  /** The same for numbers that are the same to 15 digits. */
  static long keyOfIbm(long bits) {
    if (bits << 8 == 0) {
      return ofIbm(bits).length();
    }
    double value = valueOfIbm(bits);
    if (value != Math.rint(value)) {
      double scale =
          Math.pow(10, DIGITS.getPrecision() - 1 - Math.floor(Math.log10(Math.abs(value))));
      value = Math.rint(value * scale) / scale;
    }
    return Double.doubleToLongBits(value);
  }
}
