package org.ellipsisjs.runtime.regexp;

import org.ellipsisjs.runtime.regexp.backtrack.UnitSet;

/**
 * Reads the characters, escapes and classes of a valid pattern as sets of code units. A code point
 * that takes two units is left out. The i flag is applied to ASCII letters alone.
 */
final class SetParser {
  private static final int CASE_DISTANCE = 'a' - 'A';
  private static final int LONG_S = 0x17f;
  private static final int KELVIN_SIGN = 0x212a;
  private static final UnitSet NOT_LINE_TERMINATORS = UnitSet.UNITS.minus(UnitSet.LINE_TERMINATORS);

  /** Every unit outside ASCII that has a case is among these. */
  private static final UnitSet POSSIBLY_CASED =
      UnitSet.range(0xb5, 0x2dff)
          .union(UnitSet.range(0xa640, 0xabff))
          .union(UnitSet.range(0xfb00, 0xff5a))
          .minus(UnitSet.SPACES);

  private final PatternText text;
  private final CharacterSyntax characters;
  private final boolean unicode;
  private final boolean ignoresCase;
  private final boolean dotAll;
  private boolean needsCaseTables;

  SetParser(PatternText text, CharacterSyntax characters, int flags) {
    this.text = text;
    this.characters = characters;
    unicode = RegExpFlag.UNICODE.isIn(flags);
    ignoresCase = RegExpFlag.IGNORE_CASE.isIn(flags);
    dotAll = RegExpFlag.DOT_ALL.isIn(flags);
    // Only with both flags can a letter outside ASCII stand for one inside.
    needsCaseTables = unicode && ignoresCase;
  }

  /** Whether the sets so far are right only for ASCII input. */
  boolean needsCaseTables() {
    return needsCaseTables;
  }

  UnitSet dot() {
    return dotAll ? UnitSet.UNITS : NOT_LINE_TERMINATORS;
  }

  UnitSet character(int codePoint) {
    return inAnyCase(range(codePoint, codePoint));
  }

  /** Starts after the backslash. */
  UnitSet escape() throws InvalidPatternException {
    int letter = text.peek();
    requireNoProperty(letter);
    int c = characters.escape(/* inClass= */ false);
    return c >= 0 ? character(c) : classEscape(letter);
  }

  /** Starts after the opening bracket. */
  UnitSet characterClass() throws InvalidPatternException {
    boolean negated = text.skip("^");
    UnitSet set = UnitSet.NONE;
    while (!text.skip("]")) {
      int lowLetter = escapeLetter();
      int low = characters.classAtom();
      if (text.isAt("-]") || !text.skip("-")) {
        set = set.union(atom(low, lowLetter));
        continue;
      }
      int highLetter = escapeLetter();
      int high = characters.classAtom();
      // With a class escape at either end, Annex B takes the dash for itself.
      set =
          low >= 0 && high >= 0
              ? set.union(range(low, high))
              : set.union(atom(low, lowLetter)).union(UnitSet.of('-')).union(atom(high, highLetter));
    }
    return negated ? UnitSet.UNITS.minus(inAnyCase(set)) : inAnyCase(set);
  }

  private int escapeLetter() throws InvalidPatternException {
    int letter = text.peek() == '\\' ? text.peek(1) : PatternText.NONE;
    requireNoProperty(letter);
    return letter;
  }

  private void requireNoProperty(int letter) throws InvalidPatternException {
    PatternParser.supportOnlyIf(!unicode || (letter != 'p' && letter != 'P'));
  }

  private UnitSet atom(int c, int letter) {
    return c >= 0 ? range(c, c) : classEscape(letter);
  }

  private static UnitSet range(int first, int last) {
    return first > Character.MAX_VALUE
        ? UnitSet.NONE
        : UnitSet.range(first, Math.min(last, Character.MAX_VALUE));
  }

  /** https://tc39.es/ecma262/#sec-compiletocharset */
  private UnitSet classEscape(int letter) {
    UnitSet set =
        switch (letter) {
          case 'd', 'D' -> UnitSet.DIGITS;
          case 's', 'S' -> UnitSet.SPACES;
          default ->
              unicode && ignoresCase
                  ? UnitSet.WORD.union(UnitSet.of(LONG_S)).union(UnitSet.of(KELVIN_SIGN))
                  : UnitSet.WORD;
        };
    return letter >= 'a' ? set : UnitSet.UNITS.minus(set);
  }

  /** https://tc39.es/ecma262/#sec-runtime-semantics-canonicalize-ch */
  private UnitSet inAnyCase(UnitSet set) {
    if (!ignoresCase) {
      return set;
    }
    needsCaseTables |= set.overlaps(POSSIBLY_CASED) && !POSSIBLY_CASED.minus(set).isEmpty();
    UnitSet letters = set;
    if (unicode && set.contains(LONG_S)) {
      letters = letters.union(UnitSet.of('s'));
    }
    if (unicode && set.contains(KELVIN_SIGN)) {
      letters = letters.union(UnitSet.of('k'));
    }
    return letters
        .union(shifted(letters, 'A', 'Z', CASE_DISTANCE))
        .union(shifted(letters, 'a', 'z', -CASE_DISTANCE));
  }

  /** The members from the first to the last, each moved by the distance. */
  private static UnitSet shifted(UnitSet set, int first, int last, int distance) {
    UnitSet moved = UnitSet.NONE;
    for (int i = 0; i < set.rangeCount(); i++) {
      int low = Math.max(set.firstOf(i), first);
      int high = Math.min(set.lastOf(i), last);
      if (low <= high) {
        moved = moved.union(UnitSet.range(low + distance, high + distance));
      }
    }
    return moved;
  }
}
