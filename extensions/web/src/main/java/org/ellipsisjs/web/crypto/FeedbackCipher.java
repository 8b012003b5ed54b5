package org.ellipsisjs.web.crypto;

import java.security.GeneralSecurityException;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;

/**
 * AES with cipher or output feedback. The JDK's holds back a part of a block, where Node gives it
 * at once.
 */
final class FeedbackCipher implements RunningCipher {
  private final Cipher aes;
  private final boolean encrypts;
  private final boolean feedsCipherText;
  private byte[] block;
  private int used;

  FeedbackCipher(boolean encrypts, SecretKeySpec key, byte[] iv, boolean feedsCipherText)
      throws GeneralSecurityException {
    this.aes = RunningCipher.bareAes(true, key);
    this.encrypts = encrypts;
    this.feedsCipherText = feedsCipherText;
    this.block = iv;
    this.used = iv.length;
  }

  @Override
  public byte[] update(byte[] input) {
    byte[] output = new byte[input.length];
    for (int i = 0; i < input.length; i++, used++) {
      if (used == block.length) {
        block = aes.update(block);
        used = 0;
      }
      output[i] = (byte) (input[i] ^ block[used]);
      if (feedsCipherText) {
        block[used] = encrypts ? output[i] : input[i];
      }
    }
    return output;
  }
}
