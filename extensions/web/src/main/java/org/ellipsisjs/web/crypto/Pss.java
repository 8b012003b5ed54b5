package org.ellipsisjs.web.crypto;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Arrays;

/**
 * https://www.rfc-editor.org/rfc/rfc8017#section-9.1. The JDK's own takes no ready hash, and cannot
 * find the length of a salt.
 */
final class Pss {
  /** In place of a length: that of the hash. */
  private static final int AS_HASH = -1;

  private static final byte TRAILER = (byte) 0xbc;

  private final HashKind hash;
  private final HashKind maskHash;
  private final int bits;
  private final int size;

  Pss(AsymmetricKey key, HashKind hash, HashKind maskHash) {
    this.maskHash = maskHash;
    this.hash = hash;
    bits = key.number("n").bitLength() - 1;
    size = (bits + 7) / Byte.SIZE;
  }

  /** Any other negative length is the longest that fits. */
  byte[] encode(byte[] digest, int saltLength, SecureRandom random) {
    int room = size - digest.length - 2;
    int length = saltLength == AS_HASH ? digest.length : saltLength < 0 ? room : saltLength;
    if (length < 0 || length > room) {
      throw CryptoErrors.openSsl("RSA_", "0200006E", "rsa", "data too large for key size");
    }
    byte[] salt = new byte[length];
    random.nextBytes(salt);
    return encode(digest, salt);
  }

  private byte[] encode(byte[] digest, byte[] salt) {
    byte[] seed = hash.digest(new byte[8], digest, salt);
    byte[] block =
        ByteArrays.join(new byte[size - digest.length - 2 - salt.length], new byte[] {1}, salt);
    return ByteArrays.join(masked(block, seed), seed, new byte[] {TRAILER});
  }

  /**
   * Any other negative length takes a salt of any. It finds the salt, and encodes with it again.
   */
  boolean matches(byte[] digest, int saltLength, byte[] opened) {
    byte[] encoded = ByteArrays.unsigned(new BigInteger(1, opened), size);
    int seedAt = size - digest.length - 1;
    if (encoded.length != size || seedAt < 1) {
      return false;
    }
    byte[] block =
        masked(Arrays.copyOf(encoded, seedAt), Arrays.copyOfRange(encoded, seedAt, size - 1));
    int mark = 0;
    while (mark < block.length - 1 && block[mark] == 0) {
      mark++;
    }
    byte[] salt = Arrays.copyOfRange(block, mark + 1, block.length);
    int wanted = saltLength == AS_HASH ? digest.length : saltLength;
    return (wanted < 0 || wanted == salt.length)
        && MessageDigest.isEqual(encoded, encode(digest, salt));
  }

  /** Applies MGF1, and clears the bits that are beyond the modulus. */
  private byte[] masked(byte[] block, byte[] seed) {
    for (int at = 0, round = 0; at < block.length; round++) {
      byte[] mask = maskHash.digest(seed, ByteBuffer.allocate(Integer.BYTES).putInt(round).array());
      for (int i = 0; i < mask.length && at < block.length; i++, at++) {
        block[at] = (byte) (block[at] ^ mask[i]);
      }
    }
    block[0] = (byte) (block[0] & (0xff >> (Byte.SIZE * size - bits)));
    return block;
  }
}
