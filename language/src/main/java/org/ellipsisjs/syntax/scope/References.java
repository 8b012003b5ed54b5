package org.ellipsisjs.syntax.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.syntax.tree.ClassSyntax;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.FunctionKind;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.Sketch;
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

  private record PrivateReference(Scope scope, Expression.PrivateName name, boolean captures) {}

  /** A function that has only a sketch, and the scope that it stands in. */
  record Sketched(Scope scope, FunctionSyntax function, @Nullable String ownName) {}

  /** Null in the analysis of a function that had a sketch, which has no direct eval. */
  private final @Nullable Scope root;

  /** Where marking stops: an eval's caller has already captured all that the eval can see. */
  private final @Nullable Scope caller;

  private final List<Reference> references = new ArrayList<>();
  private final List<PrivateReference> privateReferences = new ArrayList<>();

  private final List<Sketched> sketched = new ArrayList<>(0);

  References(@Nullable Scope root, @Nullable Scope caller) {
    this.root = root;
    this.caller = caller;
  }

  void addSketched(Sketched function) {
    sketched.add(function);
    for (Expression.PrivateName name : sketchOf(function).privateNames()) {
      privateReferences.add(new PrivateReference(function.scope(), name, true));
    }
  }

  List<Sketched> sketched() {
    return sketched;
  }

  private static Sketch sketchOf(Sketched function) {
    return Objects.requireNonNull(function.function().sketch());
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
    privateReferences.add(new PrivateReference(scope, name, false));
  }

  /** A use of {@link Binding#THIS}, {@link Binding#NEW_TARGET} or {@link Binding#FUNCTION}. */
  void addInternal(Scope from, String name) {
    addInternal(from, name, false);
  }

  private void addInternal(Scope from, String name, boolean captures) {
    for (Scope scope = from; scope != null && scope != caller; scope = scope.parent()) {
      if (scope.bindsThis()) {
        Binding binding = scope.declareIfAbsent(name, Binding.Kind.INTERNAL);
        binding.markRead();
        if (captures || scope != from.owner()) {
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
      resolve(reference.scope(), reference.name(), reference.use(), null);
    }
    for (Sketched inner : sketched) {
      for (String name : sketchOf(inner).reads()) {
        if (Binding.isInternalName(name)) {
          addInternal(inner.scope(), name, true);
        } else {
          resolve(inner.scope(), name, Use.READ, inner.function());
        }
      }
      for (String name : sketchOf(inner).writes()) {
        resolve(inner.scope(), name, Use.WRITE, inner.function());
      }
    }
    for (PrivateReference reference : privateReferences) {
      resolvePrivate(reference.scope(), reference.name(), reference.captures());
    }
  }

  /** {@code inner} is the function in that scope whose sketch has the name, if one has. */
  private void resolve(Scope from, String name, Use written, @Nullable FunctionSyntax inner) {
    boolean isArguments = name.equals("arguments");
    Use use = written;
    for (Scope scope = from; scope != null && scope != caller; scope = scope.parent()) {
      Binding binding = scope.get(name);
      if (isArguments && hasArgumentsObject(scope)) {
        binding = scope.declareIfAbsent(name, Binding.Kind.ARGUMENTS);
        binding.holdArgumentsObject();
      } else if (binding == null && name.equals(scope.ownName())) {
        binding = scope.declare(name, Binding.Kind.FUNCTION_NAME, 0);
      }
      if (binding != null) {
        mark(binding, use);
        if (inner != null || scope.owner() != from.owner()) {
          binding.markCapturedAt((inner != null ? inner : from.owner().node()).start());
        }
        return;
      }
      if (scope.kind() == Scope.Kind.WITH && use == Use.MEASURE) {
        use = Use.READ;
      }
    }
  }

  private void resolvePrivate(Scope from, Expression.PrivateName name, boolean captures) {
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
      if (captures || scope.owner() != from.owner()) {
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
    binding.markReferenced();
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
