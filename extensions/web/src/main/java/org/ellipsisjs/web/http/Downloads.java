package org.ellipsisjs.web.http;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Set;
import org.ellipsisjs.spi.Downloader.Download;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.web.net.Failure;
import org.ellipsisjs.web.net.Network;
import org.ellipsisjs.web.url.Url;
import org.jspecify.annotations.Nullable;

/** The {@link org.ellipsisjs.spi.Downloader}. */
public final class Downloads {
  private record Reply(Exchange.Head head, ByteArrayOutputStream body) {}

  private static final int MAX_REDIRECTS = 20;
  private static final long TIMEOUT_MILLIS = 300_000;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final List<String> HEADERS =
      List.of("accept", "*/*", "accept-encoding", "gzip, deflate", "user-agent", "ellipsis");

  private Downloads() {}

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

  public static Url httpUrl(String text, @Nullable Url base) {
    Url url = Url.parse(text, base);
    if (url == null || !Set.of("http:", "https:").contains(url.protocol())) {
      throw HostErrors.typeError("ERR_INVALID_URL", "%s is not an HTTP or HTTPS URL", text);
    }
    return url;
  }
}
