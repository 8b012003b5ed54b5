package org.ellipsisjs.web.crypto;

import java.io.ByteArrayInputStream;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.spi.HostBinding;
import org.jspecify.annotations.Nullable;

/** {@code binding:certificates}: reads X.509 certificates, and Netscape's signed keys. */
public final class CertificatesBinding {
  private static final String ALTERNATIVE_NAMES = "2.5.29.17";
  private static final String AUTHORITY_ACCESS = "1.3.6.1.5.5.7.1.1";

  /** In PKCS #1, the last number of the identifier of a signature with each hash. */
  private static final Map<String, HashKind> RSA_SIGNATURES =
      Map.of(
          "4",
          HashKind.MD5,
          "5",
          HashKind.SHA1,
          "11",
          HashKind.SHA256,
          "12",
          HashKind.SHA384,
          "13",
          HashKind.SHA512);

  private CertificatesBinding() {}

  public static void install(HostBinding binding) {
    binding.function("describe", call -> CryptoErrors.attempt(() -> describe(read(call.bytes(0)))));
    binding.function(
        "isSignedBy", call -> isSignedBy(read(call.bytes(0)), call.opaque(1, AsymmetricKey.class)));
    binding.function("readSpkac", call -> readSpkac(call.bytes(0)));
  }

  /** From PEM or DER. */
  private static X509Certificate read(byte[] bytes) {
    byte[] der =
        Pem.blocksOf(bytes).stream()
            .filter(block -> block.label().endsWith("CERTIFICATE"))
            .map(Pem::content)
            .findFirst()
            .orElse(bytes);
    try {
      return (X509Certificate)
          CertificateFactory.getInstance("X.509")
              .generateCertificate(new ByteArrayInputStream(der));
    } catch (CertificateException unreadable) {
      throw CryptoErrors.openSsl("PEM_", "0480006C", "PEM", "no start line");
    }
  }

  private static Map<String, @Nullable Object> describe(X509Certificate certificate)
      throws CertificateException {
    Map<String, @Nullable Object> facts = new LinkedHashMap<>();
    facts.put(
        "subject",
        CertificateNames.distinguished(
            Der.parse(certificate.getSubjectX500Principal().getEncoded())));
    facts.put(
        "issuer",
        CertificateNames.distinguished(
            Der.parse(certificate.getIssuerX500Principal().getEncoded())));
    facts.put(
        "names",
        extension(certificate, ALTERNATIVE_NAMES).stream().map(CertificateNames::general).toList());
    facts.put(
        "access",
        extension(certificate, AUTHORITY_ACCESS).stream()
            .map(
                entry ->
                    List.of(
                        CertificateNames.labelOf(entry.items(2).get(0)),
                        CertificateNames.general(entry.items(2).get(1))))
            .toList());
    facts.put("ca", certificate.getBasicConstraints() >= 0);
    facts.put("usages", certificate.getExtendedKeyUsage());
    facts.put("from", certificate.getNotBefore().toInstant().toEpochMilli());
    facts.put("to", certificate.getNotAfter().toInstant().toEpochMilli());
    facts.put("serial", certificate.getSerialNumber().toString(16));
    facts.put("key", certificate.getPublicKey().getEncoded());
    facts.put("raw", certificate.getEncoded());
    return facts;
  }

  private static List<Der> extension(X509Certificate certificate, String identifier) {
    byte[] value = certificate.getExtensionValue(identifier);
    return value == null ? List.of() : Der.parse(Der.parse(value).octets()).items(0);
  }

  private static boolean isSignedBy(X509Certificate certificate, AsymmetricKey key) {
    try {
      certificate.verify(key.toPublicKey());
      return true;
    } catch (GeneralSecurityException refused) {
      return false;
    }
  }

  /** Its key in PEM, its challenge, and whether its signature holds. Null if it is malformed. */
  private static @Nullable List<Object> readSpkac(byte[] bytes) {
    try {
      List<Der> parts = Der.parse(bytes).items(3);
      List<Der> signed = parts.get(0).items(2);
      AsymmetricKey key = KeyReader.fromDer(signed.get(0).encode(), KeyFormat.SPKI, null);
      HashKind hash =
          RSA_SIGNATURES.get(
              parts.get(1).items(1).get(0).dotted().replace("1.2.840.113549.1.1.", ""));
      boolean holds =
          hash != null
              && new SignatureScheme(key, hash, null, false)
                  .verify(hash.digest(parts.get(0).encode()), parts.get(2).bits());
      return List.of(
          new Pem(KeyFormat.SPKI.label, null, signed.get(0).encode()).text(),
          signed.get(1).content(),
          holds);
    } catch (JsException malformed) {
      return null;
    }
  }
}
