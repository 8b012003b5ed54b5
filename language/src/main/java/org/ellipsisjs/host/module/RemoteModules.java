package org.ellipsisjs.host.module;

import com.oracle.truffle.api.source.Source;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.spi.Artifacts;
import org.ellipsisjs.spi.Downloader;
import org.ellipsisjs.spi.Extensions;
import org.ellipsisjs.spi.HostErrors;

/** ES modules whose location is an {@code http:}, {@code https:} or {@code data:} URL. */
final class RemoteModules {
  private static final int HTTP_OK = 200;

  private RemoteModules() {}

  static boolean isHttp(String url) {
    return url.matches("(?is)https?://.*");
  }

  static boolean isData(String url) {
    return url.regionMatches(true, 0, "data:", 0, 5);
  }

  /** A module from the network reaches only other such modules, never a file or a built-in. */
  static String resolve(String specifier, String referrer) {
    if (!isHttp(specifier) && !Resolver.isPath(specifier)) {
      throw HostErrors.error(
          "ERR_NETWORK_IMPORT_DISALLOWED",
          "Cannot import '%s' from %s: a module from the network may import only URLs",
          specifier,
          referrer);
    }
    try {
      String escaped = specifier.replace(" ", "%20");
      return (isHttp(specifier) ? URI.create(escaped) : URI.create(referrer).resolve(escaped))
          .normalize()
          .toASCIIString();
    } catch (IllegalArgumentException e) {
      throw HostErrors.typeError(
          "ERR_INVALID_URL", "Invalid URL '%s' imported from %s", specifier, referrer);
    }
  }

  /** Its name is its final URL, against which its own imports resolve. */
  static Source read(String url) {
    if (isData(url)) {
      return source(decodeData(url), url);
    }
    if (!Agent.current().shared().services().allowsNetworkImports()) {
      throw HostErrors.error(
          "ERR_NETWORK_IMPORT_DISALLOWED",
          "Cannot import '%s': importing from the network needs --allow-network-imports",
          url);
    }
    Downloader downloader = Extensions.get().service(Downloader.class);
    if (downloader == null) {
      throw Artifacts.missing("Importing from the network", Artifacts.Part.FEATURE, "downloads");
    }
    Downloader.Download download = downloader.get(url);
    if (download.status() != HTTP_OK) {
      throw HostErrors.error(
          "ERR_NETWORK_IMPORT_BAD_RESPONSE",
          "Cannot import '%s': the server answered with status %s",
          url,
          download.status());
    }
    if (!download
        .contentType()
        .matches("(?is)(text|application)/(x-)?(javascript|ecmascript|json)\\s*(;.*)?")) {
      throw HostErrors.error(
          "ERR_UNKNOWN_MODULE_FORMAT",
          "Cannot import '%s': its content type is '%s'",
          url,
          download.contentType());
    }
    return source(download.body(), download.url());
  }

  private static Source source(byte[] bytes, String url) {
    return Source.newBuilder("ellipsis", SourceDecoder.decode(bytes, url), url).build();
  }

  private static byte[] decodeData(String url) {
    String[] parts = url.substring("data:".length()).split(",", 2);
    if (parts.length < 2 || !parts[0].matches("(?i)(text|application)/(javascript|json)(;.*)?")) {
      throw HostErrors.typeError("ERR_UNKNOWN_MODULE_FORMAT", "Unknown module format in %s", url);
    }
    // A plus is not a space here, and a percent sign that starts no escape is itself.
    String escaped = parts[1].replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
    byte[] body =
        URLDecoder.decode(escaped, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8);
    try {
      return parts[0].endsWith(";base64") ? Base64.getMimeDecoder().decode(body) : body;
    } catch (IllegalArgumentException e) {
      throw HostErrors.typeError("ERR_INVALID_URL", "Invalid base64 in %s", url);
    }
  }
}
