package org.ellipsisjs.runtime.regexp;

/** The flags of a regular expression, in the order in which {@code flags} lists them. */
public enum RegExpFlag {
  HAS_INDICES('d', "hasIndices"),
  GLOBAL('g', "global"),
  IGNORE_CASE('i', "ignoreCase"),
  MULTILINE('m', "multiline"),
  DOT_ALL('s', "dotAll"),
  UNICODE('u', "unicode"),
  UNICODE_SETS('v', "unicodeSets"),
  STICKY('y', "sticky");

  /** What {@link #parse} gives for an unknown or repeated letter, or for both u and v. */
  public static final int INVALID = -1;

  private static final String LETTERS = "dgimsuvy";

  private final char letter;
  private final String property;

  RegExpFlag(char letter, String property) {
    this.letter = letter;
    this.property = property;
  }

  /** The set of flags as bits, or {@link #INVALID}. */
  public static int parse(String letters) {
    int bits = 0;
    for (int i = 0; i < letters.length(); i++) {
      int index = LETTERS.indexOf(letters.charAt(i));
      if (index < 0 || (bits & (1 << index)) != 0) {
        return INVALID;
      }
      bits |= 1 << index;
    }
    return UNICODE.isIn(bits) && UNICODE_SETS.isIn(bits) ? INVALID : bits;
  }

  public static String format(int bits) {
    StringBuilder letters = new StringBuilder();
    for (RegExpFlag flag : values()) {
      if (flag.isIn(bits)) {
        letters.append(flag.letter);
      }
    }
    return letters.toString();
  }

  public char letter() {
    return letter;
  }

  /** The name of its accessor on {@code RegExp.prototype}. */
  public String property() {
    return property;
  }

  public boolean isIn(int bits) {
    return (bits & bit()) != 0;
  }

  @SuppressWarnings("EnumOrdinal") // The bits follow LETTERS and never leave the process.
  int bit() {
    return 1 << ordinal();
  }
}
