package org.ellipsisjs.host.module;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.CharConversionException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Locale;
import org.ellipsisjs.runtime.error.Errors;

/**
 * Turns the bytes of a script, a module or a JSON file into text. A file is UTF-8 unless a
 * byte-order mark says UTF-16. Any other encoding is refused, since a guess could change a string.
 */
public final class SourceDecoder {
  /** How much of its start decides what kind of file this is. */
  private static final int SAMPLE_BYTES = 512;

  /** A program may have a NUL in a string, but only padding has this many in a row. */
  private static final int PADDING_BYTES = 16;

  private static final String FIX = " Save it as UTF-8.";

  private SourceDecoder() {}

  /** As {@link #textOf}, but a refusal is a SyntaxError of the current realm. */
  public static String decode(byte[] bytes, String name) {
    try {
      return textOf(bytes, name);
    } catch (CharConversionException refusal) {
      throw Errors.syntaxError("%s", String.valueOf(refusal.getMessage()));
    }
  }

  /** The same, but a byte that is not UTF-8 becomes U+FFFD, as it does in Node. */
  public static String decodeLeniently(byte[] bytes, String name) {
    boolean isText =
        !startsAsBinary(bytes) && !startsWith(bytes, 0xff, 0xfe) && !startsWith(bytes, 0xfe, 0xff);
    if (!isText || isUnmarkedUtf16(bytes)) {
      return decode(bytes, name);
    }
    return asUtf8(bytes);
  }

  /** The text, without its byte-order mark. The message of a refusal starts with the name. */
  public static String textOf(byte[] bytes, String name) throws CharConversionException {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      throw new CharConversionException(name + ":1: the file is in UTF-32." + FIX);
    } else if (startsWith(bytes, 0xff, 0xfe)) {
      return strictly(bytes, 2, UTF_16LE, name);
    } else if (startsWith(bytes, 0xfe, 0xff)) {
      return strictly(bytes, 2, UTF_16BE, name);
    } else if (isUnmarkedUtf16(bytes)) {
      throw new CharConversionException(
          name + ":1: the file is probably in UTF-16, but has no byte-order mark." + FIX);
    } else if (startsAsBinary(bytes)) {
      throw binary(name);
    }
    // The JDK's lenient decoder is much the faster, and leaves this trace of any bad byte.
    String text = asUtf8(bytes);
    return text.indexOf('\uFFFD') < 0 ? text : strictly(bytes, markLength(bytes), UTF_8, name);
  }

  private static String asUtf8(byte[] bytes) {
    int start = markLength(bytes);
    return new String(bytes, start, bytes.length - start, UTF_8);
  }

  private static int markLength(byte[] bytes) {
    return startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0;
  }

  private static String strictly(byte[] bytes, int start, Charset charset, String name)
      throws CharConversionException {
    ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
    CharBuffer out = CharBuffer.allocate(in.remaining());
    boolean failed = charset.newDecoder().decode(in, out, true).isError();
    String text = out.flip().toString();
    if (!failed) {
      return text;
    }
    String place = name + ":" + (text + ".").lines().count() + ": ";
    if (!charset.equals(UTF_8)) {
      throw new CharConversionException(
          place + "the file is marked as UTF-16, but has half of a character here.");
    }
    int bad = in.position();
    if (hasControlBytes(bytes)) {
      throw binary(name);
    }
    throw new CharConversionException(
        String.format(
            Locale.ROOT,
            "%sbyte 0x%02X is not valid UTF-8. The file is probably %s.%s",
            place,
            bytes[bad] & 0xff,
            likelyEncoding(bytes, start > 0 || text.chars().anyMatch(c -> c > 0x7ff)),
            FIX));
  }

  /** Western text has a high byte here and there; other scripts have them in runs. */
  private static String likelyEncoding(byte[] bytes, boolean partlyUtf8) {
    if (partlyUtf8) {
      return "a mix of UTF-8 and Windows-1252";
    }
    int high = 0;
    int adjacent = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] < 0) {
        high++;
        // The second byte of a Shift_JIS character may be ASCII.
        adjacent += i > 1 && (bytes[i - 1] < 0 || bytes[i - 2] < 0) ? 1 : 0;
      }
    }
    return adjacent * 2L <= high
        ? "in Windows-1252 (Latin-1)"
        : "in a legacy encoding such as Windows-1251, Shift_JIS or GBK";
  }

  /** Code is mostly ASCII, so in UTF-16 most bytes of one parity are zero and few of the other. */
  private static boolean isUnmarkedUtf16(byte[] bytes) {
    int pairs = Math.min(bytes.length, SAMPLE_BYTES) / 2;
    int[] zeros = new int[2];
    for (int i = 0; i < 2 * pairs; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    return pairs > 1
        && Math.max(zeros[0], zeros[1]) * 2 > pairs
        && Math.min(zeros[0], zeros[1]) * 16 < pairs;
  }

  private static boolean startsAsBinary(byte[] bytes) {
    int run = 0;
    for (int i = 0; i < Math.min(bytes.length, SAMPLE_BYTES) && run < PADDING_BYTES; i++) {
      run = bytes[i] == 0 ? run + 1 : 0;
    }
    return run == PADDING_BYTES || (bytes.length > 0 && isControl(bytes[0]));
  }

  private static boolean hasControlBytes(byte[] bytes) {
    for (int i = 0; i < Math.min(bytes.length, SAMPLE_BYTES); i++) {
      if (isControl(bytes[i])) {
        return true;
      }
    }
    return false;
  }

  /** White space is text, and so is the escape that starts a terminal's colour. */
  private static boolean isControl(byte value) {
    return value == 0x7f
        || (value >= 0 && value < ' ' && value != 0x1b && (value < '\t' || value > '\r'));
  }

  private static CharConversionException binary(String name) {
    return new CharConversionException(name + " is a binary file, not text");
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
