package org.ellipsisjs.web.crypto;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.util.Arrays;
import javax.crypto.Cipher;

/** Undoes https://www.rfc-editor.org/rfc/rfc5649. Some JDKs do that only for the usual IV. */
final class PaddedUnwrap implements RunningCipher {
  private static final int HALF = 8;
  private static final int ROUNDS = 6;

  private final Cipher aes;
  private final int iv;

  PaddedUnwrap(Key key, byte[] iv) throws GeneralSecurityException {
    aes = RunningCipher.bareAes(false, key);
    this.iv = ByteBuffer.wrap(iv).getInt();
  }

  @Override
  public byte[] update(byte[] input) {
    if (input.length < 2 * HALF || input.length % HALF != 0) {
      throw CryptoErrors.badDecrypt();
    }
    ByteBuffer all = ByteBuffer.wrap(input.length == 2 * HALF ? aes.update(input) : unwind(input));
    int room = input.length - HALF;
    int length = all.getInt(Integer.BYTES);
    int wrong = (all.getInt(0) ^ iv) | (length > room || length <= room - HALF ? 1 : 0);
    for (int at = room - HALF; at < room; at++) {
      wrong |= at < length ? 0 : all.get(HALF + at);
    }
    if (wrong != 0) {
      throw CryptoErrors.badDecrypt();
    }
    return Arrays.copyOfRange(all.array(), HALF, HALF + length);
  }

  private byte[] unwind(byte[] input) {
    ByteBuffer all = ByteBuffer.wrap(input.clone());
    int count = input.length / HALF - 1;
    for (long step = (long) ROUNDS * count; step > 0; step--) {
      int at = (int) ((step - 1) % count + 1) * HALF;
      ByteBuffer block =
          ByteBuffer.allocate(2 * HALF).putLong(all.getLong(0) ^ step).putLong(all.getLong(at));
      ByteBuffer plain = ByteBuffer.wrap(aes.update(block.array()));
      all.putLong(0, plain.getLong()).putLong(at, plain.getLong());
    }
    return all.array();
  }
}
