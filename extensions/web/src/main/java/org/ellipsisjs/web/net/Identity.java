package org.ellipsisjs.web.net;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A key, with the certificate that is shown for it and those that lead on to an authority. */
public record Identity(PrivateKey key, List<X509Certificate> chain) {
  /** From PKCS #12. */
  public static Identity ofPfx(byte[] pfx, String passphrase)
      throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(new ByteArrayInputStream(pfx), passphrase.toCharArray());
    for (String alias : Collections.list(store.aliases())) {
      if (store.getKey(alias, passphrase.toCharArray()) instanceof PrivateKey key
          && store.getCertificateChain(alias) != null) {
        return new Identity(
            key,
            Stream.of(store.getCertificateChain(alias)).map(X509Certificate.class::cast).toList());
      }
    }
    throw new CertificateException("Unable to load private key from PFX data");
  }

  String algorithm() {
    return chain.get(0).getPublicKey().getAlgorithm();
  }
}
