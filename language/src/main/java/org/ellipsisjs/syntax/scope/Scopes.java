package org.ellipsisjs.syntax.scope;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.ProgramSyntax;
import org.ellipsisjs.syntax.tree.Sketch;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Syntax;
import org.jspecify.annotations.Nullable;

/** The scopes of one program, found by the node that opens each. */
public final class Scopes {
  private final IdentityHashMap<Syntax, Scope> byNode;
  private final Set<Statement.FunctionDeclaration> hoisted;

  private final IdentityHashMap<FunctionSyntax, References.Sketched> sketched;

  /** Ends an analysis whose walk is over. */
  private Scopes(List<Scope> scopes, Declarations declarations, References references) {
    declarations.checkVarsAgainstBlocks();
    hoisted = declarations.hoistBlockFunctions();
    references.resolve();
    byNode = new IdentityHashMap<>(scopes.size());
    for (Scope scope : scopes) {
      Captures.settle(scope);
      if (scope.kind() != Scope.Kind.FUNCTION_BODY) {
        byNode.put(scope.node(), scope);
      }
    }
    sketched = new IdentityHashMap<>(references.sketched().size());
    for (References.Sketched function : references.sketched()) {
      sketched.put(function.function(), function);
    }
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
    References references = new References(root, caller);
    for (Expression.Identifier name : imports) {
      declarations.declareLexical(root, name.name(), name, Binding.Kind.IMPORT, Integer.MAX_VALUE);
    }
    ScopeBuilder builder = new ScopeBuilder(root, declarations, references);
    builder.scopes().add(root);
    builder.statements(program.body());
    return new Scopes(builder.scopes(), declarations, references);
  }

  /** For the parser, which gives a module its entries after the analysis. */
  public void replace(ProgramSyntax draft, ProgramSyntax module) {
    byNode.put(module, Objects.requireNonNull(byNode.remove(draft)));
  }

  /** The scope that a function with a sketch stands in. */
  public Scope enclosing(FunctionSyntax function) {
    return Objects.requireNonNull(sketched.get(function)).scope();
  }

  /** The scopes in such a function. Those around it already know all that it does to them. */
  public Scopes ofCompleted(FunctionSyntax function, FunctionSyntax completed) {
    References.Sketched place = Objects.requireNonNull(sketched.get(function));
    Declarations declarations = new Declarations();
    References references = new References(null, place.scope());
    ScopeBuilder builder = new ScopeBuilder(place.scope(), declarations, references);
    builder.function(completed, place.ownName());
    return new Scopes(builder.scopes(), declarations, references);
  }

  /** Whether a method needs its home object. */
  public boolean usesSuper(FunctionSyntax method) {
    Sketch sketch = method.sketch();
    return sketch != null ? sketch.usesSuper() : of(method).get(Binding.FUNCTION) != null;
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
