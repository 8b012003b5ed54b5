package org.ellipsisjs.syntax;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.syntax.scope.Scope;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.FunctionKind;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.jspecify.annotations.Nullable;

/** What the grammar allows in the function, or the top-level code, that is being parsed. */
final class CodeContext {
  /** The kind of the nearest function that is not an arrow; null outside any. */
  final @Nullable FunctionKind thisKind;

  /** Null at the top level. */
  final @Nullable FunctionKind kind;

  /** Whether {@code await} is an operator, as it also is at the top level of a module. */
  final boolean isAsync;

  final boolean isGenerator;
  boolean isStrict;

  /** The enclosing labels, outermost first. */
  final List<String> labels = new ArrayList<>(0);

  final List<String> loopLabels = new ArrayList<>(0);
  int loopDepth;
  int switchDepth;

  // What looked like an expression may turn out to be parameters, where these two are errors.
  @Nullable Expression lastSuspension;
  Expression.@Nullable Identifier lastAwaitIdentifier;

  private CodeContext(
      @Nullable FunctionKind thisKind,
      @Nullable FunctionKind kind,
      boolean isAsync,
      boolean isGenerator,
      boolean isStrict) {
    this.thisKind = thisKind;
    this.kind = kind;
    this.isAsync = isAsync;
    this.isGenerator = isGenerator;
    this.isStrict = isStrict;
  }

  static CodeContext script() {
    return within(null, false);
  }

  static CodeContext module() {
    return new CodeContext(null, null, true, false, true);
  }

  /** For code that is parsed apart from the scope that it stands in, if any. */
  static CodeContext within(@Nullable Scope scope, boolean isStrict) {
    Scope thisScope = scope == null ? null : scope.thisScope();
    FunctionSyntax function = thisScope == null ? null : thisScope.function();
    return new CodeContext(function == null ? null : function.kind(), null, false, false, isStrict);
  }

  CodeContext nested(FunctionKind nestedKind, boolean async, boolean generator) {
    return new CodeContext(
        nestedKind == FunctionKind.ARROW ? thisKind : nestedKind,
        nestedKind,
        async,
        generator,
        isStrict);
  }

  /** For a function's context of which nothing has been read. */
  CodeContext copy() {
    return new CodeContext(thisKind, kind, isAsync, isGenerator, isStrict);
  }

  boolean allowsReturn() {
    return kind != null && kind != FunctionKind.STATIC_BLOCK;
  }

  boolean allowsNewTarget() {
    return thisKind != null;
  }

  boolean allowsSuperProperty() {
    return thisKind != null && thisKind != FunctionKind.NORMAL;
  }

  boolean allowsSuperCall() {
    return thisKind == FunctionKind.DERIVED_CONSTRUCTOR;
  }

  boolean allowsArguments() {
    return thisKind != FunctionKind.FIELD_INITIALIZER && thisKind != FunctionKind.STATIC_BLOCK;
  }
}
