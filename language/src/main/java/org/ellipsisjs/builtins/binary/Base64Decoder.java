package org.ellipsisjs.builtins.binary;

import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;

/**
 * https://tc39.es/ecma262/#sec-frombase64, for one text. The JDK's decoder can neither stop at a
 * chunk nor keep what came before an error.
 */
final class Base64Decoder {
  /** What to do with a last chunk of fewer than four digits. */
  enum LastChunk {
    LOOSE,
    STRICT,
    STOP_BEFORE_PARTIAL
  }

  private static final int DIGIT_BITS = 6;
  private static final int CHUNK_DIGITS = 4;

  private final String text;
  private final boolean url;
  private final LastChunk lastChunk;
  private int index;
  private int chunk;
  private int digits;
  private int written;

  Base64Decoder(String text, boolean url, LastChunk lastChunk) {
    this.text = text;
    this.url = url;
    this.lastChunk = lastChunk;
  }

  /** Writes whole chunks for as long as they fit. */
  ByteText.Progress decode(byte[] out, int offset, int room) {
    int read = 0;
    while (written < room) {
      if (atEnd() || text.charAt(index) == '=') {
        if (acceptEnding()) {
          flush(out, offset);
          read = text.length();
        }
        break;
      }
      chunk = (chunk << DIGIT_BITS) | valueOf(text.charAt(index++));
      if (++digits - 1 > room - written) {
        break;
      }
      if (digits == CHUNK_DIGITS) {
        flush(out, offset);
        read = index;
      }
    }
    return new ByteText.Progress(read, written);
  }

  /** Checks the padding or the lack of it. False if the last chunk is to be left unread. */
  private boolean acceptEnding() {
    if (atEnd()) {
      if (digits > 0 && lastChunk == LastChunk.STOP_BEFORE_PARTIAL) {
        return false;
      }
      if (digits == 1 || (digits > 0 && lastChunk == LastChunk.STRICT)) {
        throw incomplete();
      }
      return true;
    }
    if (digits < 2) {
      throw invalidCharacter();
    }
    for (int missing = CHUNK_DIGITS - digits; missing > 0; missing--) {
      if (atEnd()) {
        if (lastChunk == LastChunk.STOP_BEFORE_PARTIAL) {
          return false;
        }
        throw incomplete();
      }
      if (text.charAt(index++) != '=') {
        throw invalidCharacter();
      }
    }
    if (!atEnd()) {
      throw invalidCharacter();
    }
    if (lastChunk == LastChunk.STRICT
        && (chunk & ((1 << (digits * DIGIT_BITS % Byte.SIZE)) - 1)) != 0) {
      throw Errors.syntaxError("The base64 input terminates with non-zero padding bits.");
    }
    return true;
  }

  private void flush(byte[] out, int offset) {
    for (int bits = digits * DIGIT_BITS; bits >= Byte.SIZE; bits -= Byte.SIZE) {
      out[offset + written++] = (byte) (chunk >> (bits - Byte.SIZE));
    }
    chunk = 0;
    digits = 0;
  }

  /** Skips white space first. */
  private boolean atEnd() {
    while (index < text.length() && " \t\n\f\r".indexOf(text.charAt(index)) >= 0) {
      index++;
    }
    return index == text.length();
  }

  private int valueOf(char digit) {
    if (digit >= 'A' && digit <= 'Z') {
      return digit - 'A';
    }
    if (digit >= 'a' && digit <= 'z') {
      return digit - 'a' + 26;
    }
    int other = (url ? "0123456789-_" : "0123456789+/").indexOf(digit);
    if (other < 0) {
      throw invalidCharacter();
    }
    return other + 52;
  }

  private static JsException invalidCharacter() {
    return Errors.syntaxError("Found a character that cannot be part of a valid base64 string.");
  }

  private static JsException incomplete() {
    return Errors.syntaxError(
        "The base64 input terminates with a single character, excluding padding (=).");
  }
}
