package org.ellipsisjs;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.ellipsisjs.embed.BoundInterface;
import org.ellipsisjs.embed.LiveScript;
import org.ellipsisjs.embed.Origin;
import org.ellipsisjs.embed.Recipe;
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

  private final LiveScript live;

  Script(Recipe recipe) {
    live = new LiveScript(recipe::loadFirst, recipe::readAndLoad);
  }

  public static ScriptBuilder fromText(String text) {
    return new ScriptBuilder(Origin.ofText("script.js", Objects.requireNonNull(text)));
  }

  /**
   * Reads a file now, as UTF-8 or, after a byte-order mark, UTF-16. To import other files it needs
   * {@link ScriptBuilder#allowReading}.
   *
   * @throws UncheckedIOException if it cannot be read
   */
  public static ScriptBuilder fromFile(Path file) {
    return new ScriptBuilder(Origin.ofFile(file));
  }

  /**
   * Reads a resource now, in the encodings of {@link #fromFile}. It is found as {@link
   * Class#getResource} finds it. To import other resources it needs {@link
   * ScriptBuilder#allowResources}.
   *
   * @throws UncheckedIOException if it cannot be read
   */
  public static ScriptBuilder fromResource(Class<?> owner, String resource) {
    return new ScriptBuilder(Origin.ofResource(owner, resource));
  }

  /**
   * Asks a loader for a script now, and later for what that imports.
   *
   * @throws UncheckedIOException if the loader has no such module, or throws
   */
  public static ScriptBuilder fromModule(String path, ModuleLoader loader) {
    return ScriptBuilder.ofModule(path, loader);
  }

  /**
   * An object whose methods call the exports of the same names. It is safe to share between
   * threads. A method that returns a {@code CompletableFuture} runs on a background thread. An
   * interface with one method may also be implemented by the default export.
   *
   * @throws IllegalArgumentException if a method with no default body has no export
   */
  public <T> T as(Class<T> type) {
    return BoundInterface.create(live, type);
  }

  /**
   * Calls one export, or reads it if it is not a function. The result is null for {@code null} and
   * {@code undefined}.
   *
   * @throws IllegalArgumentException if there is no such export
   */
  @SuppressWarnings("unchecked") // The class of a primitive cannot cast its own box.
  public <T> @Nullable T call(String export, Class<T> result, @Nullable Object... arguments) {
    return (T) live.invoke(export, JavaType.of(result), arguments);
  }

  /** The compiler that this script's hot code gets. */
  public Jit jit() {
    return live.inspect(instance -> Jit.of(instance.context()));
  }

  /** The counts of calls, failures, time, contexts and compilations so far. */
  public ScriptStatistics statistics() {
    return new ScriptStatistics(live.totals());
  }

  /**
   * Reads the script, its libraries and its imports again, and loads them with the same settings.
   * Calls go on meanwhile. Those that begin after this has returned get the new version, also
   * through the objects from {@link #as}, and those that are running finish in the old one. If it
   * throws, the old version stays.
   *
   * @throws EllipsisException if the new version fails to load
   * @throws UncheckedIOException if it cannot be read
   * @throws IllegalArgumentException if it lacks an export that {@link #as} has needed
   */
  public void reload() {
    live.reload();
  }

  /** The same as {@link #reload()}, with another builder's script and settings. */
  public void reload(ScriptBuilder replacement) {
    Recipe recipe = replacement.recipe();
    live.reload(recipe::load, recipe::readAndLoad);
  }

  /** Stops the calls that are running, and frees every context. */
  @Override
  public void close() {
    live.close(Duration.ZERO);
  }

  /**
   * Refuses new calls, lets those that have begun finish, and then closes. When the time is up, or
   * the thread is interrupted, it stops the rest.
   *
   * @return whether every call finished
   */
  public boolean close(Duration patience) {
    if (patience.isNegative()) {
      throw new IllegalArgumentException("The time to wait must not be negative: " + patience);
    }
    return live.close(patience);
  }

  @Override
  public String toString() {
    return live.toString();
  }
}
