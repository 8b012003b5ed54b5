package org.ellipsisjs.web.http;

import java.io.IOException;
import java.net.BindException;
import java.net.ConnectException;
import java.net.ProtocolException;
import java.net.URI;
import java.net.UnknownHostException;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertificateException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import javax.net.ssl.SSLException;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.spi.HostErrors;

/** A network error in Node's terms, in a form that any thread may hold. */
public record Failure(String code, String message, Map<String, Object> details) {
  public static Failure of(Throwable thrown, URI uri) {
    int usualPort = uri.getScheme().equals("https") ? 443 : 80;
    return of(thrown, uri.getHost(), uri.getPort() < 0 ? usualPort : uri.getPort());
  }

  public static Failure of(Throwable thrown, String host, int port) {
    List<Throwable> causes = Stream.iterate(thrown, Objects::nonNull, Throwable::getCause).toList();
    Predicate<Class<?>> has = type -> causes.stream().anyMatch(type::isInstance);
    String reason = String.valueOf(causes.get(causes.size() - 1).getMessage());
    if (has.test(UnresolvedAddressException.class) || has.test(UnknownHostException.class)) {
      Map<String, Object> details =
          new TreeMap<>(Map.of("syscall", "getaddrinfo", "hostname", host));
      return new Failure("ENOTFOUND", "getaddrinfo ENOTFOUND " + host, details);
    } else if (has.test(HttpTimeoutException.class)) {
      return ofCall("connect", "ETIMEDOUT", "", host, port);
    } else if (has.test(ConnectException.class)) {
      return ofCall("connect", "ECONNREFUSED", "", host, port);
    } else if (has.test(BindException.class)) {
      return reason.contains("in use")
          ? ofCall("listen", "EADDRINUSE", ": address already in use", host, port)
          : reason.contains("denied")
              ? ofCall("listen", "EACCES", ": permission denied", host, port)
              : ofCall("listen", "EADDRNOTAVAIL", ": address not available", host, port);
    } else if (has.test(CertificateException.class)) {
      return new Failure("CERT_UNTRUSTED", reason, Map.of());
    } else if (has.test(SSLException.class)) {
      return new Failure("EPROTO", reason, Map.of());
    } else if (has.test(ZipException.class)) {
      return new Failure("Z_DATA_ERROR", reason, Map.of());
    } else if (has.test(ProtocolException.class)) {
      return new Failure("HPE_INVALID_CONSTANT", "Parse Error: " + reason, Map.of());
    } else if (has.test(IOException.class)) {
      return new Failure("ECONNRESET", "socket hang up", Map.of());
    }
    return new Failure("ERR_HTTP_REQUEST_FAILED", reason, Map.of());
  }

  private static Failure ofCall(String call, String code, String meaning, String host, int port) {
    Map<String, Object> details =
        new TreeMap<>(Map.of("syscall", call, "address", host, "port", port));
    return new Failure(code, call + " " + code + meaning + " " + host + ":" + port, details);
  }

  public JsException toException() {
    JsException error = HostErrors.error(code, "%s", message);
    details.forEach((name, value) -> HostErrors.with(error, name, value));
    return error;
  }
}
