package org.ellipsisjs.host.module;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.realm.Intrinsic;

/**
 * A module specifier, read as a URL that leads to a file.
 *
 * @param path with percent escapes decoded
 * @param suffix the query and fragment, which make another instance of the same file
 */
record FileSpecifier(String path, String suffix) {
  static FileSpecifier parse(String specifier, String importer) {
    String reference = specifier.replaceFirst("^(?i)file:(//(localhost)?(?=/))?", "");
    if (!reference.matches("(?s)(\\.\\.?(/.*)?|/(?!/).*)")) {
      throw Errors.create(
          Intrinsic.ERROR_PROTOTYPE,
          "Cannot find module '%s' imported from %s: a specifier must start with './', '../', '/'"
              + " or 'file:///'",
          specifier,
          importer);
    }
    String path = reference.split("[?#]", 2)[0];
    try {
      // URLDecoder is made for forms, where a plus is a space.
      return new FileSpecifier(
          URLDecoder.decode(path.replace("+", "%2B"), UTF_8),
          encodeSuffix(reference.substring(path.length())));
    } catch (IllegalArgumentException | URISyntaxException e) {
      throw Errors.typeError("Invalid module specifier '%s' imported from %s", specifier, importer);
    }
  }

  private static String encodeSuffix(String suffix) throws URISyntaxException {
    String[] parts = suffix.split("#", 2);
    String query = parts[0].isEmpty() ? null : parts[0].substring(1);
    return new URI(null, null, null, query, parts.length > 1 ? parts[1] : null).toString();
  }
}
