package org.ellipsisjs.host.encoding;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** UTF-8 as the web has it: what cannot be converted becomes U+FFFD, where the JDK writes '?'. */
public final class Utf8 {
  static final char REPLACEMENT = '\ufffd';

  private Utf8() {}

  public static byte[] encode(String text) {
    char[] units = null;
    for (int at = 0; at < text.length(); at++) {
      if (Character.isSurrogate(text.charAt(at))) {
        if (Character.isSupplementaryCodePoint(text.codePointAt(at))) {
          at++;
        } else {
          units = units == null ? text.toCharArray() : units;
          units[at] = REPLACEMENT;
        }
      }
    }
    return (units == null ? text : new String(units)).getBytes(StandardCharsets.UTF_8);
  }

  /** Keeps a byte order mark. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    // The JDK counts the errors in an encoded surrogate differently.
    return text.indexOf(REPLACEMENT) < 0 ? text : new Decoder("utf-8").decode(bytes, true);
  }

  /** Writes the whole characters that fit, and returns the number of code units that they were. */
  static int encodeInto(String text, ByteBuffer target) {
    int read = 0;
    for (long room = target.remaining(); read < text.length(); ) {
      int c = text.codePointAt(read);
      room -= c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
      if (room < 0) {
        break;
      }
      read += Character.charCount(c);
    }
    target.put(encode(text.substring(0, read)));
    return read;
  }
}
