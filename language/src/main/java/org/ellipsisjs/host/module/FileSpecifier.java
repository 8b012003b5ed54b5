package org.ellipsisjs.host.module;

import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.ellipsisjs.host.bytes.PercentEncodeSet;
import org.ellipsisjs.spi.HostErrors;

/**
 * A module specifier, read as a URL that leads to a file.
 *
 * @param path with percent escapes decoded
 * @param suffix the query and fragment, which make another instance of the same file
 */
record FileSpecifier(String path, String suffix) {
  private static final String SUFFIX = "#suffix=";

  static FileSpecifier parse(String specifier, String importer) {
    String reference = specifier.replaceFirst("^(?i)file:(//(localhost)?(?=/))?", "");
    String path = reference.split("[?#]", 2)[0];
    try {
      if (path.matches("(?is)//.*|.*%(2f|5c).*")) {
        throw new IllegalArgumentException("a host, or an escaped separator");
      }
      // URLDecoder is made for forms, where a plus is a space.
      return new FileSpecifier(
          URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8),
          encodeSuffix(reference.substring(path.length())));
    } catch (IllegalArgumentException e) {
      throw HostErrors.typeError(
          "ERR_INVALID_MODULE_SPECIFIER",
          "Invalid module specifier '%s' imported from %s",
          specifier,
          importer);
    }
  }

  /** As a URL parser would write it: https://url.spec.whatwg.org/#query-state */
  private static String encodeSuffix(String suffix) {
    String[] parts = suffix.trim().replaceAll("[\t\n\r]", "").split("#", 2);
    String query = parts[0].length() > 1 ? PercentEncodeSet.SPECIAL_QUERY.encode(parts[0]) : "";
    boolean hasFragment = parts.length > 1 && !parts[1].isEmpty();
    return hasFragment ? query + "#" + PercentEncodeSet.FRAGMENT.encode(parts[1]) : query;
  }

  /** A Java URI refuses some of what a URL's query may have, so it carries the suffix escaped. */
  static URI uriOf(URI file, String suffix) {
    return URI.create(file + SUFFIX + URLEncoder.encode(suffix, StandardCharsets.UTF_8));
  }

  /** The reverse. It also adds the empty authority that java.io.File leaves out. */
  static String urlOf(URI uri) {
    String[] parts = uri.toASCIIString().replaceFirst("^file:/(?!/)", "file:///").split(SUFFIX, 2);
    return parts[0] + (parts.length > 1 ? URLDecoder.decode(parts[1], StandardCharsets.UTF_8) : "");
  }
}
