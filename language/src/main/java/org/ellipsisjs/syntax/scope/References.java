package org.ellipsisjs.syntax.scope;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.syntax.tree.ClassSyntax;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.FunctionKind;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.ParseError;
import org.jspecify.annotations.Nullable;

/**
 * Collects the uses of names and, once every declaration is known, marks the bindings they reach.
 * The bindings that exist only on demand are declared here.
 */
final class References {
  /** {@code MEASURE} is a plain read of {@code name.length}. */
  enum Use {
    READ,
    MEASURE,
    WRITE
  }

  private record Reference(Scope scope, String name, Use use) {}

  private record PrivateReference(Scope scope, Expression.PrivateName name) {}

  private final Scope root;

  /** Where marking stops: an eval's caller has already captured all that the eval can see. */
  private final @Nullable Scope caller;

  private final List<Reference> references = new ArrayList<>();
  private final List<PrivateReference> privateReferences = new ArrayList<>();

  References(Scope root) {
    this.root = root;
    this.caller = root.parent();
  }

  void add(Scope scope, String name, Use use) {
    Binding local = scope.get(name);
    if (local != null && !name.equals("arguments")) {
      mark(local, use);
    } else {
      references.add(new Reference(scope, name, use));
    }
  }

  void addPrivate(Scope scope, Expression.PrivateName name) {
    privateReferences.add(new PrivateReference(scope, name));
  }

  /** A use of {@link Binding#THIS}, {@link Binding#NEW_TARGET} or {@link Binding#FUNCTION}. */
  void addInternal(Scope from, String name) {
    for (Scope scope = from; scope != null && scope != caller; scope = scope.parent()) {
      if (scope.bindsThis()) {
        Binding binding = scope.declareIfAbsent(name, Binding.Kind.INTERNAL);
        binding.markRead();
        if (scope != from.owner()) {
          binding.markCaptured();
        }
        return;
      }
    }
  }

  void addDirectEval(Scope from) {
    if (!from.isStrict() && !from.varScope().onlyListsVars()) {
      from.varScope().declareIfAbsent(Binding.EVAL_VARIABLES, Binding.Kind.INTERNAL);
    }
    add(from, "arguments", Use.READ);
    addInternal(from, Binding.THIS);
    addInternal(from, Binding.NEW_TARGET);
    Scope thisScope = from.thisScope();
    if (thisScope != null && ((FunctionSyntax) thisScope.node()).kind() != FunctionKind.NORMAL) {
      addInternal(from, Binding.FUNCTION);
    }
    for (Scope scope = from; scope != null && !scope.containsDirectEval(); scope = scope.parent()) {
      scope.markContainsDirectEval();
      String ownName = scope.ownName();
      if (ownName != null) {
        add(scope, ownName, Use.READ);
      }
      if (scope == root) {
        break;
      }
    }
  }

  void resolve() {
    for (Reference reference : references) {
      resolve(reference);
    }
    for (PrivateReference reference : privateReferences) {
      resolvePrivate(reference.scope(), reference.name());
    }
  }

  private void resolve(Reference reference) {
    String name = reference.name();
    boolean isArguments = name.equals("arguments");
    Use use = reference.use();
    for (Scope scope = reference.scope();
        scope != null && scope != caller;
        scope = scope.parent()) {
      Binding binding = scope.get(name);
      if (isArguments && hasArgumentsObject(scope)) {
        binding = scope.declareIfAbsent(name, Binding.Kind.ARGUMENTS);
        binding.holdArgumentsObject();
      } else if (binding == null && name.equals(scope.ownName())) {
        binding = scope.declare(name, Binding.Kind.FUNCTION_NAME, 0);
      }
      if (binding != null) {
        mark(binding, use);
        if (scope.owner() != reference.scope().owner()) {
          binding.markCapturedAt(reference.scope().owner().node().start());
        }
        return;
      }
      if (scope.kind() == Scope.Kind.WITH && use == Use.MEASURE) {
        use = Use.READ;
      }
    }
  }

  private void resolvePrivate(Scope from, Expression.PrivateName name) {
    boolean inCaller = false;
    for (Scope scope = from; scope != null; scope = scope.parent()) {
      inCaller |= scope == caller;
      Binding binding = scope.get(name.name());
      if (binding == null) {
        continue;
      }
      if (inCaller) {
        return;
      }
      binding.markRead();
      if (scope.owner() != from.owner()) {
        binding.markCaptured();
      }
      Expression heritage = ((ClassSyntax) scope.node()).heritage();
      if (heritage == null || name.start() >= heritage.end()) {
        return;
      }
    }
    throw new ParseError(
        "Private field '" + name.name() + "' must be declared in an enclosing class",
        name.start(),
        name.end());
  }

  private static void mark(Binding binding, Use use) {
    if (use == Use.WRITE) {
      binding.markAssigned();
    } else if (use == Use.READ) {
      binding.markRead();
    }
  }

  /** https://tc39.es/ecma262/#sec-functiondeclarationinstantiation: argumentsObjectNeeded. */
  static boolean hasArgumentsObject(Scope scope) {
    if (!scope.bindsThis()) {
      return false;
    }
    FunctionKind kind = ((FunctionSyntax) scope.node()).kind();
    if (kind == FunctionKind.FIELD_INITIALIZER || kind == FunctionKind.STATIC_BLOCK) {
      return false;
    }
    Binding binding = scope.get("arguments");
    if (binding == null || binding.kind() == Binding.Kind.ARGUMENTS) {
      return true;
    }
    return binding.kind() == Binding.Kind.VAR
        && scope.functions().stream().noneMatch(function -> function.binding().equals("arguments"));
  }
}
