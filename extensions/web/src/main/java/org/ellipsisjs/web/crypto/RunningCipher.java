package org.ellipsisjs.web.crypto;

import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.spec.AlgorithmParameterSpec;
import javax.crypto.Cipher;
import org.jspecify.annotations.Nullable;

/** A cipher with its key, which takes its input in pieces. */
interface RunningCipher {
  byte[] update(byte[] input);

  default byte[] finish() {
    return new byte[0];
  }

  default byte[] whole(byte[] input) {
    return ByteArrays.join(update(input), finish());
  }

  static Cipher create(
      String transformation, boolean encrypts, Key key, @Nullable AlgorithmParameterSpec parameters)
      throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance(transformation);
    cipher.init(encrypts ? Cipher.ENCRYPT_MODE : Cipher.DECRYPT_MODE, key, parameters);
    return cipher;
  }

  /** AES on single blocks, from which the modes are made that the JDK does not stream. */
  static Cipher bareAes(boolean encrypts, Key key) throws GeneralSecurityException {
    return create("AES/ECB/NoPadding", encrypts, key, null);
  }
}
