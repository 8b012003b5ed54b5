package org.ellipsisjs.web.crypto;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What keys and ciphers do with bytes. */
final class ByteArrays {
  private ByteArrays() {}

  static byte[] join(byte[]... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }

  /** As long as the first. */
  static byte[] xor(byte[] first, byte[] second) {
    byte[] result = new byte[first.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = (byte) (first[i] ^ second[i]);
    }
    return result;
  }

  /** The highest byte first, with zeros before it up to a width. */
  static byte[] unsigned(BigInteger number, int width) {
    byte[] signed = number.toByteArray();
    byte[] bytes = new byte[Math.max(width, (number.bitLength() + 7) / Byte.SIZE)];
    int shared = Math.min(signed.length, bytes.length);
    System.arraycopy(signed, signed.length - shared, bytes, bytes.length - shared, shared);
    return bytes;
  }

  /** A JDK cipher gives null for no output. */
  static byte[] orEmpty(byte @Nullable [] bytes) {
    return bytes == null ? new byte[0] : bytes;
  }
}
