package org.ellipsisjs.runtime.regexp.backtrack;

/** The tests of an input that the interpreter and compiled matchers both call. */
public final class TextTests {
  private TextTests() {}

  public static boolean isLineStart(CharSequence text, int at) {
    return at == 0 || UnitSet.LINE_TERMINATORS.contains(text.charAt(at - 1));
  }

  public static boolean isLineEnd(CharSequence text, int at) {
    return at == text.length() || UnitSet.LINE_TERMINATORS.contains(text.charAt(at));
  }

  public static boolean isWordBoundary(CharSequence text, int at) {
    return (at > 0 && isWord(text.charAt(at - 1)))
        != (at < text.length() && isWord(text.charAt(at)));
  }

  public static boolean isInsidePair(CharSequence text, int at) {
    return at > 0
        && at < text.length()
        && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at));
  }

  private static boolean isWord(char unit) {
    return unit < 128 && UnitSet.WORD.contains(unit);
  }

  /**
   * Compares what is at a position with a capture, which is empty if either bound is negative.
   * Gives its length if they agree, and otherwise the complement of the count of units that did.
   */
  public static int compareCapture(
      CharSequence text, int at, int start, int end, boolean ignoresAsciiCase) {
    int length = (start | end) < 0 ? 0 : end - start;
    if (length > text.length() - at) {
      return ~0;
    }
    for (int i = 0; i < length; i++) {
      char captured = text.charAt(start + i);
      char found = text.charAt(at + i);
      if (captured != found && !(ignoresAsciiCase && differInCase(captured, found))) {
        return ~i;
      }
    }
    return length;
  }

  private static boolean differInCase(char one, char other) {
    int lower = one | 0x20;
    return (one ^ other) == 0x20 && lower >= 'a' && lower <= 'z';
  }
}
