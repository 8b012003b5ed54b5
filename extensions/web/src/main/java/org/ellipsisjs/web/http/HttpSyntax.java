package org.ellipsisjs.web.http;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The lines of https://www.rfc-editor.org/rfc/rfc9112, each without its end. */
final class HttpSyntax {
  private static final List<String> METHODS =
      List.of(
          ("GET POST PUT DELETE HEAD OPTIONS PATCH CONNECT ACL BIND CHECKOUT COPY LINK LOCK "
                  + "M-SEARCH MERGE MKACTIVITY MKCALENDAR MKCOL MOVE NOTIFY PROPFIND PROPPATCH "
                  + "PURGE QUERY REBIND REPORT SEARCH SOURCE SUBSCRIBE TRACE UNBIND UNLINK "
                  + "UNLOCK UNSUBSCRIBE")
              .split(" ", -1));

  /** Either kind of first line. */
  record FirstLine(String method, int status, String text, String version) {}

  private HttpSyntax() {}

  /** Refuses a first line by its beginning, so that another protocol need not be waited for. */
  static void checkBeginning(String text, boolean isRequest) throws HttpSyntaxException {
    for (String word : isRequest ? METHODS : List.of("HTTP")) {
      if (word.startsWith(text)
          || (text.startsWith(word) && text.charAt(word.length()) == (isRequest ? ' ' : '/'))) {
        return;
      }
    }
    throw isRequest
        ? new HttpSyntaxException("INVALID_METHOD", "Invalid method encountered")
        : new HttpSyntaxException("INVALID_CONSTANT", "Expected HTTP/");
  }

  static FirstLine requestLine(String line) throws HttpSyntaxException {
    checkBeginning(line, true);
    int first = line.indexOf(' ');
    int second = line.indexOf(' ', first + 1);
    if (second <= first + 1) {
      throw new HttpSyntaxException("INVALID_URL", "Invalid characters in url");
    }
    String method = line.substring(0, first);
    String target = line.substring(first + 1, second);
    boolean hasForm =
        target.startsWith("/")
            || target.startsWith("*")
            || target.contains("://")
            || method.equals("CONNECT");
    if (!hasForm || !isText(target) || target.indexOf('\t') >= 0) {
      throw new HttpSyntaxException("INVALID_URL", "Invalid characters in url");
    }
    return new FirstLine(method, 0, target, version(line.substring(second + 1)));
  }

  static FirstLine statusLine(String line) throws HttpSyntaxException {
    String[] parts = line.split(" ", 3);
    // A few old servers give this version to what is otherwise 1.0.
    String version = parts[0].equals("HTTP/0.9") ? "0.9" : version(parts[0]);
    long status = parts.length > 1 && parts[1].length() == 3 ? number(parts[1], 10) : -1;
    String reason = parts.length > 2 ? parts[2] : "";
    if (status < 100 || !isText(reason)) {
      throw new HttpSyntaxException("INVALID_STATUS", "Invalid status code");
    }
    return new FirstLine("", (int) status, reason, version);
  }

  private static String version(String text) throws HttpSyntaxException {
    if (!text.startsWith("HTTP/")) {
      throw new HttpSyntaxException("INVALID_CONSTANT", "Expected HTTP/");
    } else if (!text.equals("HTTP/1.1") && !text.equals("HTTP/1.0")) {
      throw new HttpSyntaxException("INVALID_VERSION", "Invalid HTTP version");
    }
    return text.substring("HTTP/".length());
  }

  /** A space before the colon is refused, and so is a folded line unless it is lenient. */
  static void addField(String line, List<String> fields, boolean isLenient)
      throws HttpSyntaxException {
    if (isLenient && !fields.isEmpty() && (line.startsWith(" ") || line.startsWith("\t"))) {
      int last = fields.size() - 1;
      fields.set(last, (fields.get(last) + " " + line.trim()).trim());
      return;
    }
    int colon = 0;
    while (colon < line.length() && isTokenUnit(line.charAt(colon))) {
      colon++;
    }
    if (colon == 0 || !line.startsWith(":", colon)) {
      throw new HttpSyntaxException("INVALID_HEADER_TOKEN", "Invalid header token");
    } else if (!isLenient && !isText(line)) {
      throw new HttpSyntaxException("INVALID_HEADER_TOKEN", "Invalid header value char");
    }
    fields.add(line.substring(0, colon));
    fields.add(line.substring(colon + 1).trim());
  }

  static long chunkSize(String line) throws HttpSyntaxException {
    int extensions = line.indexOf(';');
    long size = number(extensions < 0 ? line : line.substring(0, extensions), 16);
    if (size < 0 || !isText(line)) {
      throw new HttpSyntaxException("INVALID_CHUNK_SIZE", "Invalid character in chunk size");
    }
    return size;
  }

  /** It is negative unless the text is all digits, and not too large. */
  static long number(String text, int radix) {
    long value = text.isEmpty() ? -1 : 0;
    for (int at = 0; at < text.length(); at++) {
      int digit = Character.digit(text.charAt(at), radix);
      if (digit < 0 || value >= Long.MAX_VALUE / radix) {
        return -1;
      }
      value = value * radix + digit;
    }
    return value;
  }

  /** The items of every field of that name, in lower case. */
  static List<String> items(List<String> fields, String name) {
    List<String> items = new ArrayList<>(0);
    for (int at = 0; at < fields.size(); at += 2) {
      if (fields.get(at).equalsIgnoreCase(name)) {
        for (String item : fields.get(at + 1).split(",", -1)) {
          items.add(item.trim().toLowerCase(Locale.ROOT));
        }
      }
    }
    return items;
  }

  private static boolean isTokenUnit(char unit) {
    return unit > ' ' && unit < 0x7f && "\"(),/:;<=>?@[\\]{}".indexOf(unit) < 0;
  }

  static boolean isText(String text) {
    for (int at = 0; at < text.length(); at++) {
      char unit = text.charAt(at);
      if ((unit < ' ' && unit != '\t') || unit == 0x7f) {
        return false;
      }
    }
    return true;
  }
}
