package org.ellipsisjs.unicode;

/** Default Case Conversion, of section 3.13 of the Unicode Standard: that of no language. */
public final class CaseConversion {
  private static final char CAPITAL_SIGMA = 0x3a3;
  private static final char FINAL_SIGMA = 0x3c2;

  private static final CodePointMap LOWER = new CodePointMap("lower");
  private static final CodePointMap UPPER = new CodePointMap("upper");
  private static final CodePointSet CASED = new CodePointSet("Cased");
  private static final CodePointSet IGNORABLE = new CodePointSet("Case_Ignorable");

  private CaseConversion() {}

  public static String toUpperCase(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      UPPER.appendMapped(out, c);
      at += Character.charCount(c);
    }
    return out.toString();
  }

  public static String toLowerCase(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      if (c == CAPITAL_SIGMA && isCasedBefore(text, at) && !isCasedFrom(text, at + 1)) {
        out.append(FINAL_SIGMA);
      } else {
        LOWER.appendMapped(out, c);
      }
      at += Character.charCount(c);
    }
    return out.toString();
  }

  private static boolean isCasedBefore(String text, int end) {
    for (int at = end; at > 0; ) {
      int c = text.codePointBefore(at);
      if (!IGNORABLE.contains(c)) {
        return CASED.contains(c);
      }
      at -= Character.charCount(c);
    }
    return false;
  }

  private static boolean isCasedFrom(String text, int start) {
    for (int at = start; at < text.length(); ) {
      int c = text.codePointAt(at);
      if (!IGNORABLE.contains(c)) {
        return CASED.contains(c);
      }
      at += Character.charCount(c);
    }
    return false;
  }
}
