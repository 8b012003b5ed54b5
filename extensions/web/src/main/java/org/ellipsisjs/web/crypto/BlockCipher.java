package org.ellipsisjs.web.crypto;

import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Locale;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** A mode of the JDK's. The padding is done here, since a program may turn it off at any time. */
final class BlockCipher implements RunningCipher {
  boolean pads = true;

  private final boolean encrypts;
  private final CipherKind kind;
  private final Cipher cipher;
  private final SecretKeySpec key;
  private final byte[] iv;
  private byte[] pending = {};

  BlockCipher(boolean encrypts, CipherKind kind, SecretKeySpec key, byte[] iv)
      throws GeneralSecurityException {
    this.encrypts = encrypts;
    this.kind = kind;
    this.key = key;
    this.iv = iv;
    String mode = wraps() ? "KW" : kind.mode().toUpperCase(Locale.ROOT);
    cipher =
        RunningCipher.create(
            kind.algorithm() + "/" + mode + "/NoPadding",
            encrypts,
            key,
            iv.length == 0 || wrapsWithPadding() ? null : new IvParameterSpec(iv));
  }

  private boolean wraps() {
    return kind.mode().equals("wrap");
  }

  private boolean wrapsWithPadding() {
    return wraps() && kind.ivSize() == 4;
  }

  @Override
  public byte[] update(byte[] input) {
    if (wrapsWithPadding()) {
      return CryptoErrors.attempt(
          () ->
              encrypts ? PaddedKeyWrap.wrap(key, iv, input) : PaddedKeyWrap.unwrap(key, iv, input));
    } else if (wraps()) {
      return CryptoErrors.attempt(() -> cipher.doFinal(input));
    }
    byte[] bytes = ByteArrays.join(pending, input);
    // The last block of what is decrypted may be the one with the padding.
    int usable = isPadded() && !encrypts ? Math.max(bytes.length - 1, 0) : bytes.length;
    int ready = usable - usable % kind.blockSize();
    pending = Arrays.copyOfRange(bytes, ready, bytes.length);
    return ByteArrays.orEmpty(cipher.update(bytes, 0, ready));
  }

  private boolean isPadded() {
    return pads && kind.blockSize() > 1 && !wraps();
  }

  @Override
  public byte[] finish() {
    int size = kind.blockSize();
    byte[] last = pending;
    if (isPadded() && encrypts) {
      last = Arrays.copyOf(pending, size);
      Arrays.fill(last, pending.length, size, (byte) (size - pending.length));
    } else if (last.length % size != 0 || (isPadded() && last.length == 0)) {
      throw CryptoErrors.provider("1C80006B", "wrong final block length");
    }
    byte[] output = ByteArrays.orEmpty(cipher.update(last));
    return isPadded() && !encrypts ? unpad(output) : output;
  }

  /** Looks at every byte, so that the time does not tell where the padding is wrong. */
  private static byte[] unpad(byte[] block) {
    int count = block[block.length - 1] & 0xff;
    int wrong = ((count - 1) | (block.length - count)) >> 31;
    for (int i = 0; i < block.length; i++) {
      wrong |= ((i - count) >> 31) & ((block[block.length - 1 - i] & 0xff) ^ count);
    }
    if (wrong != 0) {
      throw CryptoErrors.badDecrypt();
    }
    return Arrays.copyOf(block, block.length - count);
  }
}
