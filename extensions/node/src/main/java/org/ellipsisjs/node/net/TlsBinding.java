package org.ellipsisjs.node.net;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.ExtendedSSLSession;
import javax.net.ssl.SNIServerName;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSession;
import javax.security.auth.x500.X500Principal;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.spi.HostValues;
import org.ellipsisjs.web.crypto.KeyReader;
import org.ellipsisjs.web.net.Failure;
import org.ellipsisjs.web.net.TlsSession;
import org.ellipsisjs.web.net.TlsSettings;
import org.ellipsisjs.web.net.Trust;
import org.jspecify.annotations.Nullable;

/** {@code binding:tls}. It only translates bytes, and so needs no grant. */
public final class TlsBinding {
  private TlsBinding() {}

  public static void install(HostBinding binding) {
    binding.function("settings", TlsBinding::settings);
    binding.function("start", TlsBinding::start);
    binding.function("advance", TlsBinding::advance);
    binding.procedure("closeOutput", call -> session(call).closeOutput());
    binding.function("checkPeer", call -> errorOf(session(call).checkPeer()));
    binding.function("facts", call -> facts(session(call)));
    binding.function("certificates", TlsBinding::certificates);
  }

  private static Object settings(BindingCall call) {
    PrivateKey key =
        call.has(2)
            ? KeyReader.fromPem(call.bytes(2), call.has(3) ? call.bytes(3) : null, true)
                .toPrivateKey()
            : null;
    try {
      Trust trust = call.has(0) ? Trust.only(call.bytes(0)) : Trust.usual();
      return HostValues.opaque(
          TlsSettings.of(trust, key, call.has(1) ? call.bytes(1) : new byte[0]));
    } catch (GeneralSecurityException unreadable) {
      throw HostErrors.error(
          "ERR_OSSL_PEM_NO_START_LINE",
          "A certificate cannot be read: %s",
          "" + unreadable.getMessage());
    }
  }

  private static Object start(BindingCall call) {
    try {
      return HostValues.opaque(
          new TlsSession(
              call.opaque(0, TlsSettings.class),
              call.flag(1),
              parameters -> {
                parameters.setProtocols(call.strings(2).toArray(String[]::new));
                parameters.setApplicationProtocols(call.strings(3).toArray(String[]::new));
                parameters.setServerNames(TlsSettings.serverNames(call.string(4)));
                parameters.setWantClientAuth(call.flag(5));
              }));
    } catch (SSLException | IllegalArgumentException refused) {
      throw HostErrors.error("ERR_SSL_NO_PROTOCOLS_AVAILABLE", "%s", "" + refused.getMessage());
    }
  }

  private static Object advance(BindingCall call) {
    TlsSession session = session(call);
    TlsSession.Progress progress = session.advance(call.memory(1), call.memory(2));
    return Arrays.<@Nullable Object>asList(
        progress.plain.toByteArray(),
        progress.records.toByteArray(),
        session.isEstablished(),
        session.hasEnded(),
        errorOf(progress.failure));
  }

  private static Object facts(TlsSession tls) {
    SSLSession session = tls.session();
    List<SNIServerName> names =
        session instanceof ExtendedSSLSession extended
            ? extended.getRequestedServerNames()
            : List.of();
    return Map.of(
        "protocol", session.getProtocol(),
        "cipher", session.getCipherSuite(),
        "alpn", Objects.requireNonNullElse(tls.applicationProtocol(), ""),
        "servername",
            names.isEmpty() ? "" : new String(names.get(0).getEncoded(), StandardCharsets.UTF_8));
  }

  private static Object certificates(BindingCall call) {
    SSLSession session = session(call).session();
    Certificate[] own = session.getLocalCertificates();
    List<? extends Certificate> chain =
        call.flag(1)
            ? Trust.peerChain(session)
            : Stream.ofNullable(own).flatMap(Stream::of).toList();
    return chain.stream().map(each -> describe((X509Certificate) each)).toList();
  }

  private static Object describe(X509Certificate certificate) {
    try {
      return Map.of(
          "subject", nameOf(certificate.getSubjectX500Principal()),
          "issuer", nameOf(certificate.getIssuerX500Principal()),
          "names", alternativeNames(certificate),
          "ca", certificate.getBasicConstraints() >= 0,
          "from", certificate.getNotBefore().toInstant().toEpochMilli(),
          "to", certificate.getNotAfter().toInstant().toEpochMilli(),
          "serial", certificate.getSerialNumber().toString(16),
          "key", certificate.getPublicKey().getEncoded(),
          "raw", certificate.getEncoded());
    } catch (CertificateException unreadable) {
      throw HostErrors.error("EPROTO", "A certificate cannot be read: %s", unreadable.toString());
    }
  }

  private static String nameOf(X500Principal name) {
    return name.getName(X500Principal.RFC2253, Map.of("1.2.840.113549.1.9.1", "emailAddress"));
  }

  /** Each is the number of its kind and its text. */
  private static List<List<?>> alternativeNames(X509Certificate certificate)
      throws CertificateException {
    var names = certificate.getSubjectAlternativeNames();
    return names == null
        ? List.of()
        : names.stream().filter(name -> name.get(1) instanceof String).toList();
  }

  private static @Nullable Object errorOf(@Nullable Failure failure) {
    return failure == null ? null : failure.toException().value();
  }

  private static TlsSession session(BindingCall call) {
    return call.opaque(0, TlsSession.class);
  }
}
