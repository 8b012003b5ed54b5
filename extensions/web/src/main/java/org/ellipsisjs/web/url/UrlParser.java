package org.ellipsisjs.web.url;

import java.util.Locale;
import org.ellipsisjs.host.bytes.PercentEncodeSet;
import org.jspecify.annotations.Nullable;

/**
 * https://url.spec.whatwg.org/#concept-basic-url-parser. The fragment and the query are cut off
 * first, since no earlier part can hold their delimiters; each method then takes the text that is
 * left, and a boolean result says whether it was valid.
 */
final class UrlParser {
  private static final int MAX_PORT = 65_535;

  private final Url url;

  UrlParser(Url url) {
    this.url = url;
  }

  static @Nullable Url parse(String input, @Nullable Url base) {
    String text = withoutTabsAndNewlines(input.trim());
    Url url = new Url();
    int hash = indexOfAny(text, "#");
    int question = Math.min(indexOfAny(text, "?"), hash);
    if (hash < text.length()) {
      url.fragment = PercentEncodeSet.FRAGMENT.encode(text.substring(hash + 1));
    }
    if (!new UrlParser(url).start(text.substring(0, question), question < hash, base)) {
      return null;
    }
    if (question < hash) {
      url.setQuery(text.substring(question + 1, hash));
    }
    return url;
  }

  static String withoutTabsAndNewlines(String text) {
    return text.replace("\t", "").replace("\n", "").replace("\r", "");
  }

