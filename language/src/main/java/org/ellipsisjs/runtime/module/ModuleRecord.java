package org.ellipsisjs.runtime.module;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ellipsisjs.runtime.call.Environment;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-abstract-module-records */
abstract sealed class ModuleRecord permits ExportsModule, JsonModule, SourceTextModule {
  /** The property by which transpiled code recognises an ES module. */
  static final String ES_MODULE = "__esModule";

  /** What ResolveExport finds. */
  sealed interface Resolution {}

  /** A variable of a module or, with no name, its namespace object. */
  record ResolvedBinding(ModuleRecord module, @Nullable String name) implements Resolution {
    Environment.Indirection locate() {
      return name == null ? constant(module.namespace()) : module.locate(name);
    }
  }

  /** Why a name leads to no binding. */
  enum Unresolved implements Resolution {
    MISSING,
    CIRCULAR,
    AMBIGUOUS
  }

  /** A question that a ResolveExport in progress has already asked. */
  record Query(ModuleRecord module, String exportName) {}

  private @Nullable ModuleNamespace namespace;
  private @Nullable ModuleNamespace markedNamespace;

  static Environment.Indirection constant(Object value) {
    return new Environment.Indirection(new Object[] {value}, 0);
  }

  /** https://tc39.es/ecma262/#sec-getexportednames */
  abstract Set<String> exportedNames(Set<ModuleRecord> visited);

  /** https://tc39.es/ecma262/#sec-resolveexport */
  abstract Resolution resolveExport(String exportName, Set<Query> asked);

  abstract Environment.Indirection locate(String localName);

  final Resolution resolveExport(String exportName) {
    return resolveExport(exportName, new HashSet<>());
  }

  /** https://tc39.es/ecma262/#sec-getmodulenamespace */
  final ModuleNamespace namespace() {
    if (namespace == null) {
      namespace = new ModuleNamespace(this::sortedExports);
    }
    return namespace;
  }

  /** The namespace with {@code __esModule} added, unless it has one. */
  final ModuleNamespace markedNamespace() {
    if (markedNamespace == null) {
      Map<String, ResolvedBinding> exports = sortedExports();
      exports.putIfAbsent(ES_MODULE, new ResolvedBinding(new JsonModule(true), ES_MODULE));
      markedNamespace = new ModuleNamespace(() -> exports);
    }
    return markedNamespace;
  }

  private Map<String, ResolvedBinding> sortedExports() {
    Map<String, ResolvedBinding> exports = new TreeMap<>();
    for (String name : exportedNames(new HashSet<>())) {
      if (resolveExport(name) instanceof ResolvedBinding binding) {
        exports.put(name, binding);
      }
    }
    return exports;
  }
}
