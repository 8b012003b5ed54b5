package org.ellipsisjs.host.module;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** The comment by which generated code names its source map. */
public record SourceMapLink(String url, int start, int end) {
  private static final String MARK = "# sourceMappingURL=";
  private static final String BASE64 = ";base64,";

  /** The last in a text, or null. */
  public static @Nullable SourceMapLink in(String text) {
    int mark = text.lastIndexOf(MARK);
    if (!text.startsWith("//", mark - 2) && !text.startsWith("/*", mark - 2)) {
      return null;
    }
    int start = mark + MARK.length();
    int end = start;
    while (end < text.length() && text.charAt(end) > ' ' && !text.startsWith("*/", end)) {
      end++;
    }
    return start == end ? null : new SourceMapLink(text.substring(start, end), start, end);
  }

  public boolean isInline() {
    return url.startsWith("data:");
  }

  /**
   * The URL with its escapes decoded. It throws an IllegalArgumentException for a malformed one.
   */
  public String path() {
    return URLDecoder.decode(url.replace("+", "%2B"), StandardCharsets.UTF_8);
  }

  /** The text that has this link, with the map itself in place of its name. */
  public String embed(String text, byte[] map) {
    return text.substring(0, start)
        + "data:application/json"
        + BASE64
        + Base64.getEncoder().encodeToString(map)
        + text.substring(end);
  }

  String inlineText() {
    int comma = url.indexOf(',');
    return url.startsWith(BASE64, comma + 1 - BASE64.length())
        ? new String(Base64.getDecoder().decode(url.substring(comma + 1)), StandardCharsets.UTF_8)
        : path().substring(comma + 1);
  }
}
