package org.ellipsisjs.web.crypto;

import java.security.GeneralSecurityException;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;

/** AES in counter mode. Unlike the JDK's, it can count in only the last bits of its block. */
final class CounterCipher implements RunningCipher {
  private static final int BLOCK = 16;

  private final Cipher aes;
  private final byte[] counter;
  private final int bits;
  private byte[] spare = {};

  CounterCipher(SecretKeySpec key, byte[] first, int bits) throws GeneralSecurityException {
    this.aes = RunningCipher.bareAes(true, key);
    this.counter = first.clone();
    this.bits = bits;
  }

  @Override
  public byte[] update(byte[] input) {
    byte[] counters =
        new byte[(Math.max(input.length - spare.length, 0) + BLOCK - 1) / BLOCK * BLOCK];
    for (int at = 0; at < counters.length; at += BLOCK) {
      System.arraycopy(counter, 0, counters, at, BLOCK);
      increment();
    }
    byte[] stream = ByteArrays.join(spare, ByteArrays.orEmpty(aes.update(counters)));
    byte[] output = new byte[input.length];
    for (int i = 0; i < output.length; i++) {
      output[i] = (byte) (input[i] ^ stream[i]);
    }
    spare = Arrays.copyOfRange(stream, input.length, stream.length);
    return output;
  }

  private void increment() {
    for (int at = BLOCK - 1, left = bits; left > 0; at--, left -= Byte.SIZE) {
      int mask = (1 << Math.min(left, Byte.SIZE)) - 1;
      int next = (counter[at] + 1) & mask;
      counter[at] = (byte) ((counter[at] & ~mask) | next);
      if (next != 0) {
        return;
      }
    }
  }
}
