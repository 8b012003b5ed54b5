package org.ellipsisjs.host.http;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Set;
import org.ellipsisjs.host.library.HostErrors;
import org.ellipsisjs.host.url.Url;
import org.jspecify.annotations.Nullable;

/** Gets a resource while the context waits, as {@code import} from a URL must. */
public final class Downloads {
  /** The URL is the last of any redirects. The content type is empty if the server gave none. */
  @SuppressWarnings("ArrayRecordComponent") // The receiver owns the bytes, and compares nothing.
  public record Download(String url, int status, String contentType, byte[] body) {}

  private record Reply(Exchange.Head head, ByteArrayOutputStream body) {}

  private static final int MAX_REDIRECTS = 20;
  private static final long TIMEOUT_MILLIS = 300_000;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final List<String> HEADERS =
      List.of("accept", "*/*", "accept-encoding", "gzip, deflate", "user-agent", "ellipsis");

  private Downloads() {}

  /** An error status is a result. It throws a JavaScript error if no complete response came. */
  @TruffleBoundary
  public static Download get(String location) {
    Network network = Network.current();
    Url url = httpUrl(location, null);
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      Exchange exchange = new Exchange(network, "GET", url, HEADERS, null);
      Object outcome =
          exchange.await(() -> new Reply(exchange.send(true), exchange.readAll()), TIMEOUT_MILLIS);
      if (!(outcome instanceof Reply reply)) {
        throw ((Failure) outcome).toException();
      }
      String next = reply.head.header("location");
      if (!REDIRECTS.contains(reply.head.status()) || next.isEmpty()) {
        return new Download(
            url.href(),
            reply.head.status(),
            reply.head.header("content-type"),
            reply.body.toByteArray());
      }
      Url target = httpUrl(next, url);
      if (url.protocol().equals("https:") && target.protocol().equals("http:")) {
        throw HostErrors.error(
            "ERR_INSECURE_REDIRECT", "%s redirects from HTTPS to HTTP", url.href());
      }
      url = target;
    }
    throw HostErrors.error("ERR_TOO_MANY_REDIRECTS", "%s redirects too many times", location);
  }

  static Url httpUrl(String text, @Nullable Url base) {
    Url url = Url.parse(text, base);
    if (url == null || !Set.of("http:", "https:").contains(url.protocol())) {
      throw HostErrors.typeError("ERR_INVALID_URL", "%s is not an HTTP or HTTPS URL", text);
    }
    return url;
  }
}
