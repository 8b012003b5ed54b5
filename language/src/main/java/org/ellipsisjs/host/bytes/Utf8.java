package org.ellipsisjs.host.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;

/** UTF-8 with the replacements of https://encoding.spec.whatwg.org/#utf-8, unlike the JDK's. */
public final class Utf8 {
  public static final char REPLACEMENT = 0xfffd;

  private Utf8() {}

  public static byte[] encode(String text) {
    char[] mended = null;
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        if (Character.isSupplementaryCodePoint(text.codePointAt(i))) {
          i++;
        } else {
          mended = mended == null ? text.toCharArray() : mended;
          mended[i] = REPLACEMENT;
        }
      }
    }
    return (mended == null ? text : new String(mended)).getBytes(UTF_8);
  }

  /** Keeps a byte order mark. */
  public static String decode(byte[] bytes) {
    return decode(bytes, 0, bytes.length);
  }

  public static String decode(byte[] bytes, int from, int to) {
    String quick = new String(bytes, from, to - from, UTF_8);
    if (quick.indexOf(REPLACEMENT) < 0) {
      return quick;
    }
    StringBuilder text = new StringBuilder();
    int good = from;
    for (int at = from; at < to; ) {
      int length = sequenceAt(bytes, at, to);
      if (length < 0) {
        text.append(new String(bytes, good, at - good, UTF_8)).append(REPLACEMENT);
        good = at - length;
      }
      at += Math.abs(length);
    }
    return text.append(new String(bytes, good, to - good, UTF_8)).toString();
  }

  /** The most code units that decide what fits in so many bytes. The last may end a pair. */
  public static long unitsToFill(int room) {
    return room + 1L;
  }

  /** Writes the whole characters that fit, and returns the number of code units that they were. */
  public static int encodeInto(String text, ByteBuffer target) {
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

  public static boolean isValid(byte[] bytes, int from, int to) {
    for (int at = from; at < to; ) {
      int length = sequenceAt(bytes, at, to);
      if (length < 0) {
        return false;
      }
      at += length;
    }
    return true;
  }

  /** Where a last character starts that more bytes could complete, or else the length. */
  public static int endOfWholeCharacters(byte[] bytes) {
    for (int at = bytes.length - 1; at >= Math.max(bytes.length - 3, 0); at--) {
      int lead = bytes[at] & 0xff;
      if (lead >= 0xc2 && lead <= 0xf4) {
        return sequenceAt(bytes, at, bytes.length) == at - bytes.length ? at : bytes.length;
      }
    }
    return bytes.length;
  }

  /** The length of a character, or minus the number of bytes that one replacement stands for. */
  private static int sequenceAt(byte[] bytes, int at, int to) {
    int lead = bytes[at] & 0xff;
    if (lead < 0xc2 || lead > 0xf4) {
      return lead < 0x80 ? 1 : -1;
    }
    int length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    int low = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
    int high = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;
    for (int i = 1; i < length; i++) {
      int next = at + i < to ? bytes[at + i] & 0xff : 0;
      if (next < low || next > high) {
        return -i;
      }
      low = 0x80;
      high = 0xbf;
    }
    return length;
  }
}
