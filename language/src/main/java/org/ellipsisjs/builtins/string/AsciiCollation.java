package org.ellipsisjs.builtins.string;

/** Unicode's root collation with no options, for the text that needs no table. */
public final class AsciiCollation {
  /** All of ASCII in that order, but for the capitals and the controls that it ignores. */
  private static final String ASCII_ORDER =
      "\t\n\013\f\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz";

  /** Zero for a character that it does not cover. */
  private static final byte[] ASCII_WEIGHTS = new byte[0x80];

  static {
    for (int i = 0; i < ASCII_ORDER.length(); i++) {
      char c = ASCII_ORDER.charAt(i);
      ASCII_WEIGHTS[c] = (byte) (i + 1);
      ASCII_WEIGHTS[Character.toUpperCase(c)] = (byte) (i + 1);
    }
  }

  private AsciiCollation() {}

  public static boolean covers(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= ASCII_WEIGHTS.length || ASCII_WEIGHTS[text.charAt(i)] == 0) {
        return false;
      }
    }
    return true;
  }

  /** Gives -1, 0 or 1. It must cover both. */
  public static int compare(String left, String right) {
    for (int i = 0; i < Math.min(left.length(), right.length()); i++) {
      int difference = ASCII_WEIGHTS[left.charAt(i)] - ASCII_WEIGHTS[right.charAt(i)];
      if (difference != 0) {
        return Integer.signum(difference);
      }
    }
    // Only case is left to tell them apart, and small letters go first: the reverse of their codes.
    return Integer.signum(
        left.length() == right.length() ? right.compareTo(left) : left.length() - right.length());
  }
}
