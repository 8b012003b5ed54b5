package org.ellipsisjs.runtime.explain;

/** Makes a program's text fit to print. */
public final class Excerpt {
  private static final int WIDTH = 100;
  private static final int LEAD = 30;
  private static final int NAME_WIDTH = 40;

  private Excerpt() {}

  /** The start of a name or an expression that a reason mentions. */
  public static String ofName(String name) {
    return name.length() <= NAME_WIDTH ? name : name.substring(0, NAME_WIDTH).concat("...");
  }

  static String around(CharSequence line, int position) {
    int first = 0;
    while (first < Math.min(position, line.length())
        && Character.isWhitespace(line.charAt(first))) {
      first++;
    }
    int from = Math.max(first, Math.min(position - LEAD, line.length() - WIDTH));
    int to = Math.min(line.length(), from + WIDTH);
    return (from > first ? "..." : "")
        + line.subSequence(from, to).toString().stripTrailing()
        + (to < line.length() ? "..." : "");
  }

  /** Escapes, as JSON does, whatever a terminal would act on or could not show. */
  static String escape(String text) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int point = text.codePointAt(at);
      at += Character.charCount(point);
      if (isActive(point)) {
        out.append("\\u").append(Integer.toHexString(0x10000 | point).substring(1));
      } else {
        out.appendCodePoint(point);
      }
    }
    return out.toString();
  }

  /** Controls, line separators, marks of writing direction and lone surrogates. */
  private static boolean isActive(int point) {
    return Character.isISOControl(point)
        || point == 0x061C
        || point == 0x200E
        || point == 0x200F
        || (point >= 0x2028 && point <= 0x202E)
        || (point >= 0x2066 && point <= 0x2069)
        || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE);
  }
}
