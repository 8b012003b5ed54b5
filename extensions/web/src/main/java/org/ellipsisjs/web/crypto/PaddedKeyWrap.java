package org.ellipsisjs.web.crypto;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import javax.crypto.BadPaddingException;
import javax.crypto.Cipher;
import javax.crypto.IllegalBlockSizeException;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** https://www.rfc-editor.org/rfc/rfc5649. Newer JDKs take only its default initial value. */
final class PaddedKeyWrap {
  private static final int HALF = 8;
  private static final int ROUNDS = 6;

  private PaddedKeyWrap() {}

  private static byte[] header(byte[] iv, int length) {
    return ByteBuffer.allocate(HALF).put(iv).putInt(length).array();
  }

  static byte[] wrap(SecretKeySpec key, byte[] iv, byte[] input) throws GeneralSecurityException {
    if (input.length == 0) {
      throw new IllegalBlockSizeException("There is no key to wrap");
    }
    byte[] header = header(iv, input.length);
    byte[] padded = Arrays.copyOf(input, (input.length + HALF - 1) / HALF * HALF);
    return padded.length == HALF
        ? RunningCipher.bareAes(true, key).doFinal(ByteArrays.join(header, padded))
        : RunningCipher.create("AES/KW/NoPadding", true, key, new IvParameterSpec(header))
            .doFinal(padded);
  }

  /** The JDK's unwrapping needs the header beforehand, which here holds the length. */
  static byte[] unwrap(SecretKeySpec key, byte[] iv, byte[] input) throws GeneralSecurityException {
    if (input.length < 2 * HALF || input.length % HALF != 0) {
      throw new IllegalBlockSizeException("A wrapped key has whole blocks");
    }
    Cipher aes = RunningCipher.bareAes(false, key);
    int count = input.length / HALF - 1;
    ByteBuffer all = ByteBuffer.wrap(count == 1 ? aes.doFinal(input) : input.clone());
    for (long step = count == 1 ? 0 : (long) ROUNDS * count; step > 0; step--) {
      int at = HALF * (int) (1 + (step - 1) % count);
      byte[] block =
          ByteBuffer.allocate(2 * HALF)
              .putLong(all.getLong(0) ^ step)
              .putLong(all.getLong(at))
              .array();
      ByteBuffer plain = ByteBuffer.wrap(aes.doFinal(block));
      all.putLong(0, plain.getLong()).putLong(at, plain.getLong());
    }
    int length = Math.max(count * HALF - HALF + 1, Math.min(all.getInt(iv.length), count * HALF));
    byte[] unwrapped = Arrays.copyOfRange(all.array(), HALF, HALF + length);
    byte[] expected = Arrays.copyOf(ByteArrays.join(header(iv, length), unwrapped), input.length);
    if (!MessageDigest.isEqual(expected, all.array())) {
      throw new BadPaddingException("Integrity check failed");
    }
    return unwrapped;
  }
}
