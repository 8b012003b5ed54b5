package org.ellipsisjs;

import java.io.CharConversionException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.ellipsisjs.embed.BoundInterface;
import org.ellipsisjs.embed.LoadedScript;
import org.ellipsisjs.embed.ScriptText;
import org.ellipsisjs.host.module.SourceDecoder;
import org.ellipsisjs.runtime.foreign.JavaType;
import org.jspecify.annotations.Nullable;

/**
 * JavaScript that is loaded once and called from any number of threads.
 *
 * <pre>{@code
 * interface Pricing { double total(List<Double> prices); }
 *
 * try (Script script = Script.fromFile(Path.of("pricing.js")).load()) {
 *   double total = script.as(Pricing.class).total(List.of(1.5, 2.0));
 * }
 * }</pre>
 *
 * <p>Each call has a context to itself, from a pool, so the script's variables are not shared
 * between concurrent calls. Data is copied on the way in and on the way out. A call returns when
 * its promise, timers and I/O are done. The script can reach nothing that its {@link ScriptBuilder}
 * did not grant. A failure is an {@link EllipsisException}.
 */
public final class Script implements AutoCloseable {

  private final LoadedScript loaded;

  Script(LoadedScript loaded) {
    this.loaded = loaded;
  }

  public static ScriptBuilder fromText(String text) {
    return new ScriptBuilder(new ScriptText(Objects.requireNonNull(text), "script.js", null), null);
  }

  /**
   * Reads a file now, as UTF-8 or, after a byte-order mark, UTF-16. To import other files it needs
   * {@link ScriptBuilder#allowReading}.
   *
   * @throws UncheckedIOException if it cannot be read
   */
  public static ScriptBuilder fromFile(Path file) {
    String text = decode(read(file), file.toString());
    try {
      boolean local = file.getFileSystem().equals(FileSystems.getDefault());
      return new ScriptBuilder(
          new ScriptText(
              text, String.valueOf(file.getFileName()), local ? file.toRealPath() : null),
          sibling -> read(file.resolveSibling(sibling)));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file, e);
    }
  }

  /**
   * Reads a resource now, in the encodings of {@link #fromFile}. It is found as {@link
   * Class#getResource} finds it.
   *
   * @throws UncheckedIOException if it cannot be read
   */
  public static ScriptBuilder fromResource(Class<?> owner, String resource) {
    int slash = resource.lastIndexOf('/') + 1;
    String text = decode(read(owner, resource), resource);
    return new ScriptBuilder(
        new ScriptText(text, resource.substring(slash), null),
        sibling -> read(owner, resource.substring(0, slash) + sibling));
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

  private static String decode(byte[] bytes, String name) {
    try {
      return SourceDecoder.textOf(bytes, name);
    } catch (CharConversionException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /**
   * An object whose methods call the exports of the same names. It is safe to share between
   * threads. A method that returns a {@code CompletableFuture} runs on a background thread. An
   * interface with one method may also be implemented by the default export.
   *
   * @throws IllegalArgumentException if a method with no default body has no export
   */
  public <T> T as(Class<T> type) {
    return loaded.inspect(instance -> BoundInterface.create(loaded, type, instance::exports));
  }

  /**
   * Calls one export, or reads it if it is not a function. The result is null for {@code null} and
   * {@code undefined}.
   *
   * @throws IllegalArgumentException if there is no such export
   */
  @SuppressWarnings("unchecked") // The class of a primitive cannot cast its own box.
  public <T> @Nullable T call(String export, Class<T> result, @Nullable Object... arguments) {
    return (T) loaded.invoke(export, JavaType.of(result), arguments);
  }

  /** The compiler that this script's hot code gets. */
  public Jit jit() {
    return loaded.inspect(instance -> Jit.of(instance.context()));
  }

  /** Stops the calls that are running, and frees every context. */
  @Override
  public void close() {
    loaded.close();
  }

  @Override
  public String toString() {
    return loaded.toString();
  }
}