  /** The length of the text if it has none of them. */
  static int indexOfAny(String text, String characters) {
    int at = 0;
    while (at < text.length() && characters.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return at;
  }

  /** In lower case; empty unless the text starts with a scheme and a colon. */
  static String schemeOf(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == ':') {
        return text.substring(0, at).toLowerCase(Locale.ROOT);
      } else if (!isLetter(c) && (at == 0 || "0123456789+-.".indexOf(c) < 0)) {
        break;
      }
    }
    return "";
  }

  private boolean start(String text, boolean hasQuery, @Nullable Url base) {
    url.scheme = schemeOf(text);
    String rest = text;
    if (!url.scheme.isEmpty()) {
      rest = text.substring(url.scheme.length() + 1);
    } else if (base == null) {
      return false;
    } else {
      url.scheme = base.scheme;
      if (base.opaquePath != null) {
        url.opaquePath = base.opaquePath;
        url.query = base.query;
        return text.isEmpty() && !hasQuery && url.fragment != null;
      } else if (!url.isSpecial()) {
        return relative(rest, base);
      }
    }
    Url sameScheme = base != null && base.scheme.equals(url.scheme) ? base : null;
    if (url.isFile()) {
      return file(rest, sameScheme);
    } else if (url.isSpecial()) {
      return sameScheme == null ? authority(rest) : relative(rest, sameScheme);
    } else if (rest.startsWith("//")) {
      return authority(rest.substring(2));
    } else if (rest.startsWith("/")) {
      pathStart(rest);
    } else {
      String path = PercentEncodeSet.C0_CONTROL.encode(rest);
      // The space would be lost if the query and the fragment were removed later.
      url.opaquePath = path.endsWith(" ") ? path.substring(0, path.length() - 1) + "%20" : path;
    }
    return true;
  }

  private boolean relative(String text, Url base) {
    if (isSlash(text, 0) && isSlash(text, 1)) {
      return authority(text.substring(2));
    }
    url.username = base.username;
    url.password = base.password;
    url.host = base.host;
    url.port = base.port;
    if (isSlash(text, 0)) {
      pathStart(text);
    } else {
      relativePath(text, base);
    }
    return true;
  }

  private void relativePath(String text, Url base) {
    url.path.addAll(base.path);
    if (text.isEmpty()) {
      url.query = base.query;
    } else {
      shortenPath();
      segments(text, 0);
    }
  }

  private boolean file(String text, @Nullable Url base) {
    url.host = "";
    if (isSlash(text, 0) && isSlash(text, 1)) {
      String rest = text.substring(2);
      int end = indexOfAny(rest, "/\\");
      if (startsWithDrive(rest)) {
        segments(rest, 0);
        return true;
      }
      pathStart(rest.substring(end));
      return fileHost(rest.substring(0, end));
    }
    if (base != null) {
      url.host = base.host;
      if (!isSlash(text, 0) && !startsWithDrive(text)) {
        relativePath(text, base);
        return true;
      } else if (isSlash(text, 0) && !startsWithDrive(text.substring(1)) && hasDrive(base)) {
        url.path.add(base.path.get(0));
      }
    }
    pathStart(text);
    return true;
  }

  boolean fileHost(String text) {
    String host = text.isEmpty() ? "" : HostParser.parse(text, true);
    if (host != null) {
      url.host = host.equals("localhost") ? "" : host;
    }
    return host != null;
  }

  private boolean authority(String text) {
    int start = 0;
    while (url.isSpecial() && isSlash(text, start)) {
      start++;
    }
    String rest = text.substring(start);
    int end = indexOfAny(rest, url.isSpecial() ? "/\\" : "/");
    int at = rest.lastIndexOf('@', end - 1);
    if (at >= 0) {
      int colon = Math.min(indexOfAny(rest, ":"), at);
      url.username = PercentEncodeSet.USERINFO.encode(rest.substring(0, colon));
      url.password = PercentEncodeSet.USERINFO.encode(rest.substring(Math.min(colon + 1, at), at));
    }
    String address = rest.substring(at + 1, end);
    int colon = portDelimiter(address);
    if (colon == 0 && (url.isSpecial() || at >= 0 || !address.isEmpty())) {
      return false;
    }
    url.host = HostParser.parse(address.substring(0, colon), url.isSpecial());
    pathStart(rest.substring(end));
    String port = address.substring(Math.min(colon + 1, address.length()));
    return url.host != null && port(port) == port.length();
  }

  /** The first colon outside brackets, or the length of the text. */
  static int portDelimiter(String address) {
    boolean inBrackets = false;
    for (int at = 0; at < address.length(); at++) {
      char c = address.charAt(at);
      if (c == ':' && !inBrackets) {
        return at;
      }
      inBrackets = c == '[' || (inBrackets && c != ']');
    }
    return address.length();
  }

  /** Takes the leading digits as the port, and tells how many; -1 if it is too great. */
  int port(String text) {
    int number = 0;
    int at = 0;
    for (; at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9'; at++) {
      number = number * 10 + text.charAt(at) - '0';
      if (number > MAX_PORT) {
        return -1;
      }
    }
    if (at > 0) {
      url.setPort(number);
    }
    return at;
  }

  void pathStart(String text) {
    if (url.isSpecial() || !text.isEmpty()) {
      segments(text, isSlash(text, 0) ? 1 : 0);
    }
  }

  private void segments(String text, int from) {
    int start = from;
    for (int at = from; at <= text.length(); at++) {
      if (at == text.length() || isSlash(text, at)) {
        segment(PercentEncodeSet.PATH.encode(text.substring(start, at)), at == text.length());
        start = at + 1;
      }
    }
  }

  private void segment(String name, boolean last) {
    String dots = name.replace("%2e", ".").replace("%2E", ".");
    if (dots.equals("..")) {
      shortenPath();
    }
    if (dots.equals(".") || dots.equals("..")) {
      if (last) {
        url.path.add("");
      }
    } else if (url.isFile() && url.path.isEmpty() && startsWithDrive(name)) {
      url.path.add(name.charAt(0) + ":");
    } else {
      url.path.add(name);
    }
  }

  private void shortenPath() {
    int size = url.path.size();
    if (size > 1 || (size == 1 && !(url.isFile() && hasDrive(url)))) {
      url.path.remove(size - 1);
    }
  }

  private boolean isSlash(String text, int at) {
    return text.startsWith("/", at) || (url.isSpecial() && text.startsWith("\\", at));
  }

  private static boolean hasDrive(Url file) {
    return !file.path.isEmpty() && startsWithDrive(file.path.get(0));
  }

  private static boolean startsWithDrive(String text) {
    return indexOfAny(text, "/\\") == 2
        && isLetter(text.charAt(0))
        && (text.charAt(1) == ':' || text.charAt(1) == '|');
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
