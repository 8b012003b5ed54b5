package org.ellipsisjs.web.crypto;

import java.security.GeneralSecurityException;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.spi.HostErrors;

/** The errors of this package, with the codes that Node has from OpenSSL. */
final class CryptoErrors {
  /** Work on the JDK's providers. */
  interface Work<T> {
    T run() throws GeneralSecurityException;
  }

  private CryptoErrors() {}

  static <T> T attempt(String code, Work<T> work) {
    try {
      return work.run();
    } catch (GeneralSecurityException
        | IllegalArgumentException
        | java.security.ProviderException refusal) {
      throw HostErrors.error(code, "%s", String.valueOf(refusal.getMessage()));
    }
  }

  static <T> T attempt(Work<T> work) {
    return attempt("ERR_CRYPTO_OPERATION_FAILED", work);
  }

  static JsException undecodable() {
    return HostErrors.error("ERR_OSSL_UNSUPPORTED", "error:1E08010C:DECODER routines::unsupported");
  }

  static JsException badDecrypt() {
    return HostErrors.error(
        "ERR_OSSL_BAD_DECRYPT", "error:1C800064:Provider routines::bad decrypt");
  }

  static JsException unavailable(String what) {
    return HostErrors.error("ERR_FEATURE_UNAVAILABLE", "%s is not available in Ellipsis", what);
  }

  static JsException wrongKey() {
    return HostErrors.error(
        "ERR_OSSL_EVP_OPERATION_NOT_SUPPORTED_FOR_THIS_KEYTYPE",
        "Operation not supported for this key type");
  }
}
