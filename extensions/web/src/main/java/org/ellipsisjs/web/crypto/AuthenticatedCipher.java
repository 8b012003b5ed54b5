package org.ellipsisjs.web.crypto;

import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import javax.crypto.Cipher;
import javax.crypto.spec.ChaCha20ParameterSpec;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * AES-GCM or ChaCha20-Poly1305. The JDK gives no plain text before it has checked the tag, and Node
 * gives it at once. So the key stream runs apart, and an encryption of the plain text finds the
 * tag.
 */
final class AuthenticatedCipher extends TaggedCipher {
  private final UnaryOperator<byte[]> stream;
  private final Cipher tagger;
  private boolean hasText;

  private AuthenticatedCipher(boolean encrypts, UnaryOperator<byte[]> stream, Cipher tagger) {
    super(encrypts);
    this.stream = stream;
    this.tagger = tagger;
  }

  static AuthenticatedCipher gcm(boolean encrypts, SecretKeySpec key, byte[] iv)
      throws GeneralSecurityException {
    GCMParameterSpec parameters = new GCMParameterSpec(TAG_BYTES * Byte.SIZE, iv);
    // Zeros encrypt to the key stream, whose first block decrypts to the first counter.
    byte[] start =
        RunningCipher.create("AES/GCM/NoPadding", true, key, parameters)
            .doFinal(new byte[TAG_BYTES]);
    byte[] counter = RunningCipher.bareAes(false, key).doFinal(start, 0, TAG_BYTES);
    return new AuthenticatedCipher(
        encrypts,
        new CounterCipher(key, counter, Integer.SIZE)::update,
        RunningCipher.create("AES/GCM/NoPadding", true, key, parameters));
  }

  static AuthenticatedCipher chaCha(boolean encrypts, SecretKeySpec key, byte[] iv)
      throws GeneralSecurityException {
    Cipher stream = RunningCipher.create("ChaCha20", true, key, new ChaCha20ParameterSpec(iv, 1));
    return new AuthenticatedCipher(
        encrypts,
        input -> ByteArrays.orEmpty(stream.update(input)),
        RunningCipher.create("ChaCha20-Poly1305", true, key, new IvParameterSpec(iv)));
  }

  @Override
  boolean authenticate(byte[] data) {
    if (!hasText) {
      tagger.updateAAD(data);
    }
    return !hasText;
  }

  @Override
  public byte[] update(byte[] input) {
    hasText = true;
    byte[] output = stream.apply(input);
    tagger.update(encrypts ? input : output);
    return output;
  }

  @Override
  public byte[] finish() {
    byte[] end = CryptoErrors.attempt(() -> tagger.doFinal());
    conclude(Arrays.copyOfRange(end, end.length - TAG_BYTES, end.length));
    return new byte[0];
  }
}
