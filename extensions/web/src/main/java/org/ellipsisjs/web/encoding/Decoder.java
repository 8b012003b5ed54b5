package org.ellipsisjs.web.encoding;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.ellipsisjs.host.bytes.Utf8;

/** Decodes a stream in UTF-8, UTF-16 or windows-1252. It keeps a character that a chunk cuts. */
final class Decoder {
  /** The bytes from 0x80 to 0x9F, where windows-1252 is not Latin-1. */
  private static final String WINDOWS_1252 =
      "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

  private final String encoding;
  private byte[] pending = {};
  private boolean malformed;

  Decoder(String encoding) {
    this.encoding = encoding;
  }

  /** Whether the latest chunk had an error, which became U+FFFD. */
  boolean wasMalformed() {
    return malformed;
  }

  String decode(byte[] chunk, boolean last) {
    byte[] bytes = chunk;
    if (pending.length > 0) {
      bytes = ByteBuffer.allocate(pending.length + chunk.length).put(pending).put(chunk).array();
    }
    malformed = false;
    StringBuilder out = new StringBuilder(bytes.length);
    int used =
        switch (encoding) {
          case "utf-8" -> utf8(bytes, out);
          case "utf-16le" -> utf16(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN), out);
          case "utf-16be" -> utf16(ByteBuffer.wrap(bytes), out);
          default -> windows1252(bytes, out);
        };
    if (last && used < bytes.length) {
      replace(out);
      used = bytes.length;
    }
    pending = Arrays.copyOfRange(bytes, used, bytes.length);
    return out.toString();
  }

  /** https://encoding.spec.whatwg.org/#utf-8-decoder */
  private int utf8(byte[] bytes, StringBuilder out) {
    int end = Utf8.endOfWholeCharacters(bytes);
    String text = Utf8.decode(bytes, 0, end);
    malformed = text.indexOf(Utf8.REPLACEMENT) >= 0 && !Utf8.isValid(bytes, 0, end);
    out.append(text);
    return end;
  }

  private int utf16(ByteBuffer bytes, StringBuilder out) {
    while (bytes.remaining() >= 2) {
      char unit = bytes.getChar();
      if (!Character.isSurrogate(unit)) {
        out.append(unit);
      } else if (Character.isLowSurrogate(unit)) {
        replace(out);
      } else if (bytes.remaining() < 2) {
        return bytes.position() - 2;
      } else if (Character.isLowSurrogate(bytes.getChar(bytes.position()))) {
        out.append(unit).append(bytes.getChar());
      } else {
        replace(out);
      }
    }
    return bytes.position();
  }

  private static int windows1252(byte[] bytes, StringBuilder out) {
    for (byte signed : bytes) {
      int unit = signed & 0xff;
      out.append(unit >= 0x80 && unit < 0xa0 ? WINDOWS_1252.charAt(unit - 0x80) : (char) unit);
    }
    return bytes.length;
  }

  private void replace(StringBuilder out) {
    malformed = true;
    out.append(Utf8.REPLACEMENT);
  }
}
