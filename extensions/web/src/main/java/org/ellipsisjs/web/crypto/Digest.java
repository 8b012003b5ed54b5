package org.ellipsisjs.web.crypto;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.spi.HostErrors;
import org.jspecify.annotations.Nullable;

/** A running hash, or with a key an HMAC: https://www.rfc-editor.org/rfc/rfc2104 */
final class Digest {
  private final MessageDigest hash;
  private final byte @Nullable [] key;

  private Digest(MessageDigest hash, byte @Nullable [] key) {
    this.hash = hash;
    this.key = key;
  }

  static Digest plain(HashKind kind) {
    return new Digest(kind.start(), null);
  }

  /** The JDK's own HMAC refuses an empty key. */
  static Digest keyed(HashKind kind, byte[] secret) {
    MessageDigest hash = kind.start();
    int blockSize = kind.blockSize;
    byte[] key = Arrays.copyOf(secret.length > blockSize ? hash.digest(secret) : secret, blockSize);
    hash.update(masked(key, 0x36));
    return new Digest(hash, key);
  }

  private static byte[] masked(byte[] key, int mask) {
    byte[] pad = key.clone();
    for (int i = 0; i < pad.length; i++) {
      pad[i] = (byte) (pad[i] ^ mask);
    }
    return pad;
  }

  void update(ByteBuffer bytes) {
    hash.update(bytes);
  }

  /** Starts afresh afterwards. */
  byte[] finish() {
    byte[] result = hash.digest();
    if (key != null) {
      hash.update(masked(key, 0x5c));
      result = hash.digest(result);
      hash.update(masked(key, 0x36));
    }
    return result;
  }

  /** For a hash that gives any amount of output. */
  void squeeze(ByteBuffer output) {
    ((Shake) hash).squeeze(output);
  }

  Digest copy() {
    try {
      return new Digest((MessageDigest) hash.clone(), key);
    } catch (CloneNotSupportedException e) {
      throw HostErrors.error("ERR_OSSL_EVP_UNSUPPORTED", "This hash cannot be copied");
    }
  }

  /** PBKDF2, with the password as this digest's key: https://www.rfc-editor.org/rfc/rfc8018 */
  void derive(byte[] salt, int iterations, ByteBuffer output) {
    for (int block = 1; output.hasRemaining(); block++) {
      byte[] link =
          ByteBuffer.allocate(salt.length + Integer.BYTES).put(salt).putInt(block).array();
      byte[] sum = new byte[hash.getDigestLength()];
      for (int round = 0; round < iterations; round++) {
        Safepoint.poll(null);
        hash.update(link);
        link = finish();
        for (int i = 0; i < sum.length; i++) {
          sum[i] = (byte) (sum[i] ^ link[i]);
        }
      }
      output.put(sum, 0, Math.min(sum.length, output.remaining()));
    }
  }

  /**
   * HKDF's second step, with its first one's result as this digest's key:
   * https://www.rfc-editor.org/rfc/rfc5869
   */
  void expand(byte[] info, ByteBuffer output) {
    byte[] link = {};
    for (int block = 1; output.hasRemaining(); block++) {
      hash.update(ByteArrays.join(link, info, new byte[] {(byte) block}));
      link = finish();
      output.put(link, 0, Math.min(link.length, output.remaining()));
    }
  }
}
