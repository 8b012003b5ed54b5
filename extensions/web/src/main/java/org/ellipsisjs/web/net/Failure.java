package org.ellipsisjs.web.net;

import java.io.IOException;
import java.net.BindException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import javax.net.ssl.SSLException;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.spi.HostErrors;

/** A network error in Node's terms, in a form that any thread may hold. */
public record Failure(String code, String message, Map<String, Object> details) {
  /** The JDK gives only the system's text for an error. */
  private static final Map<String, String> CODES =
      Map.ofEntries(
          Map.entry("refused", "ECONNREFUSED"),
          Map.entry("in use", "EADDRINUSE"),
          Map.entry("denied", "EACCES"),
          Map.entry("assign requested", "EADDRNOTAVAIL"),
          Map.entry("timed out", "ETIMEDOUT"),
          Map.entry("broken pipe", "EPIPE"),
          Map.entry("no such file", "ENOENT"),
          Map.entry("not a directory", "ENOTDIR"),
          Map.entry("non-socket", "ENOTSOCK"),
          Map.entry("network is unreachable", "ENETUNREACH"),
          Map.entry("no route", "EHOSTUNREACH"),
          Map.entry("too many open", "EMFILE"),
          Map.entry("too long", "EINVAL"),
          Map.entry("invalid argument", "EINVAL"),
          Map.entry("family", "EAFNOSUPPORT"));

  /** OpenSSL's number and reason for a failure of TLS, by a pattern for the JDK's words. */
  private record Reason(String pattern, String number, String text) {}

  private static final List<Reason> REASONS =
      List.of(
          new Reason("Received.*protocol_version", "0A00042E", "tlsv1 alert protocol version"),
          new Reason(
              "Received.*no_application_protocol",
              "0A000460",
              "tlsv1 alert no application protocol"),
          new Reason("Received.*handshake_failure", "0A000410", "sslv3 alert handshake failure"),
          new Reason(
              "Received.*certificate_required", "0A00045C", "tlsv13 alert certificate required"),
          new Reason("Received.*bad_certificate", "0A000412", "sslv3 alert bad certificate"),
          new Reason("Received.*unknown_ca", "0A000418", "tlsv1 alert unknown ca"),
          new Reason("Received.*internal_error", "0A000438", "tlsv1 alert internal error"),
          new Reason("nrecognized (SSL|record)", "0A00010B", "wrong version number"),
          new Reason("Empty client certificate", "0A0000C7", "peer did not return a certificate"),
          new Reason(
              "no cipher suites in common|No available authentication",
              "0A0000C1",
              "no shared cipher"),
          new Reason("No matching application layer", "0A0000EB", "no application protocol"),
          new Reason(
              "protocol_version|not accepted by|is not enabled or supported",
              "0A000102",
              "unsupported protocol"));

  /** Carries a failure that is already in Node's terms. */
  public static final class Raised extends IOException {
    private final transient Failure failure;

    public Raised(String code, String message) {
      super(message);
      failure = new Failure(code, message, Map.of());
    }
  }

  /** The name of the system's error. */
  public static String codeOf(Throwable thrown) {
    String text = String.valueOf(thrown.getMessage()).toLowerCase(Locale.ROOT);
    String other = thrown instanceof ConnectException ? "ECONNREFUSED" : "ECONNRESET";
    return CODES.entrySet().stream()
        .filter(entry -> text.contains(entry.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(thrown instanceof BindException ? "EADDRNOTAVAIL" : other);
  }

  public static Failure of(Throwable thrown, String host, int port) {
    String reason = String.valueOf(thrown.getMessage());
    if (thrown instanceof Raised raised) {
      return raised.failure;
    } else if (thrown instanceof UnknownHostException) {
      Map<String, Object> details =
          new TreeMap<>(Map.of("syscall", "getaddrinfo", "hostname", host));
      return new Failure("ENOTFOUND", "getaddrinfo ENOTFOUND " + host, details);
    } else if (thrown instanceof SSLException refused) {
      return ofTls(refused);
    } else if (thrown instanceof ZipException) {
      return new Failure("Z_DATA_ERROR", reason, Map.of());
    } else if (!(thrown instanceof IOException)) {
      return new Failure("ERR_HTTP_REQUEST_FAILED", reason, Map.of());
    }
    String code = codeOf(thrown);
    if (code.equals("ECONNRESET") || code.equals("EPIPE")) {
      return new Failure("ECONNRESET", "socket hang up", Map.of());
    }
    Map<String, Object> details =
        new TreeMap<>(Map.of("syscall", "connect", "address", host, "port", port));
    return new Failure(code, "connect " + code + " " + host + ":" + port, details);
  }

  static Failure ofTls(SSLException thrown) {
    String reason = String.valueOf(thrown.getMessage());
    if (thrown.getCause() instanceof CertificateException
        && reason.matches("(?s).*No (subject alt|name match).*")) {
      return new Failure("ERR_TLS_CERT_ALTNAME_INVALID", reason, Map.of());
    }
    for (Reason known : REASONS) {
      if (Pattern.compile(known.pattern).matcher(reason).find()) {
        return new Failure(
            "ERR_SSL_" + known.text.toUpperCase(Locale.ROOT).replace(' ', '_'),
            "error:" + known.number + ":SSL routines::" + known.text,
            new TreeMap<>(Map.of("library", "SSL routines", "reason", known.text)));
      }
    }
    return new Failure("EPROTO", reason, Map.of());
  }

  public JsException toException() {
    JsException error = HostErrors.error(code, "%s", message);
    details.forEach((name, value) -> HostErrors.with(error, name, value));
    return error;
  }
}
