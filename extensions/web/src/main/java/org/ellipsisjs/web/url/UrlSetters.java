package org.ellipsisjs.web.url;

import org.ellipsisjs.host.bytes.PercentEncodeSet;

/** The setters of https://url.spec.whatwg.org/#url-class, but for {@code href}. */
final class UrlSetters {
  private UrlSetters() {}

  static void set(Url url, String attribute, String value) {
    String text = UrlParser.withoutTabsAndNewlines(value);
    boolean hasAuthority = !url.hostname().isEmpty() && !url.isFile();
    switch (attribute) {
      case "protocol" -> protocol(url, UrlParser.schemeOf(text + ":"));
      case "username" -> url.username = hasAuthority ? PercentEncodeSet.USERINFO.encode(value) : "";
      case "password" -> url.password = hasAuthority ? PercentEncodeSet.USERINFO.encode(value) : "";
      case "host" -> host(url, text, true);
      case "hostname" -> host(url, text, false);
      case "port" -> {
        if (value.isEmpty()) {
          url.port = Url.NO_PORT;
        } else if (hasAuthority) {
          new UrlParser(url).port(text);
        }
      }
      case "pathname" -> pathname(url, text);
      case "search" -> {
        url.query = null;
        if (!value.isEmpty()) {
          url.setQuery(text.substring(value.startsWith("?") ? 1 : 0));
        }
      }
      case "hash" ->
          url.fragment =
              value.isEmpty()
                  ? null
                  : PercentEncodeSet.FRAGMENT.encode(text.substring(value.startsWith("#") ? 1 : 0));
      default -> throw new IllegalArgumentException("A URL has no setter for " + attribute);
    }
  }

  private static void protocol(Url url, String scheme) {
    if (scheme.isEmpty()
        || Url.isSpecial(scheme) != url.isSpecial()
        || (scheme.equals("file") && (url.hasCredentials() || url.port != Url.NO_PORT))
        || (url.isFile() && url.hostname().isEmpty())) {
      return;
    }
    url.scheme = scheme;
    url.setPort(url.port);
  }

  private static void host(Url url, String text, boolean withPort) {
    if (url.opaquePath != null) {
      return;
    }
    String address =
        text.substring(0, UrlParser.indexOfAny(text, url.isSpecial() ? "/?#\\" : "/?#"));
    if (url.isFile()) {
      new UrlParser(url).fileHost(address);
      return;
    }
    int colon = UrlParser.portDelimiter(address);
    boolean hasPort = colon < address.length();
    boolean needsHost =
        hasPort || url.isSpecial() || url.hasCredentials() || url.port != Url.NO_PORT;
    if ((hasPort && !withPort) || (colon == 0 && needsHost)) {
      return;
    }
    String host = HostParser.parse(address.substring(0, colon), url.isSpecial());
    if (host != null) {
      url.host = host;
      if (hasPort) {
        new UrlParser(url).port(address.substring(colon + 1));
      }
    }
  }

  private static void pathname(Url url, String text) {
    if (url.opaquePath == null) {
      url.path.clear();
      new UrlParser(url).pathStart(text.isEmpty() && url.host == null ? "/" : text);
    }
  }
}
