package org.ellipsisjs.embed;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ellipsisjs.host.module.SourceDecoder;
import org.ellipsisjs.host.module.SourceMapLink;
import org.jspecify.annotations.Nullable;

/**
 * A text as it was read, and where it came from.
 *
 * @param siblings reads a file beside it, unless it came as text
 * @param place gives the path that it imports from, if it has one
 * @param again reads it anew
 */
public record Origin(
    String text,
    String name,
    @Nullable Function<String, byte[]> siblings,
    Function<FileGrants, @Nullable Path> place,
    Supplier<Origin> again) {

  public static Origin ofText(String name, String text) {
    return new Origin(text, name, null, files -> null, () -> ofText(name, text));
  }

  public static Origin ofFile(Path file) {
    String text = decode(read(file), file.toString());
    try {
      Path real = file.toRealPath();
      return new Origin(
          text,
          String.valueOf(file.getFileName()),
          sibling -> read(file.resolveSibling(sibling)),
          files -> files.placeOfFile(real),
          () -> ofFile(file));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file, e);
    }
  }

  public static Origin ofResource(Class<?> owner, String resource) {
    int slash = resource.lastIndexOf('/') + 1;
    return new Origin(
        decode(read(owner, resource), resource),
        resource.substring(slash),
        sibling -> read(owner, resource.substring(0, slash) + sibling),
        files -> files.placeOfResource(Resources.absolute(owner, resource)),
        () -> ofResource(owner, resource));
  }

  public static Origin ofModule(UnlistedStore.Reader modules, String path) {
    return new Origin(
        new String(read(modules, path), StandardCharsets.UTF_8).replaceFirst("^\uFEFF", ""),
        path,
        sibling -> read(modules, path.substring(0, path.lastIndexOf('/') + 1) + sibling),
        files -> FileGrants.placeOfModule(path),
        () -> ofModule(modules, path));
  }

  /** The same, with the source map that it names within it. */
  public Origin withSourceMap() {
    SourceMapLink link = SourceMapLink.in(text);
    if (link != null && !link.isInline() && siblings == null) {
      throw new IllegalStateException(
          "A script from text needs its source map inline, not in " + link.url());
    }
    String whole =
        link == null || link.isInline() || siblings == null
            ? text
            : link.embed(text, siblings.apply(link.path()));
    return new Origin(whole, name, siblings, place, () -> again.get().withSourceMap());
  }

  public Origin named(String other) {
    return new Origin(text, other, siblings, place, () -> again.get().named(other));
  }

  private static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file, e);
    }
  }

  private static byte[] read(Class<?> owner, String resource) {
    try (InputStream in = owner.getResourceAsStream(resource)) {
      if (in == null) {
        throw new FileNotFoundException(
            "It is missing, or its package is not open to org.ellipsisjs");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot read the resource " + resource + " of " + owner.getName(), e);
    }
  }

  private static byte[] read(UnlistedStore.Reader modules, String path) {
    try {
      byte[] bytes = modules.read(path);
      if (bytes == null) {
        throw new FileNotFoundException("The loader has no such module");
      }
      return bytes;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the module " + path, e);
    }
  }

  private static String decode(byte[] bytes, String name) {
    try {
      return SourceDecoder.textOf(bytes, name);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}
