package org.ellipsisjs.syntax.scope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.FunctionKind;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Statement.FunctionDeclaration;
import org.ellipsisjs.syntax.tree.Syntax;

/** Puts each declared name in its scope, and rejects the declarations that clash. */
final class Declarations {
  private record NestedVar(Scope scope, Expression.Identifier name) {}

  private record BlockFunction(Scope scope, FunctionDeclaration declaration) {}

  // Both wait for the end of the walk, since a clashing let may come later in the text.
  private final List<NestedVar> nestedVars = new ArrayList<>();
  private final List<BlockFunction> sloppyBlockFunctions = new ArrayList<>();

  /** Block functions that Annex B lets another plain function declare again. */
  private final Set<Binding> repeatable = new HashSet<>();

  /** A module's top-level functions are initialised as vars are, but clash as lets do. */
  private final Set<Binding> moduleFunctions = new HashSet<>();

  void declareParameter(Scope scope, Expression.Identifier name, int initializedAt) {
    if (scope.get(name.name()) == null) {
      scope.declare(name.name(), Binding.Kind.PARAMETER, initializedAt);
      return;
    }
    FunctionSyntax function = (FunctionSyntax) scope.node();
    if (function.isStrict()
        || function.kind() != FunctionKind.NORMAL
        || !function.hasSimpleParameters()) {
      throw new ParseError(
          "Duplicate parameter name not allowed in this context", name.start(), name.end());
    }
  }

  void declareLexical(Scope scope, String name, Syntax at, Binding.Kind kind, int initializedAt) {
    requireUnused(scope, name, at);
    if (scope.kind() == Scope.Kind.SCRIPT) {
      scope.addGlobalLexicalName(name, kind == Binding.Kind.CONST);
    } else {
      // A jump to a later case skips the declaration.
      scope.declare(
          name, kind, scope.kind() == Scope.Kind.SWITCH ? Integer.MAX_VALUE : initializedAt);
    }
  }

  void declareVar(Scope scope, Expression.Identifier name) {
    if (scope != scope.varScope()) {
      nestedVars.add(new NestedVar(scope, name));
    }
    addVar(scope.varScope(), name.name(), name);
  }

  void declareFunction(Scope scope, FunctionDeclaration declaration) {
    String name = declaration.binding();
    scope.addFunction(declaration);
    if (scope.kind() == Scope.Kind.MODULE) {
      requireUnused(scope, name, declaration);
      moduleFunctions.add(scope.declare(name, Binding.Kind.VAR, 0));
    } else if (scope == scope.varScope()) {
      addVar(scope, name, declaration);
      Binding binding = scope.get(name);
      if (binding != null
          && (binding.kind() == Binding.Kind.PARAMETER || name.equals("arguments"))) {
        binding.markAssigned();
      }
    } else {
      declareBlockFunction(scope, declaration);
    }
  }

  private void declareBlockFunction(Scope scope, FunctionDeclaration declaration) {
    FunctionSyntax function = declaration.function();
    boolean legacy = !scope.isStrict() && !function.isAsync() && !function.isGenerator();
    if (legacy) {
      sloppyBlockFunctions.add(new BlockFunction(scope, declaration));
      if (repeatable.contains(scope.get(declaration.binding()))) {
        return;
      }
    }
    requireUnused(scope, declaration.binding(), declaration);
    Binding binding = scope.declare(declaration.binding(), Binding.Kind.LET, 0);
    if (legacy) {
      repeatable.add(binding);
    }
  }

  private void addVar(Scope varScope, String name, Syntax at) {
    if (declaresLexically(varScope, name) || clashesWithCaller(varScope, name)) {
      throw redeclared(name, at);
    }
    if (varScope.onlyListsVars()) {
      varScope.addVarName(name);
    } else {
      varScope.declareIfAbsent(name, Binding.Kind.VAR);
    }
  }

  void checkVarsAgainstBlocks() {
    for (NestedVar nested : nestedVars) {
      if (blockHides(nested.scope(), nested.name().name())) {
        throw redeclared(nested.name().name(), nested.name());
      }
    }
  }

