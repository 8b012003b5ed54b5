package org.ellipsisjs.host.module;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import org.ellipsisjs.host.library.HostErrors;

/**
 * A module specifier, read as a URL that leads to a file.
 *
 * @param path with percent escapes decoded
 * @param suffix the query and fragment, which make another instance of the same file
 */
record FileSpecifier(String path, String suffix) {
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
    } catch (IllegalArgumentException | URISyntaxException e) {
      throw HostErrors.typeError(
          "ERR_INVALID_MODULE_SPECIFIER",
          "Invalid module specifier '%s' imported from %s",
          specifier,
          importer);
    }
  }

  private static String encodeSuffix(String suffix) throws URISyntaxException {
    String[] parts = suffix.split("#", 2);
    String query = parts[0].isEmpty() ? null : parts[0].substring(1);
    return new URI(null, null, null, query, parts.length > 1 ? parts[1] : null).toString();
  }
}
