package org.ellipsisjs.spark.internal;

import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Decodes the strings of one column, and remembers short ones, such as codes, while they recur. */
final class TextColumn implements ToScript.Converter {
  /** So many bytes and their number fit in a long. */
  private static final int LONGEST = 7;

  private static final int BITS = 8;
  private static final int MOST_CREDIT = 1 << 12;

  /** It is immutable, so threads that race lose no more than time. */
  private record Known(long bytes, String text) {}

  private final @Nullable Known[] known = new Known[1 << BITS];

  /** A hit adds one and a miss takes one. With none left, the column has too many values. */
  private int credit = MOST_CREDIT;

  @Override
  public Object convert(Object value) {
    UTF8String string = (UTF8String) value;
    int length = string.numBytes();
    if (length > LONGEST || credit <= 0) {
      return Texts.toScript(string);
    }
    long bytes = length;
    for (int i = 0; i < length; i++) {
      bytes = (bytes << 8) | (string.getByte(i) & 0xff);
    }
    int index = (int) ((bytes * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - BITS));
    Known seen = known[index];
    if (seen != null && seen.bytes == bytes) {
      credit = Math.min(credit + 1, MOST_CREDIT);
      return seen.text;
    }
    credit--;
    String text = Texts.toScript(string);
    known[index] = new Known(bytes, text);
    return text;
  }
}
