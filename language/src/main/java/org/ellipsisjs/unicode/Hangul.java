package org.ellipsisjs.unicode;

/** Korean syllables, which are composed by arithmetic: section 3.12 of the Unicode Standard. */
final class Hangul {
  private static final int FIRST_SYLLABLE = 0xac00;
  private static final int FIRST_LEADING = 0x1100;
  private static final int FIRST_VOWEL = 0x1161;

  /** It stands for a syllable that has no trailing consonant. */
  private static final int NO_TRAILING = 0x11a7;

  private static final int LEADINGS = 19;
  private static final int VOWELS = 21;
  private static final int TRAILINGS = 28;

  private Hangul() {}

  static boolean isSyllable(int c) {
    return isWithin(c, FIRST_SYLLABLE, LEADINGS * VOWELS * TRAILINGS);
  }

  static void appendLetters(StringBuilder out, int syllable) {
    int index = syllable - FIRST_SYLLABLE;
    out.append((char) (FIRST_LEADING + index / (VOWELS * TRAILINGS)));
    out.append((char) (FIRST_VOWEL + index / TRAILINGS % VOWELS));
    if (index % TRAILINGS != 0) {
      out.append((char) (NO_TRAILING + index % TRAILINGS));
    }
  }

  /** Negative if the two make no syllable. */
  static int compose(int first, int second) {
    if (isWithin(first, FIRST_LEADING, LEADINGS) && isWithin(second, FIRST_VOWEL, VOWELS)) {
      return FIRST_SYLLABLE + ((first - FIRST_LEADING) * VOWELS + second - FIRST_VOWEL) * TRAILINGS;
    }
    boolean isOpen = isSyllable(first) && (first - FIRST_SYLLABLE) % TRAILINGS == 0;
    return isOpen && isWithin(second, NO_TRAILING + 1, TRAILINGS - 1)
        ? first + second - NO_TRAILING
        : -1;
  }

  private static boolean isWithin(int c, int first, int count) {
    return c >= first && c < first + count;
  }
}
