package org.ellipsisjs.web.crypto;

import java.security.Key;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.MGF1ParameterSpec;
import javax.crypto.spec.OAEPParameterSpec;
import javax.crypto.spec.PSource;
import org.jspecify.annotations.Nullable;

/** Encryption with RSA: https://www.rfc-editor.org/rfc/rfc8017#section-7 */
final class RsaCipher {
  private RsaCipher() {}

  /** The power of a number that is less than the modulus. */
  static byte[] bare(Key key, byte[] number) {
    return run("NoPadding", true, key, null, number);
  }

  static byte[] oaep(boolean encrypts, Key key, HashKind hash, byte[] label, byte[] input) {
    OAEPParameterSpec parameters =
        new OAEPParameterSpec(
            hash.javaName,
            "MGF1",
            new MGF1ParameterSpec(hash.javaName),
            new PSource.PSpecified(label));
    return run("OAEPPadding", encrypts, key, parameters, input);
  }

  static byte[] run(
      String padding,
      boolean encrypts,
      Key key,
      @Nullable AlgorithmParameterSpec parameters,
      byte[] input) {

    return CryptoErrors.attempt(
        encrypts ? "ERR_OSSL_RSA_DATA_TOO_LARGE_FOR_KEY_SIZE" : "ERR_OSSL_RSA_OAEP_DECODING_ERROR",
        () -> RunningCipher.create("RSA/ECB/" + padding, encrypts, key, parameters).doFinal(input));
  }
}
