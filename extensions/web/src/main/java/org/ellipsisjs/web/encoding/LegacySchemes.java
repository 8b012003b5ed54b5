package org.ellipsisjs.web.encoding;

import static org.ellipsisjs.web.encoding.DecodedText.ERROR;

import java.nio.ByteBuffer;
import java.util.List;
import org.ellipsisjs.runtime.limit.Safepoint;

/** The encodings that extend ASCII and have no state between two characters. */
final class LegacySchemes {
  /** What a step gives if the chunk ends within its character. */
  private static final int CUT = 0;

  /** What lies beyond the end of a chunk. */
  private static final int END = -1;

  private static final int KATAKANA_SHIFT = 0xff61 - 0xa1;

  /**
   * Decodes the character that starts with a byte outside ASCII, and gives the bytes that it used.
   */
  private interface Step {
    int take(byte[] bytes, int at, DecodedText out);
  }

  private LegacySchemes() {}

  static ByteScheme of(String encoding) {
    Step step = stepOf(encoding);
    return (bytes, last, out) -> {
      int at = 0;
      for (int used = 1; at < bytes.length && used != CUT; at += used) {
        used = bytes[at] >= 0 ? one(bytes[at], out) : step.take(bytes, at, out);
        Safepoint.poll(null);
      }
      return at;
    };
  }

  private static Step stepOf(String encoding) {
    if (encoding.equals("x-user-defined")) {
      return (bytes, at, out) -> one(0xf700 + byteAt(bytes, at), out);
    }
    EncodingIndex index =
        EncodingIndex.of(
            switch (encoding) {
              case "gbk" -> "gb18030";
              case "shift_jis", "euc-jp" -> "jis0208";
              case "iso-8859-8-i" -> "iso-8859-8";
              default -> encoding;
            });
    return switch (encoding) {
      case "gbk", "gb18030" -> (bytes, at, out) -> gb18030(index, bytes, at, out);
      case "big5" -> (bytes, at, out) -> big5(index, bytes, at, out);
      case "euc-kr" -> (bytes, at, out) -> twoBytes(index, bytes, at, out);
      case "shift_jis" -> (bytes, at, out) -> shiftJis(index, bytes, at, out);
      case "euc-jp" -> (bytes, at, out) -> eucJp(index, bytes, at, out);
      default -> (bytes, at, out) -> one(index.get(byteAt(bytes, at)), out);
    };
  }

  /** https://encoding.spec.whatwg.org/#gb18030-decoder */
  private static int gb18030(EncodingIndex index, byte[] bytes, int at, DecodedText out) {
    int first = byteAt(bytes, at);
    if (first == 0x80) {
      return one('€', out);
    } else if (first == 0xff || !isIn(byteAt(bytes, at + 1), '0', '9')) {
      return twoBytes(index, bytes, at, out);
    }
    int third = byteAt(bytes, at + 2);
    int fourth = byteAt(bytes, at + 3);
    if (third == END || (isIn(third, 0x81, 0xfe) && fourth == END)) {
      return CUT;
    } else if (!isIn(third, 0x81, 0xfe) || !isIn(fourth, '0', '9')) {
      return one(ERROR, out);
    }
    out.add(index.get(ByteBuffer.wrap(bytes).getInt(at)));
    return 4;
  }

  /** https://encoding.spec.whatwg.org/#big5-decoder */
  private static int big5(EncodingIndex index, byte[] bytes, int at, DecodedText out) {
    int second = byteAt(bytes, at + 1);
    // Four characters are a letter with two accents, for which Unicode needs a combining mark.
    int accented = byteAt(bytes, at) == 0x88 ? List.of(0x62, 0x64, 0xa3, 0xa5).indexOf(second) : -1;
    if (accented < 0) {
      return twoBytes(index, bytes, at, out);
    }
    out.add(accented < 2 ? 'Ê' : 'ê');
    out.add(accented % 2 == 0 ? 0x304 : 0x30c);
    return 2;
  }

  /** https://encoding.spec.whatwg.org/#shift_jis-decoder */
  private static int shiftJis(EncodingIndex index, byte[] bytes, int at, DecodedText out) {
    int first = byteAt(bytes, at);
    int second = byteAt(bytes, at + 1);
    if (first == 0x80 || first == 0xa0 || first > 0xfc) {
      return one(first == 0x80 ? first : ERROR, out);
    } else if (isIn(first, 0xa1, 0xdf)) {
      return one(first + KATAKANA_SHIFT, out);
    } else if (isIn(first, 0xf0, 0xf9) && isIn(second, 0x40, 0xfc) && second != 0x7f) {
      // The rows that users define for themselves.
      return ending(
          0xe000 + (first - 0xf0) * 188 + second - (second < 0x7f ? 0x40 : 0x41), second, 2, out);
    }
    return twoBytes(index, bytes, at, out);
  }

  /** https://encoding.spec.whatwg.org/#euc-jp-decoder */
  private static int eucJp(EncodingIndex index, byte[] bytes, int at, DecodedText out) {
    int first = byteAt(bytes, at);
    int second = byteAt(bytes, at + 1);
    if (first == 0x8e) {
      return ending(isIn(second, 0xa1, 0xdf) ? second + KATAKANA_SHIFT : ERROR, second, 2, out);
    } else if (first != 0x8f && !isIn(first, 0xa1, 0xfe)) {
      return one(ERROR, out);
    } else if (!isIn(second, 0xa1, 0xfe)) {
      return ending(ERROR, second, 2, out);
    } else if (first != 0x8f) {
      return ending(jis0208(index, first - 0xa1, second - 0xa1), second, 2, out);
    }
    int third = byteAt(bytes, at + 2);
    int key = (first << 16) | (second << 8) | third;
    return ending(
        isIn(third, 0xa1, 0xfe) ? EncodingIndex.of("jis0212").get(key) : ERROR, third, 3, out);
  }

  /** The index is keyed as in Shift_JIS, which folds two rows of 94 cells into one. */
  static int jis0208(EncodingIndex index, int row, int cell) {
    int lead = row / 2;
    int trail = row % 2 * 94 + cell;
    return index.get(
        ((lead + (lead < 0x1f ? 0x81 : 0xc1)) << 8) | (trail + (trail < 0x3f ? 0x40 : 0x41)));
  }

  private static int twoBytes(EncodingIndex index, byte[] bytes, int at, DecodedText out) {
    int first = byteAt(bytes, at);
    int second = byteAt(bytes, at + 1);
    return isIn(first, 0x81, 0xfe)
        ? ending(second < 0x40 ? ERROR : index.get((first << 8) | second), second, 2, out)
        : one(ERROR, out);
  }

  /** An ASCII byte that ends a faulty character is read again by itself. */
  private static int ending(int codePoint, int lastByte, int length, DecodedText out) {
    if (lastByte == END) {
      return CUT;
    }
    out.add(codePoint);
    return codePoint == ERROR && lastByte < 0x80 ? length - 1 : length;
  }

  private static int one(int codePoint, DecodedText out) {
    out.add(codePoint);
    return 1;
  }

  private static int byteAt(byte[] bytes, int at) {
    return at < bytes.length ? bytes[at] & 0xff : END;
  }

  private static boolean isIn(int value, int least, int most) {
    return value >= least && value <= most;
  }
}
