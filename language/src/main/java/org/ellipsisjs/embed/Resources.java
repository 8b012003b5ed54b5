package org.ellipsisjs.embed;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Reads below one folder of the class path. It only asks the class loader for names, so it serves
 * any kind of jar.
 */
public record Resources(Class<?> owner, String folder) implements UnlistedStore.Reader {
  /** The name that {@link Class#getResource} would look for, with no dots and no outer slashes. */
  public static String absolute(Class<?> owner, String name) {
    String start = name.startsWith("/") ? "" : owner.getPackageName().replace('.', '/');
    Deque<String> names = new ArrayDeque<>();
    for (String part : (start + "/" + name).split("/", -1)) {
      if (part.equals("..") && names.pollLast() == null) {
        throw new IllegalArgumentException(name + " is outside the class path");
      } else if (!part.matches("\\.{0,2}")) {
        names.add(part);
      }
    }
    return String.join("/", names);
  }

  @Override
  public byte @Nullable [] read(String name) throws IOException {
    // Some class loaders take these for a separator or an escape, which could lead out.
    if (name.matches("(?is).*(\\\\|%(2e|2f|5c)).*")) {
      return null;
    }
    String whole = "/" + (folder.isEmpty() ? name : folder + "/" + name);
    URL url = owner.getResource(whole);
    if (url == null) {
      return null;
    } else if (url.getProtocol().equals("file")) {
      return readUnpacked(url, name);
    } else if (owner.getResource(whole + "/") != null) {
      return UnlistedStore.FOLDER;
    }
    try (InputStream in = owner.getResourceAsStream(whole)) {
      return in == null ? null : in.readAllBytes();
    }
  }

  private static byte[] readUnpacked(URL url, String name) throws IOException {
    Path file;
    try {
      file = Path.of(url.toURI());
    } catch (URISyntaxException unescaped) {
      file = Path.of(url.getPath());
    }
    Path root = file.resolve("../".repeat(name.split("/", -1).length)).normalize();
    PathStore store = new PathStore(root.toRealPath());
    return Files.isDirectory(file) ? UnlistedStore.FOLDER : store.read(name);
  }
}
