package org.ellipsisjs.runtime.module;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.call.Environment;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.jspecify.annotations.Nullable;

/**
 * A CommonJS or built-in module, as an ES module sees it. The default export is its {@code exports}
 * value, whose properties are the others. Which those are is known only once it has run, so until
 * then any name links, and a missing one fails before its importer runs.
 */
final class ExportsModule extends ModuleRecord {
  private static final String DEFAULT = "default";

  private final Supplier<Object> body;
  private final Map<String, Environment.Indirection> variables = new LinkedHashMap<>();
  private @Nullable Object exports;
  private @Nullable JsException failure;

  ExportsModule(Supplier<Object> body) {
    this.body = body;
  }

  /** Runs the module unless it has run. */
  Object evaluate() {
    if (failure != null) {
      throw failure;
    }
    if (exports != null) {
      return exports;
    }
    try {
      Object value = body.get();
      exports = value;
      variables.forEach((name, variable) -> variable.environment()[0] = read(value, name));
      return value;
    } catch (JsException thrown) {
      failure = thrown;
      throw thrown;
    }
  }

  private static Object read(Object exports, String name) {
    if (name.equals(ModuleEntries.DEFAULT_BINDING)) {
      return exports instanceof JsObject object
              && Boolean.TRUE.equals(object.get(Keys.of(ES_MODULE)))
          ? object.get(Keys.of(DEFAULT))
          : exports;
    }
    if (name.equals(DEFAULT)) {
      return exports;
    }
    return exports instanceof JsObject object ? object.get(Keys.of(name)) : Undefined.INSTANCE;
  }

  @Override
  Set<String> exportedNames(Set<ModuleRecord> visited) {
    Set<String> names = new HashSet<>(Set.of(DEFAULT));
    if (evaluate() instanceof JsObject object) {
      Operations.enumerableOwnKeys(object).stream()
          .filter(key -> !(key instanceof Symbol))
          .forEach(key -> names.add(key.toString()));
      if (Operations.hasOwnProperty(object, Keys.of(ES_MODULE))) {
        names.add(ES_MODULE);
      }
    }
    return names;
  }

  @Override
  Resolution resolveExport(String exportName, Set<Query> asked) {
    boolean present =
        exports == null
            || exportName.equals(DEFAULT)
            || (exports instanceof JsObject object && object.hasProperty(Keys.of(exportName)));
    return present ? new ResolvedBinding(this, exportName) : Unresolved.MISSING;
  }

  @Override
  Environment.Indirection locate(String localName) {
    Environment.Indirection variable = variables.get(localName);
    if (variable == null) {
      variable = constant(exports == null ? Undefined.INSTANCE : read(exports, localName));
      variables.put(localName, variable);
    }
    return variable;
  }
}
