package org.ellipsisjs.runtime.value;

import com.oracle.truffle.api.strings.TruffleString;

/** Builds a string on a general path, and throws a RangeError before it grows too long. */
public final class StringAccumulator {
  private static final int SPARE_ROOM = 16;

  /** A longer result grows as it is built, where limits can see it. */
  private static final int MOST_RESERVED = 1 << 20;

  private final StringBuilder text;

  public StringAccumulator() {
    this(0);
  }

  public StringAccumulator(int likelyLength) {
    text = new StringBuilder(Math.min(likelyLength, MOST_RESERVED) + SPARE_ROOM);
  }

  public StringAccumulator append(char unit) {
    reserve(1);
    text.append(unit);
    return this;
  }

  public StringAccumulator append(String string) {
    reserve(string.length());
    text.append(string);
    return this;
  }

  public StringAccumulator append(String string, int from, int to) {
    reserve(to - from);
    text.append(string, from, to);
    return this;
  }

  public StringAccumulator append(TruffleString string) {
    reserve(Strings.length(string));
    text.append(Strings.toJava(string));
    return this;
  }

  public StringAccumulator appendDecimal(int value) {
    text.append(value);
    reserve(0);
    return this;
  }

  public StringAccumulator appendCodePoint(int codePoint) {
    reserve(Character.charCount(codePoint));
    text.appendCodePoint(codePoint);
    return this;
  }

  /** Appends the lowest digits of a number, in the given letter case. */
  public StringAccumulator appendHex(int value, int digits, boolean upperCase) {
    String alphabet = upperCase ? "0123456789ABCDEF" : "0123456789abcdef";
    for (int shift = 4 * (digits - 1); shift >= 0; shift -= 4) {
      append(alphabet.charAt((value >> shift) & 0xf));
    }
    return this;
  }

  public TruffleString build() {
    return Strings.of(text.toString());
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private void reserve(int count) {
    Strings.checkLength((long) text.length() + count);
  }
}