  /** Declares a var for each sloppy block function where one would be legal, and returns those. */
  Set<FunctionDeclaration> hoistBlockFunctions() {
    Set<FunctionDeclaration> hoisted = Collections.newSetFromMap(new IdentityHashMap<>(2));
    for (BlockFunction candidate : sloppyBlockFunctions) {
      String name = candidate.declaration().binding();
      Scope varScope = candidate.scope().varScope();
      if (blockHides(enclosing(candidate.scope()), name)
          || declaresLexically(varScope, name)
          || clashesWithCaller(varScope, name)
          || isBoundOnCall(varScope.owner(), name)) {
        continue;
      }
      hoisted.add(candidate.declaration());
      if (varScope.onlyListsVars()) {
        varScope.addHoistedBlockFunctionName(name);
      } else {
        varScope.declareIfAbsent(name, Binding.Kind.VAR).markAssigned();
      }
    }
    return hoisted;
  }

  private static boolean isBoundOnCall(Scope owner, String name) {
    Binding binding = owner.get(name);
    return (binding != null && binding.kind() == Binding.Kind.PARAMETER)
        || (name.equals("arguments") && References.hasArgumentsObject(owner));
  }

  private boolean declaresLexically(Scope scope, String name) {
    Binding binding = scope.get(name);
    if (binding == null) {
      return scope.kind() == Scope.Kind.SCRIPT && scope.globalLexicalNames().containsKey(name);
    }
    return binding.isLexical() || moduleFunctions.contains(binding);
  }

  /** Whether a scope that a var would be hoisted out of declares its name. */
  private static boolean blockHides(Scope from, String name) {
    for (Scope scope = from; scope != from.varScope(); scope = enclosing(scope)) {
      // https://tc39.es/ecma262/#sec-variablestatements-in-catch-blocks
      boolean exempt =
          scope.node() instanceof Statement.Catch clause
              && clause.parameter() instanceof Expression.Identifier;
      if (!exempt && scope.get(name) != null) {
        return true;
      }
    }
    return false;
  }

  /** https://tc39.es/ecma262/#sec-evaldeclarationinstantiation, but for the global scope. */
  private static boolean clashesWithCaller(Scope varScope, String name) {
    if (!varScope.onlyListsVars()) {
      return false;
    }
    Scope target = varScope.evalVarScope();
    for (Scope scope = varScope.parent(); scope != null; scope = scope.parent()) {
      Binding binding = scope.get(name);
      if (binding != null && scope.kind() != Scope.Kind.CATCH) {
        // The vars of an eval among the parameters live just outside those parameters.
        boolean amongParameters =
            scope.body() != scope && binding.kind() != Binding.Kind.FUNCTION_NAME;
        if (binding.isLexical() || amongParameters) {
          return true;
        }
      }
      if (scope == target) {
        break;
      }
    }
    return false;
  }

  private static void requireUnused(Scope scope, String name, Syntax at) {
    boolean used = scope.get(name) != null;
    if (scope.onlyListsVars()) {
      used |= scope.varNames().contains(name) || scope.globalLexicalNames().containsKey(name);
    } else if (isBodyOfParameters(scope)) {
      used |= enclosing(scope).get(name) != null;
    }
    if (used) {
      throw redeclared(name, at);
    }
  }

  private static boolean isBodyOfParameters(Scope scope) {
    if (scope.kind() != Scope.Kind.BLOCK) {
      return scope.kind() == Scope.Kind.FUNCTION_BODY;
    }
    return enclosing(scope).node() instanceof Statement.Catch clause
        && clause.body().start() == scope.node().start();
  }

  private static Scope enclosing(Scope scope) {
    return Objects.requireNonNull(scope.parent());
  }

  private static ParseError redeclared(String name, Syntax at) {
    return new ParseError(
        "Identifier '" + name + "' has already been declared", at.start(), at.end());
  }
}
