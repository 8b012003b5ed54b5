package org.ellipsisjs.syntax.scope;

import org.ellipsisjs.syntax.tree.FunctionSyntax;

/** Captures the bindings that are reached other than by name: by eval, importers or arguments. */
final class Captures {
  private Captures() {}

  static void settle(Scope scope) {
    if (scope.containsDirectEval()) {
      scope.bindings().forEach(Captures::expose);
    } else if (scope.kind() == Scope.Kind.MODULE) {
      for (Binding binding : scope.bindings()) {
        binding.markCaptured();
        binding.markRead();
      }
    }
    if (scope.node() instanceof FunctionSyntax function && needsAliasing(scope, function)) {
      scope.markAliasesThroughScope();
      for (Binding binding : scope.bindings()) {
        if (binding.kind() == Binding.Kind.PARAMETER) {
          expose(binding);
        }
      }
    }
    scope.seal();
  }

  private static void expose(Binding binding) {
    binding.markCaptured();
    binding.markAssigned();
  }

  private static boolean needsAliasing(Scope scope, FunctionSyntax function) {
    Binding arguments = scope.get("arguments");
    if (arguments == null
        || arguments.kind() != Binding.Kind.ARGUMENTS
        || function.isStrict()
        || function.parameters().isEmpty()
        || !function.hasSimpleParameters()) {
      return false;
    }
    if (arguments.isCaptured() || arguments.isAssigned()) {
      return true;
    }
    if (arguments.isOnlyMeasured()) {
      return false;
    }
    int distinctNames = 0;
    for (Binding binding : scope.bindings()) {
      if (binding.kind() == Binding.Kind.PARAMETER) {
        if (binding.isCaptured()) {
          return true;
        }
        distinctNames++;
      }
    }
    return distinctNames < function.parameters().size();
  }
}
