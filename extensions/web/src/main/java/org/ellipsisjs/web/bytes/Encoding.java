package org.ellipsisjs.web.bytes;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import org.ellipsisjs.host.bytes.Utf8;
import org.ellipsisjs.runtime.value.Strings;

/** https://nodejs.org/api/buffer.html#buffers-and-character-encodings */
enum Encoding {
  UTF8,
  UTF16LE,
  LATIN1,
  ASCII,
  HEX,
  BASE64,
  BASE64URL;

  static Encoding named(String canonicalName) {
    return valueOf(canonicalName.toUpperCase(Locale.ROOT));
  }

  byte[] encode(String text) {
    return switch (this) {
      case UTF8 -> Utf8.encode(text);
      case UTF16LE -> codeUnits(text, 2);
      case LATIN1, ASCII -> codeUnits(text, 1);
      case HEX -> parseHex(text);
      case BASE64, BASE64URL -> parseBase64(text);
    };
  }

  /** The most units of a text that decide what fits in so many bytes. */
  long unitsToFill(int room) {
    return switch (this) {
      case UTF8 -> Utf8.unitsToFill(room);
      case UTF16LE, LATIN1, ASCII -> room;
      case HEX -> 2L * room;
      // Any number of characters may be skipped.
      case BASE64, BASE64URL -> Long.MAX_VALUE;
    };
  }

  /** The longest start of the encoded bytes that fits and does not cut a character. */
  int fit(byte[] encoded, int room) {
    if (encoded.length <= room) {
      return encoded.length;
    }
    int length = this == UTF16LE ? room & ~1 : room;
    while (this == UTF8 && (encoded[length] & 0xc0) == 0x80) {
      length--;
    }
    return length;
  }

  String decode(byte[] bytes, int from, int to) {
    long length = (long) to - from;
    return switch (this) {
      case UTF8 -> Utf8.decode(bytes, from, to);
      case LATIN1 -> new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
      case UTF16LE, ASCII -> characters(bytes, from, to);
      case HEX -> {
        Strings.checkLength(length * 2);
        yield HexFormat.of().formatHex(bytes, from, to);
      }
      case BASE64, BASE64URL -> {
        Strings.checkLength(length * 4 / 3);
        yield (this == BASE64 ? Base64.getEncoder() : Base64.getUrlEncoder().withoutPadding())
            .encodeToString(Arrays.copyOfRange(bytes, from, to));
      }
    };
  }

  private String characters(byte[] bytes, int from, int to) {
    char[] text = new char[(to - from) / (this == ASCII ? 1 : 2)];
    for (int i = 0; i < text.length; i++) {
      text[i] =
          (char)
              (this == ASCII
                  ? bytes[from + i] & 0x7f
                  : (bytes[from + 2 * i] & 0xff) | (bytes[from + 2 * i + 1] << 8));
    }
    return new String(text);
  }

  private static byte[] codeUnits(String text, int size) {
    byte[] bytes = new byte[text.length() * size];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (text.charAt(i / size) >> (8 * (i % size)));
    }
    return bytes;
  }

  /** Stops at the first pair that is not two digits. */
  private static byte[] parseHex(String text) {
    int digits = 0;
    while (digits < text.length() && HexFormat.isHexDigit(text.charAt(digits))) {
      digits++;
    }
    return HexFormat.of().parseHex(text, 0, digits & ~1);
  }

  /** Takes both alphabets, skips other characters, and stops at padding. */
  private static byte[] parseBase64(String text) {
    byte[] bytes = new byte[(int) (text.length() * 3L / 4)];
    int length = 0;
    int pending = 0;
    int bits = 0;
    for (int i = 0; i < text.length() && text.charAt(i) != '='; i++) {
      int digit = base64Digit(text.charAt(i));
      if (digit >= 0) {
        pending = (pending << 6) | digit;
        bits += 6;
        if (bits >= 8) {
          bits -= 8;
          bytes[length++] = (byte) (pending >> bits);
        }
      }
    }
    return Arrays.copyOf(bytes, length);
  }

  private static int base64Digit(char c) {
    if (c >= 'A' && c <= 'Z') {
      return c - 'A';
    } else if (c >= 'a' && c <= 'z') {
      return c - 'a' + 26;
    } else if (c >= '0' && c <= '9') {
      return c - '0' + 52;
    }
    return c == '+' || c == '-' ? 62 : c == '/' || c == '_' ? 63 : -1;
  }
}
