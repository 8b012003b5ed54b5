package org.ellipsisjs.web.encoding;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.ellipsisjs.host.bytes.Utf8;

/** Decodes a stream. It keeps a character that a chunk cuts. */
final class Decoder {
  private final ByteScheme scheme;
  private byte[] pending = {};

  /** Takes the name of an encoding, and no other label. */
  Decoder(String encoding) {
    scheme =
        switch (encoding) {
          case "utf-8" -> (bytes, last, out) -> utf8(bytes, out);
          case "utf-16le" -> (bytes, last, out) -> utf16(bytes, ByteOrder.LITTLE_ENDIAN, out);
          case "utf-16be" -> (bytes, last, out) -> utf16(bytes, ByteOrder.BIG_ENDIAN, out);
          case "iso-2022-jp" -> new Iso2022Jp();
          default -> LegacySchemes.of(encoding);
        };
  }

  DecodedText decode(byte[] chunk, boolean last) {
    byte[] bytes = chunk;
    if (pending.length > 0) {
      bytes = ByteBuffer.allocate(pending.length + chunk.length).put(pending).put(chunk).array();
    }
    DecodedText out = new DecodedText(bytes.length);
    int used = scheme.decode(bytes, last, out);
    if (last && used < bytes.length) {
      out.add(DecodedText.ERROR);
      used = bytes.length;
    }
    pending = Arrays.copyOfRange(bytes, used, bytes.length);
    return out;
  }

  /** https://encoding.spec.whatwg.org/#utf-8-decoder */
  private static int utf8(byte[] bytes, DecodedText out) {
    int end = Utf8.endOfWholeCharacters(bytes);
    String text = Utf8.decode(bytes, 0, end);
    out.isMalformed = text.indexOf(Utf8.REPLACEMENT) >= 0 && !Utf8.isValid(bytes, 0, end);
    out.text.append(text);
    return end;
  }

  /** https://encoding.spec.whatwg.org/#shared-utf-16-decoder */
  private static int utf16(byte[] chunk, ByteOrder order, DecodedText out) {
    ByteBuffer bytes = ByteBuffer.wrap(chunk).order(order);
    while (bytes.remaining() >= 2) {
      char unit = bytes.getChar();
      if (!Character.isHighSurrogate(unit)) {
        out.add(Character.isLowSurrogate(unit) ? DecodedText.ERROR : unit);
      } else if (bytes.remaining() < 2) {
        return bytes.position() - 2;
      } else if (Character.isLowSurrogate(bytes.getChar(bytes.position()))) {
        out.add(Character.toCodePoint(unit, bytes.getChar()));
      } else {
        out.add(DecodedText.ERROR);
      }
    }
    return bytes.position();
  }
}
