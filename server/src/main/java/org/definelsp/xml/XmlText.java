package org.definelsp.xml;

/** XML's classes of characters, and how text is escaped. */
public final class XmlText {
  private XmlText() {}

  public static boolean isSpace(char c) {
    return c == ' ' || c == '\n' || c == '\r' || c == '\t';
  }

  static boolean startsName(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || c == '_'
        || c == ':'
        || (c >= 0xc0 && Character.isLetter(c));
  }

  public static boolean continuesName(char c) {
    return startsName(c)
        || (c >= '0' && c <= '9')
        || c == '-'
        || c == '.'
        || c == 0xb7
        || (c >= 0x300 && c <= 0x345);
  }

  /** Whether XML 1.0 can hold this character at all. */
  public static boolean isLegal(int c) {
    return c < 0x20
        ? c == '\n' || c == '\r' || c == '\t'
        : c < 0xd800 || (c >= 0xe000 && c <= 0xfffd) || (c >= 0x10000 && c <= 0x10ffff);
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '&' || c == '<' || c == '>' || c == '"') {
        return false;
      }
    }
    return true;
  }

  /** Text that is safe between tags and inside double quotes, in any encoding. */
  public static String escape(String text) {
    if (isPlain(text)) {
      return text;
    }
    StringBuilder escaped = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                default ->
                    escaped.append(
                        !isLegal(c)
                            ? " "
                            : c < 0x20 || c > 0x7e ? "&#" + c + ";" : Character.toString(c));
              }
            });
    return escaped.toString();
  }
}
