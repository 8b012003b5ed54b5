package org.ellipsisjs.node.net;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.ExtendedSSLSession;
import javax.net.ssl.SNIServerName;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSession;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.spi.HostValues;
import org.ellipsisjs.web.net.Failure;
import org.ellipsisjs.web.net.TlsSession;
import org.ellipsisjs.web.net.TlsSettings;
import org.ellipsisjs.web.net.Trust;
import org.jspecify.annotations.Nullable;

/** {@code binding:tls}. It only translates bytes, and so needs no grant. */
public final class TlsBinding {
  private TlsBinding() {}

  public static void install(HostBinding binding) {
    binding.function("credentials", call -> HostValues.opaque(Credentials.of(call)));
    binding.function(
        "withAuthorities",
        call -> HostValues.opaque(credentials(call, 0).withAuthorities(call.bytes(1))));
    binding.function(
        "showSame",
        call -> credentials(call, 0).settings().showsSameAs(credentials(call, 1).settings()));
    binding.function(
        "readPfx", call -> HostValues.opaque(Credentials.readPfx(call.bytes(0), call.string(1))));
    binding.function(
        "suites",
        call ->
            List.of(
                credentials(call, 0)
                    .settings()
                    .context()
                    .getDefaultSSLParameters()
                    .getCipherSuites()));
    binding.procedure(
        "limitSessions",
        call ->
            credentials(call, 0)
                .settings()
                .context()
                .getServerSessionContext()
                .setSessionTimeout(call.integer(1)));
    binding.function("roots", call -> roots());
    binding.function("readHello", TlsBinding::readHello);
    binding.function("start", TlsBinding::start);
    binding.function("advance", TlsBinding::advance);
    binding.procedure("closeOutput", call -> session(call).closeOutput());
    binding.function(
        "checkPeer", call -> errorOf(session(call).checkPeer(credentials(call, 1).trust())));
    binding.function("facts", call -> facts(session(call)));
    binding.function("certificates", TlsBinding::certificates);
  }

  private static Object roots() {
    try {
      return encoded(Trust.ofSystem());
    } catch (GeneralSecurityException unreadable) {
      throw Credentials.unreadable(unreadable);
    }
  }

  private static @Nullable Object readHello(BindingCall call) {
    ClientHello hello = ClientHello.read(call.memory(0));
    return hello == null
        ? null
        : Map.of("servername", hello.serverName(), "protocols", hello.protocols());
  }

  private static void configure(SSLParameters parameters, BindingCall call) {
    parameters.setProtocols(call.strings(2).toArray(String[]::new));
    parameters.setApplicationProtocols(call.strings(3).toArray(String[]::new));
    parameters.setServerNames(TlsSettings.serverNames(call.string(4)));
    parameters.setWantClientAuth(call.string(5).equals("want"));
    if (call.string(5).equals("need")) {
      parameters.setNeedClientAuth(true);
    }
    parameters.setUseCipherSuitesOrder(call.flag(6));
    if (call.has(7)) {
      parameters.setCipherSuites(call.strings(7).toArray(String[]::new));
    }
    if (call.has(8)) {
      parameters.setAlgorithmConstraints(new GroupChoice(call.strings(8)));
    }
  }

  private static Object start(BindingCall call) {
    try {
      return HostValues.opaque(
          new TlsSession(
              credentials(call, 0).settings(),
              call.has(1) ? call.string(1) : null,
              parameters -> configure(parameters, call)));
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
        session.completions(),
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
        "protocol",
        session.getProtocol(),
        "resumed",
        tls.isResumed(),
        "cipher",
        session.getCipherSuite(),
        "alpn",
        Objects.requireNonNullElse(tls.applicationProtocol(), ""),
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
    List<X509Certificate> sent = chain.stream().map(X509Certificate.class::cast).toList();
    return encoded(call.has(2) ? credentials(call, 2).trust().complete(sent, true) : sent);
  }

  private static List<byte[]> encoded(List<X509Certificate> certificates) {
    List<byte[]> all = new ArrayList<>();
    try {
      for (X509Certificate certificate : certificates) {
        all.add(certificate.getEncoded());
      }
    } catch (CertificateException unreadable) {
      throw Credentials.unreadable(unreadable);
    }
    return all;
  }

  private static Credentials credentials(BindingCall call, int index) {
    return call.opaque(index, Credentials.class);
  }

  private static @Nullable Object errorOf(@Nullable Failure failure) {
    return failure == null ? null : failure.toException().value();
  }

  private static TlsSession session(BindingCall call) {
    return call.opaque(0, TlsSession.class);
  }
}
