package org.ellipsisjs;

import java.util.Objects;
import java.util.function.Predicate;
import javax.script.ScriptEngineFactory;
import org.ellipsisjs.scripting.EllipsisScriptEngineFactory;

/**
 * Factories of {@code javax.script} engines whose scripts may use only some of Java.
 *
 * <p>A filter gets the binary name of each class that a script names, such as {@code
 * java.util.Map$Entry}. Such a script has no reflection, files, network or environment, except
 * through the classes that pass and the objects that it is given.
 */
public final class ScriptEngines {
  private ScriptEngines() {}

  /** Its engines are those of the name {@code js}, but for the filter. */
  public static ScriptEngineFactory factory(Predicate<String> classFilter) {
    return new EllipsisScriptEngineFactory(false, Objects.requireNonNull(classFilter));
  }

  /** Its engines are those of the name {@code nashorn}, and need {@code ellipsis-nashorn}. */
  public static ScriptEngineFactory nashornFactory(Predicate<String> classFilter) {
    return new EllipsisScriptEngineFactory(true, Objects.requireNonNull(classFilter));
  }
}
