package org.ellipsisjs.runtime.module;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import org.ellipsisjs.runtime.call.Environment;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.module.ModuleRecord.Resolution;
import org.ellipsisjs.runtime.module.ModuleRecord.ResolvedBinding;
import org.ellipsisjs.runtime.module.ModuleRecord.Unresolved;
import org.ellipsisjs.runtime.module.SourceTextModule.Status;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-moduledeclarationlinking */
final class ModuleLinker {
  private final Deque<SourceTextModule> stack = new ArrayDeque<>();
  private int nextIndex;

  private ModuleLinker() {}

  static void link(SourceTextModule root) {
    ModuleLinker linker = new ModuleLinker();
    try {
      linker.visit(root);
    } finally {
      // Only a failure leaves modules on the stack.
      linker.stack.forEach(module -> module.status = Status.UNLINKED);
    }
  }

  /** https://tc39.es/ecma262/#sec-InnerModuleLinking */
  private void visit(SourceTextModule module) {
    if (module.status != Status.UNLINKED) {
      return;
    }
    int index = nextIndex++;
    stack.push(module);
    module.status = Status.LINKING;
    module.ancestorIndex = index;
    for (SourceTextModule required : module.dependencies()) {
      visit(required);
      if (required.status == Status.LINKING) {
        module.ancestorIndex = Math.min(module.ancestorIndex, required.ancestorIndex);
      }
    }
    initializeEnvironment(module);
    while (module.ancestorIndex == index && module.status == Status.LINKING) {
      stack.pop().status = Status.LINKED;
    }
  }

  /** https://tc39.es/ecma262/#sec-source-text-module-record-initialize-environment */
  private static void initializeEnvironment(SourceTextModule module) {
    ModuleEntries entries = module.code.entries();
    for (ModuleEntries.IndirectExport export : entries.indirectExports()) {
      check(module, export);
    }
    for (ModuleEntries.Import entry : entries.imports()) {
      module.environment[module.code.slotOf(entry.localName())] = locate(module, entry);
    }
    module.code.instantiate(module.environment);
  }

  /** Repeats the check of the names that are imported from one module, once that has run. */
  static void checkImportsOf(SourceTextModule module, ModuleEntries.Request request) {
    ModuleEntries entries = module.code.entries();
    entries.indirectExports().stream()
        .filter(export -> export.request().equals(request))
        .forEach(export -> check(module, export));
    entries.imports().stream()
        .filter(entry -> entry.request().equals(request))
        .forEach(entry -> locate(module, entry));
  }

  private static void check(SourceTextModule module, ModuleEntries.IndirectExport export) {
    if (!module.code.entries().leniency().guessesTypes()) {
      requireBinding(module, export.request(), export.importName());
    }
  }

  private static Environment.Indirection locate(
      SourceTextModule module, ModuleEntries.Import entry) {
    boolean isType =
        module.code.entries().leniency().optionalImports().contains(entry.localName())
            && module.resolveImport(entry.request(), entry.importName(), new HashSet<>())
                instanceof Unresolved;
    return isType
        ? ModuleRecord.constant(Undefined.INSTANCE)
        : requireBinding(module, entry.request(), entry.importName()).locate();
  }

  private static ResolvedBinding requireBinding(
      SourceTextModule module, ModuleEntries.Request request, @Nullable String importName) {
    Resolution resolution = module.resolveImport(request, importName, new HashSet<>());
    if (resolution instanceof ResolvedBinding binding) {
      return binding;
    }
    String name = String.valueOf(importName);
    String from = request.specifier();
    JsException error =
        switch ((Unresolved) resolution) {
          case MISSING ->
              Errors.syntaxError(
                  "The requested module '%s' does not provide an export named '%s'", from, name);
          case CIRCULAR ->
              Errors.syntaxError("Detected cycle while resolving name '%s' in '%s'", name, from);
          case AMBIGUOUS ->
              Errors.syntaxError(
                  "The requested module '%s' contains conflicting star exports for name '%s'",
                  from, name);
        };
    throw module.blame(request, error);
  }
}
