package org.ellipsisjs.runtime.module;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ellipsisjs.runtime.call.Environment;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.ellipsisjs.syntax.tree.ModuleEntries.Request;
import org.jspecify.annotations.Nullable;

/**
 * https://tc39.es/ecma262/#sec-source-text-module-records. {@link ModuleLinker} and {@link
 * ModuleEvaluator} own the fields that the cyclic algorithms use.
 */
final class SourceTextModule extends ModuleRecord {
  /** In the order that a module passes through them. */
  enum Status {
    NEW,
    UNLINKED,
    LINKING,
    LINKED,
    EVALUATING,
    EVALUATING_ASYNC,
    EVALUATED
  }

  final ModuleCode code;
  final Object[] environment;
  final Map<Request, ModuleRecord> loadedModules = new HashMap<>();
  final List<SourceTextModule> asyncParents = new ArrayList<>(0);

  Status status = Status.NEW;
  int ancestorIndex;
  SourceTextModule cycleRoot = this;
  @Nullable JsException evaluationError;
  @Nullable JsPromise topLevelPromise;
  int pendingAsyncDependencies;

  /** [[AsyncEvaluationOrder]]: positive while the module waits for itself or a dependency. */
  long asyncOrder;

  private final Map<String, String> localExports = new LinkedHashMap<>();

  SourceTextModule(ModuleCode code) {
    this.code = code;
    this.environment = code.createEnvironment();
    for (ModuleEntries.LocalExport export : code.entries().localExports()) {
      localExports.put(export.exportName(), export.localName());
    }
  }

  /** https://tc39.es/ecma262/#sec-GetImportedModule */
  ModuleRecord imported(Request request) {
    return Objects.requireNonNull(loadedModules.get(request));
  }

  /** Points an error that has no place of its own at the import that led to it. */
  JsException blame(Request request, JsException error) {
    int start = Objects.requireNonNull(code.entries().specifierStarts().get(request));
    return error.site() == null ? error.at(code.source().createSection(start, 1)) : error;
  }

  /** The requested modules that have code to link and run, in source order. */
  List<SourceTextModule> dependencies() {
    List<SourceTextModule> dependencies = new ArrayList<>();
    for (Request request : code.entries().requests()) {
      if (imported(request) instanceof SourceTextModule module) {
        dependencies.add(module);
      }
    }
    return dependencies;
  }

  @Override
  Set<String> exportedNames(Set<ModuleRecord> visited) {
    Set<String> names = new HashSet<>();
    if (!visited.add(this)) {
      return names;
    }
    for (Request request : code.entries().starExports()) {
      names.addAll(imported(request).exportedNames(visited));
    }
    names.remove("default");
    names.addAll(localExports.keySet());
    code.entries().indirectExports().forEach(export -> names.add(export.exportName()));
    return names;
  }

  @Override
  Resolution resolveExport(String exportName, Set<Query> asked) {
    if (!asked.add(new Query(this, exportName))) {
      return Unresolved.CIRCULAR;
    }
    String localName = localExports.get(exportName);
    if (localName != null) {
      return new ResolvedBinding(this, localName);
    }
    for (ModuleEntries.IndirectExport export : code.entries().indirectExports()) {
      if (export.exportName().equals(exportName)) {
        return resolveImport(export.request(), export.importName(), asked);
      }
    }
    return exportName.equals("default") ? Unresolved.MISSING : resolveStars(exportName, asked);
  }

  Resolution resolveImport(Request request, @Nullable String importName, Set<Query> asked) {
    ModuleRecord exporter = imported(request);
    if (exporter instanceof ExportsModule
        && "default".equals(importName)
        && code.entries().leniency().unwrapsDefault()) {
      return new ResolvedBinding(exporter, ModuleEntries.DEFAULT_BINDING);
    }
    return importName == null
        ? new ResolvedBinding(exporter, null)
        : exporter.resolveExport(importName, asked);
  }

  private Resolution resolveStars(String exportName, Set<Query> asked) {
    Resolution found = Unresolved.MISSING;
    for (Request request : code.entries().starExports()) {
      if (imported(request) instanceof ExportsModule commonJs) {
        // Only running it tells whether the name is one of its own.
        commonJs.evaluate();
      }
      Resolution next = imported(request).resolveExport(exportName, asked);
      if (next == Unresolved.AMBIGUOUS) {
        return next;
      }
      if (next instanceof ResolvedBinding) {
        if (found != Unresolved.MISSING && !found.equals(next)) {
          return Unresolved.AMBIGUOUS;
        }
        found = next;
      }
    }
    return found;
  }

  @Override
  Environment.Indirection locate(String localName) {
    return new Environment.Indirection(environment, code.slotOf(localName));
  }
}
