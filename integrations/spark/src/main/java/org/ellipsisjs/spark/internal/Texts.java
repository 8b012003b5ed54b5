package org.ellipsisjs.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.spark.unsafe.Platform;
import org.apache.spark.unsafe.types.UTF8String;

/** Converts strings between Spark's UTF-8 and JavaScript's UTF-16, with no character replaced. */
final class Texts {
  private static final char REPLACEMENT = 0xfffd;

  private Texts() {}

  static String toScript(UTF8String value) {
    // Its own toString would copy the bytes twice.
    String text =
        value.getBaseObject() instanceof byte[] bytes
            ? new String(
                bytes,
                (int) (value.getBaseOffset() - Platform.BYTE_ARRAY_OFFSET),
                value.numBytes(),
                UTF_8)
            : value.toString();
    if (text.indexOf(REPLACEMENT) >= 0 && !value.isValid()) {
      throw new Unfit("is not valid UTF-8; cast it to BINARY, or use make_valid_utf8");
    }
    return text;
  }

  static UTF8String fromScript(String text) {
    if (hasLoneSurrogate(text)) {
      throw new Unfit("has a lone surrogate, which a STRING cannot hold");
    }
    return UTF8String.fromBytes(text.getBytes(UTF_8));
  }

  static boolean hasLoneSurrogate(String text) {
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (Character.isSurrogate(unit)
          && !(++i < text.length() && Character.isSurrogatePair(unit, text.charAt(i)))) {
        return true;
      }
    }
    return false;
  }
}
