package org.ellipsisjs.web.url;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.host.bytes.PercentEncodeSet;
import org.jspecify.annotations.Nullable;

/** https://url.spec.whatwg.org/#concept-url. All its text is percent-encoded ASCII. */
public final class Url {
  static final int NO_PORT = -1;

  String scheme = "";
  String username = "";
  String password = "";
  @Nullable String host;
  int port = NO_PORT;
  final List<String> path = new ArrayList<>();
  @Nullable String opaquePath;
  @Nullable String query;
  @Nullable String fragment;

  Url() {}

  /** Null if the input is not a URL. */
  public static @Nullable Url parse(String input, @Nullable Url base) {
    return UrlParser.parse(input, base);
  }

  static int defaultPort(String scheme) {
    return switch (scheme) {
      case "http", "ws" -> 80;
      case "https", "wss" -> 443;
      case "ftp" -> 21;
      default -> NO_PORT;
    };
  }

  static boolean isSpecial(String scheme) {
    return defaultPort(scheme) != NO_PORT || scheme.equals("file");
  }

  boolean isSpecial() {
    return isSpecial(scheme);
  }

  boolean isFile() {
    return scheme.equals("file");
  }

  boolean hasCredentials() {
    return !username.isEmpty() || !password.isEmpty();
  }

  void setPort(int number) {
    port = number == defaultPort(scheme) ? NO_PORT : number;
  }

  void setQuery(String text) {
    query = (isSpecial() ? PercentEncodeSet.SPECIAL_QUERY : PercentEncodeSet.QUERY).encode(text);
  }

  public String protocol() {
    return scheme + ":";
  }

  public String hostname() {
    return host == null ? "" : host;
  }

  public String host() {
    return port == NO_PORT ? hostname() : hostname() + ":" + port;
  }

  public String pathname() {
    if (opaquePath != null) {
      return opaquePath;
    }
    return path.isEmpty() ? "" : "/" + String.join("/", path);
  }

  public String search() {
    return query == null || query.isEmpty() ? "" : "?" + query;
  }

  public String hash() {
    return fragment == null || fragment.isEmpty() ? "" : "#" + fragment;
  }

  /** https://url.spec.whatwg.org/#concept-url-origin */
  public String origin() {
    if (scheme.equals("blob")) {
      Url inner = parse(pathname(), null);
      boolean web = inner != null && (inner.scheme.equals("http") || inner.scheme.equals("https"));
      return inner != null && web ? inner.origin() : "null";
    }
    return defaultPort(scheme) == NO_PORT ? "null" : scheme + "://" + host();
  }

  /** https://url.spec.whatwg.org/#concept-url-serializer */
  public String href() {
    StringBuilder out = new StringBuilder(protocol());
    if (host != null) {
      out.append("//");
      if (hasCredentials()) {
        out.append(username).append(password.isEmpty() ? "" : ":").append(password).append('@');
      }
      out.append(host());
    } else if (path.size() > 1 && path.get(0).isEmpty()) {
      out.append("/.");
    }
    out.append(pathname());
    if (query != null) {
      out.append('?').append(query);
    }
    if (fragment != null) {
      out.append('#').append(fragment);
    }
    return out.toString();
  }

  /** Does what the setter of that name does; most ignore a value that they cannot use. */
  public void set(String attribute, String value) {
    UrlSetters.set(this, attribute, value);
  }
}
