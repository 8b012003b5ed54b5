package org.ellipsisjs.runtime.regexp;

import java.util.HexFormat;
import org.ellipsisjs.runtime.regexp.backtrack.UnitSet;
import org.jspecify.annotations.Nullable;

/**
 * Reads the characters, escapes and classes of a valid pattern as sets. These hold code points that
 * take two units only in the reading with pairs.
 */
final class SetParser {
  private static final int CASE_DISTANCE = 'a' - 'A';
  private static final int LONG_S = 0x17f;
  private static final int KELVIN_SIGN = 0x212a;

  /** Every code point outside ASCII that has a case is among these. */
  private static final UnitSet POSSIBLY_CASED =
      UnitSet.range(0xb5, 0x2dff)
          .union(UnitSet.range(0xa640, 0xabff))
          .union(UnitSet.range(0xfb00, 0xff5a))
          .union(UnitSet.range(0x10400, 0x1e9ff))
          .minus(UnitSet.SPACES);

  private final PatternText text;
  private final CharacterSyntax characters;
  private final boolean unicode;
  private final boolean ignoresCase;
  private final boolean dotAll;
  private final int largest;
  private final UnitSet everything;
  private final @Nullable UnicodeTables tables;
  private boolean needsCaseTables;

  /** Whether the atom that is being read has a property escape in any case, which takes tables. */
  private boolean hasProperty;

  SetParser(PatternText text, CharacterSyntax characters, int flags, Reading reading) {
    this.text = text;
    this.characters = characters;
    unicode = RegExpFlag.UNICODE.isIn(flags);
    ignoresCase = RegExpFlag.IGNORE_CASE.isIn(flags);
    dotAll = RegExpFlag.DOT_ALL.isIn(flags);
    largest = reading == Reading.WITH_PAIRS ? Character.MAX_CODE_POINT : Character.MAX_VALUE;
    everything = UnitSet.range(0, largest);
    tables = reading == Reading.WITH_TABLES ? new UnicodeTables(flags) : null;
  }

  /** Whether the sets so far are right only for ASCII input. */
  boolean needsCaseTables() {
    return needsCaseTables;
  }

  UnitSet dot() {
    return dotAll ? everything : everything.minus(UnitSet.LINE_TERMINATORS);
  }

  UnitSet character(int codePoint) throws InvalidPatternException {
    UnitSet set = range(codePoint, codePoint);
    return tables != null && hasCaseOutsideAscii(set)
        ? tables.membersOf("\\u".concat(HexFormat.of().toHexDigits((char) codePoint)))
        : inAnyCase(set);
  }

  /** Starts after the backslash. */
  UnitSet escape() throws InvalidPatternException {
    int start = text.position() - 1;
    int letter = text.peek();
    hasProperty = false;
    noteProperty(letter);
    int c = characters.escape(/* inClass= */ false);
    if (tables != null && hasProperty) {
      return tables.membersOf(text.textFrom(start));
    }
    return c >= 0 ? character(c) : classEscape(letter);
  }

  /** Starts after the opening bracket. */
  UnitSet characterClass() throws InvalidPatternException {
    int start = text.position() - 1;
    boolean negated = text.skip("^");
    hasProperty = false;
    UnitSet set = classContents();
    if (tables != null && (hasProperty || hasCaseOutsideAscii(set))) {
      return tables.membersOf(text.textFrom(start));
    }
    return negated ? everything.minus(inAnyCase(set)) : inAnyCase(set);
  }

  /** Means nothing if {@link #hasProperty} is then true. */
  private UnitSet classContents() throws InvalidPatternException {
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
              : set.union(atom(low, lowLetter))
                  .union(UnitSet.of('-'))
                  .union(atom(high, highLetter));
    }
    return set;
  }

  private int escapeLetter() throws InvalidPatternException {
    int letter = text.peek() == '\\' ? text.peek(1) : PatternText.NONE;
    noteProperty(letter);
    return letter;
  }

  private void noteProperty(int letter) throws InvalidPatternException {
    boolean isProperty = unicode && (letter == 'p' || letter == 'P');
    // Spelled out as pairs, a property is a long list of alternatives.
    PatternParser.supportOnlyIf(!isProperty || largest == Character.MAX_VALUE);
    hasProperty |= isProperty && ignoresCase;
    PatternParser.supportOnlyIf(!hasProperty || tables != null);
  }

  private UnitSet atom(int c, int letter) {
    return c >= 0 ? range(c, c) : classEscape(letter);
  }

  private UnitSet range(int first, int last) {
    return first > largest ? UnitSet.NONE : UnitSet.range(first, Math.min(last, largest));
  }

  /** https://tc39.es/ecma262/#sec-compiletocharset */
  private UnitSet classEscape(int letter) {
    UnitSet set =
        switch (letter) {
          case 'd', 'D' -> UnitSet.DIGITS;
          case 's', 'S' -> UnitSet.SPACES;
          case 'p', 'P' ->
              PropertyEscapes.membersOf(characters.lastProperty(), false).intersection(everything);
          default ->
              unicode && ignoresCase
                  ? UnitSet.WORD.union(UnitSet.of(LONG_S)).union(UnitSet.of(KELVIN_SIGN))
                  : UnitSet.WORD;
        };
    return letter >= 'a' ? set : everything.minus(set);
  }

  /** https://tc39.es/ecma262/#sec-runtime-semantics-canonicalize-ch */
  private UnitSet inAnyCase(UnitSet set) {
    if (!ignoresCase) {
      return set;
    }
    needsCaseTables |= hasCaseOutsideAscii(set);
    UnitSet letters = withPartners(set);
    return withPartners(
        letters
            .union(shifted(letters, 'A', 'Z', CASE_DISTANCE))
            .union(shifted(letters, 'a', 'z', -CASE_DISTANCE)));
  }

  /** Whether the i flag may add to the set in ways that only Unicode data tells. */
  private boolean hasCaseOutsideAscii(UnitSet set) {
    return ignoresCase
        && set.overlaps(POSSIBLY_CASED)
        && POSSIBLY_CASED.minus(set).overlaps(everything);
  }

  /** With the u flag, two letters outside ASCII are cases of letters inside. */
  private UnitSet withPartners(UnitSet set) {
    return unicode ? withPair(withPair(set, 's', LONG_S), 'k', KELVIN_SIGN) : set;
  }

  private static UnitSet withPair(UnitSet set, int one, int other) {
    return set.contains(one) == set.contains(other)
        ? set
        : set.union(UnitSet.of(one)).union(UnitSet.of(other));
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
