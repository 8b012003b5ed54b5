package org.ellipsisjs.syntax.scope;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.ProgramSyntax;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Syntax;
import org.jspecify.annotations.Nullable;

/** The scopes of one program, found by the node that opens each. */
public final class Scopes {
  private final IdentityHashMap<Syntax, Scope> byNode;
  private final Set<Statement.FunctionDeclaration> hoisted;

  private Scopes(
      IdentityHashMap<Syntax, Scope> byNode, Set<Statement.FunctionDeclaration> hoisted) {
    this.byNode = byNode;
    this.hoisted = hoisted;
  }

  public static Scopes ofScript(ProgramSyntax script) {
    return analyze(script, Scope.Kind.SCRIPT, null, List.of());
  }

  /** {@code imports} are the local names that the import declarations bind. */
  public static Scopes ofModule(ProgramSyntax module, List<Expression.Identifier> imports) {
    return analyze(module, Scope.Kind.MODULE, null, imports);
  }

  /** {@code caller} is null for an indirect eval. It is read and never changed. */
  public static Scopes ofEval(ProgramSyntax code, @Nullable Scope caller) {
    return analyze(code, Scope.Kind.EVAL, caller, List.of());
  }

  private static Scopes analyze(
      ProgramSyntax program,
      Scope.Kind kind,
      @Nullable Scope caller,
      List<Expression.Identifier> imports) {
    Scope root = new Scope(kind, caller, program, program.isStrict());
    Declarations declarations = new Declarations();
    References references = new References(root);
    for (Expression.Identifier name : imports) {
      declarations.declareLexical(root, name.name(), name, Binding.Kind.IMPORT, Integer.MAX_VALUE);
    }
    ScopeBuilder builder = new ScopeBuilder(root, declarations, references);
    builder.statements(program.body());
    declarations.checkVarsAgainstBlocks();
    Set<Statement.FunctionDeclaration> hoisted = declarations.hoistBlockFunctions();
    references.resolve();

    IdentityHashMap<Syntax, Scope> byNode = new IdentityHashMap<>(builder.scopes().size());
    for (Scope scope : builder.scopes()) {
      Captures.settle(scope);
      if (scope.kind() != Scope.Kind.FUNCTION_BODY) {
        byNode.put(scope.node(), scope);
      }
    }
    return new Scopes(byNode, hoisted);
  }

  /** The scope of a node that always has one. */
  public Scope of(Syntax node) {
    return Objects.requireNonNull(byNode.get(node), "the node opens no scope");
  }

  /** Null for a block, switch or loop that declares nothing lexically, or a bare catch. */
  public @Nullable Scope find(Syntax node) {
    return byNode.get(node);
  }

  /**
   * Whether evaluating this block-level declaration also assigns the var of its name.
   * https://tc39.es/ecma262/#sec-block-level-function-declarations-web-legacy-compatibility-semantics
   */
  public boolean hoistsToVar(Statement.FunctionDeclaration declaration) {
    return hoisted.contains(declaration);
  }
}
