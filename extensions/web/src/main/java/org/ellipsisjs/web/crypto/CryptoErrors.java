package org.ellipsisjs.web.crypto;

import java.security.GeneralSecurityException;
import java.util.Locale;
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

  /** The number, the library and the reason are OpenSSL's. */
  static JsException openSsl(String prefix, String number, String library, String reason) {
    String code = "ERR_OSSL_" + prefix + reason.toUpperCase(Locale.ROOT).replace(' ', '_');
    JsException error = HostErrors.error(code, "error:%s:%s routines::%s", number, library, reason);
    return HostErrors.with(
        HostErrors.with(error, "library", library + " routines"), "reason", reason);
  }

  static JsException provider(String number, String reason) {
    return openSsl("", number, "Provider", reason);
  }

  static JsException undecodable() {
    return openSsl("", "1E08010C", "DECODER", "unsupported");
  }

  static JsException badDecrypt() {
    return provider("1C800064", "bad decrypt");
  }

  static JsException unavailable(String what) {
    return HostErrors.error("ERR_FEATURE_UNAVAILABLE", "%s is not available in Ellipsis", what);
  }

  static JsException wrongKey() {
    return openSsl(
        "EVP_", "03000096", "digital envelope", "operation not supported for this keytype");
  }
}
