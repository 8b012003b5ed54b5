package org.ellipsisjs.runtime.value;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.limit.Limits;

/** String operations for general paths. Nodes use {@code TruffleString}'s cached nodes instead. */
public final class Strings {
  public static final TruffleString.Encoding UTF_16 = TruffleString.Encoding.UTF_16;
  public static final TruffleString EMPTY = UTF_16.getEmpty();

  /** The same as V8's. */
  public static final int MAX_LENGTH = (1 << 29) - 24;

  private Strings() {}

  @TruffleBoundary
  public static TruffleString of(String text) {
    return TruffleString.fromJavaStringUncached(text, UTF_16);
  }

  @TruffleBoundary
  public static TruffleString of(char unit) {
    return TruffleString.fromCodePointUncached(unit, UTF_16, true);
  }

  @TruffleBoundary
  public static String toJava(TruffleString string) {
    return string.toJavaStringUncached();
  }

  public static int length(TruffleString string) {
    return string.byteLength(UTF_16) >> 1;
  }

  @TruffleBoundary
  public static char charAt(TruffleString string, int index) {
    return (char) string.readCharUTF16Uncached(index);
  }

  @TruffleBoundary
  public static TruffleString substring(TruffleString string, int from, int to) {
    return to - from < LongParts.LEAST_LENGTH
        ? plainSubstring(string, from, to)
        : LongParts.cut(string, from, to);
  }

  static TruffleString plainSubstring(TruffleString string, int from, int to) {
    return string.substringByteIndexUncached(from << 1, (to - from) << 1, UTF_16, true);
  }

  /** The same as a substring of the whole text, and faster where the caller has that as Java's. */
  @TruffleBoundary
  public static TruffleString partOf(String text, int from, int to) {
    return TruffleString.fromJavaStringUncached(text, from, to - from, UTF_16, false);
  }

  /** A part that does not keep the whole text alive. */
  @TruffleBoundary
  public static TruffleString copyOf(String text, int from, int to) {
    return TruffleString.fromJavaStringUncached(text, from, to - from, UTF_16, true);
  }

  @TruffleBoundary
  public static TruffleString concat(TruffleString left, TruffleString right) {
    checkLength((long) length(left) + length(right));
    return left.concatUncached(right, UTF_16, true);
  }

  @TruffleBoundary
  public static boolean equal(TruffleString left, TruffleString right) {
    return left.equalsUncached(right, UTF_16);
  }

  @TruffleBoundary
  public static int compare(TruffleString left, TruffleString right) {
    return left.compareCharsUTF16Uncached(right);
  }

  /** The code units in the code point at this index: 2 for a surrogate pair, and otherwise 1. */
  @TruffleBoundary
  public static int codePointLengthAt(TruffleString string, int index) {
    return Character.isHighSurrogate(charAt(string, index))
            && index + 1 < length(string)
            && Character.isLowSurrogate(charAt(string, index + 1))
        ? 2
        : 1;
  }

  public static boolean isSurrogate(int codePoint) {
    return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
  }

  public static void checkLength(long length) {
    if (length > MAX_LENGTH) {
      throw Errors.rangeError("Invalid string length");
    }
    Limits.beforeAllocating(length);
  }

  /** WhiteSpace or LineTerminator, as {@code trim} and number parsing skip them. */
  public static boolean isWhiteSpace(int c) {
    if (c < 0x80) {
      return c == ' ' || (c >= '\t' && c <= '\r');
    }
    return c == 0xa0
        || c == 0x1680
        || (c >= 0x2000 && c <= 0x200a)
        || c == 0x2028
        || c == 0x2029
        || c == 0x202f
        || c == 0x205f
        || c == 0x3000
        || c == 0xfeff;
  }

  @TruffleBoundary
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isWhiteSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isWhiteSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }
}
