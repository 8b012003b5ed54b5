package org.ellipsisjs.syntax.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ellipsisjs.syntax.scope.References.Use;
import org.ellipsisjs.syntax.tree.ClassSyntax;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.PropertySyntax;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Statement.DeclarationKind;
import org.ellipsisjs.syntax.tree.Syntax;
import org.jspecify.annotations.Nullable;

/** Walks the statements, functions and classes of a tree, opening scopes and declaring names. */
final class ScopeBuilder {
  private final Declarations declarations;
  private final References references;
  private final ExpressionWalker expressions;
  private final List<Scope> scopes = new ArrayList<>();
  private Scope scope;

  /** It starts in a scope that it does not count among its own. */
  ScopeBuilder(Scope root, Declarations declarations, References references) {
    this.declarations = declarations;
    this.references = references;
    this.scope = root;
    this.expressions = new ExpressionWalker(this, references);
  }

  List<Scope> scopes() {
    return scopes;
  }

  Scope current() {
    return scope;
  }

  private void open(Scope.Kind kind, Syntax node) {
    boolean strict =
        node instanceof FunctionSyntax function
            ? function.isStrict()
            : scope.isStrict() || kind == Scope.Kind.CLASS;
    scope = new Scope(kind, scope, node, strict);
    scopes.add(scope);
  }

  void statements(List<Statement> statements) {
    for (Statement statement : statements) {
      statement(statement);
    }
  }

  private void statement(@Nullable Statement first) {
    expressions.headroom.step();
    Statement statement = first;
    while (statement instanceof Statement.If branch) {
      expressions.walk(branch.test());
      statement(branch.consequent());
      statement = branch.alternate();
    }
    Scope outer = scope;
    if (statement instanceof Statement.ExpressionStatement simple) {
      expressions.walk(simple.expression());
    } else if (statement instanceof Statement.Declaration declaration) {
      declaration(declaration);
    } else if (statement instanceof Statement.Return exit) {
      returnStatement(exit);
    } else if (statement instanceof Statement.Block block) {
      if (declaresLexically(block.body())) {
        open(Scope.Kind.BLOCK, block);
      }
      statements(block.body());
    } else if (statement instanceof Statement.FunctionDeclaration declaration) {
      declarations.declareFunction(scope, declaration);
      function(declaration.function(), null);
    } else if (statement instanceof Statement.ClassDeclaration declaration) {
      declarations.declareLexical(
          scope, declaration.binding(), declaration, Binding.Kind.LET, declaration.end());
      classDefinition(declaration.definition());
    } else if (statement instanceof Statement.For loop) {
      forLoop(loop);
    } else if (statement instanceof Statement.ForEach loop) {
      forEachLoop(loop);
    } else if (statement instanceof Statement.While loop) {
      expressions.walk(loop.test());
      statement(loop.body());
    } else if (statement instanceof Statement.DoWhile loop) {
      statement(loop.body());
      expressions.walk(loop.test());
    } else if (statement instanceof Statement.Switch choice) {
      switchStatement(choice);
    } else if (statement instanceof Statement.Throw exit) {
      expressions.walk(exit.value());
    } else if (statement instanceof Statement.Try attempt) {
      statement(attempt.block());
      catchClause(attempt.handler());
      statement(attempt.finalizer());
    } else if (statement instanceof Statement.Labelled labelled) {
      statement(labelled.body());
    } else if (statement instanceof Statement.With with) {
      expressions.walk(with.object());
      open(Scope.Kind.WITH, with);
      scope.declare(Binding.WITH_OBJECT, Binding.Kind.INTERNAL, 0).markCaptured();
      statement(with.body());
    }
    scope = outer;
  }

  private static boolean declaresLexically(List<Statement> statements) {
    for (Statement statement : statements) {
      Statement item = statement;
      while (item instanceof Statement.Labelled labelled) {
        item = labelled.body();
      }
      if (isLexicalDeclaration(item)
          || item instanceof Statement.FunctionDeclaration
          || item instanceof Statement.ClassDeclaration) {
        return true;
      }
    }
    return false;
  }

  private static boolean isLexicalDeclaration(@Nullable Statement statement) {
    return statement instanceof Statement.Declaration declaration
        && declaration.kind() != DeclarationKind.VAR;
  }

  private void returnStatement(Statement.Return exit) {
    FunctionSyntax function = scope.function();
    if (exit.value() != null && function != null && function.isAsync() && function.isGenerator()) {
      scope.owner().addSuspension(exit.start());
    }
    expressions.walk(exit.value());
  }

  private void declaration(Statement.Declaration declaration) {
    if (declaration.kind() == DeclarationKind.AWAIT_USING) {
      scope.owner().addSuspension(declaration.start());
    }
    for (Pattern.Element declarator : declaration.declarators()) {
      boolean writes = declarator.initializer() != null;
      expressions.element(
          declarator, name -> declare(declaration.kind(), name, writes, declarator.end()));
    }
  }

  private void declare(DeclarationKind kind, Identifier name, boolean writes, int initializedAt) {
    if (kind != DeclarationKind.VAR) {
      Binding.Kind bindingKind =
          kind == DeclarationKind.LET ? Binding.Kind.LET : Binding.Kind.CONST;
      declarations.declareLexical(scope, name.name(), name, bindingKind, initializedAt);
      return;
    }
    declarations.declareVar(scope, name);
    if (writes) {
      references.add(scope, name.name(), Use.WRITE);
    }
  }

  private void forLoop(Statement.For loop) {
    if (isLexicalDeclaration(loop.init())) {
      open(Scope.Kind.BLOCK, loop);
    }
    statement(loop.init());
    expressions.walk(loop.test());
    expressions.walk(loop.update());
    statement(loop.body());
  }

  private void forEachLoop(Statement.ForEach loop) {
    DeclarationKind kind = loop.declaration();
    if (loop.kind() == Statement.IterationKind.ASYNC_ITERATE
        || kind == DeclarationKind.AWAIT_USING) {
      scope.owner().addSuspension(loop.start());
    }
    if (kind == null) {
      expressions.assignTo(loop.head().target());
    } else {
      if (kind != DeclarationKind.VAR) {
        open(Scope.Kind.BLOCK, loop);
      }
      expressions.element(loop.head(), name -> declare(kind, name, true, loop.subject().end()));
    }
    expressions.walk(loop.subject());
    statement(loop.body());
  }

  private void switchStatement(Statement.Switch choice) {
    expressions.walk(choice.discriminant());
    if (choice.cases().stream().anyMatch(clause -> declaresLexically(clause.body()))) {
      open(Scope.Kind.SWITCH, choice);
    }
    for (Statement.Case clause : choice.cases()) {
      expressions.walk(clause.test());
      statements(clause.body());
    }
  }

  private void catchClause(Statement.@Nullable Catch clause) {
    if (clause == null) {
      return;
    }
    Scope outer = scope;
    Pattern parameter = clause.parameter();
    if (parameter != null) {
      open(Scope.Kind.CATCH, clause);
      expressions.pattern(
          parameter,
          name ->
              declarations.declareLexical(
                  scope, name.name(), name, Binding.Kind.LET, parameter.end()));
    }
    statement(clause.body());
    scope = outer;
  }

  /** {@code ownName} is the name by which a function expression can refer to itself. */
  void function(FunctionSyntax function, @Nullable String ownName) {
    if (function.sketch() != null) {
      references.addSketched(new References.Sketched(scope, function, ownName));
      return;
    }
    Scope outer = scope;
    open(Scope.Kind.FUNCTION, function);
    Scope parameters = scope;
    parameters.setOwnName(ownName);
    int expressionsBefore = expressions.patternExpressionCount();
    boolean simple = function.hasSimpleParameters();
    for (Pattern.Element parameter : function.parameters()) {
      expressions.element(parameter, parameterDeclarer(simple ? 0 : parameter.end()));
    }
    Pattern rest = function.rest();
    if (rest != null) {
      expressions.pattern(rest, parameterDeclarer(rest.end()));
    }
    if (function.kind().isDerivedConstructor()) {
      references.addInternal(scope, Binding.THIS);
    }
    if (expressions.patternExpressionCount() != expressionsBefore) {
      open(Scope.Kind.FUNCTION_BODY, function);
    }
    statements(function.body());
    if (scope != parameters) {
      readShadowedParameters(parameters);
    }
    scope = outer;
  }

  private Consumer<Identifier> parameterDeclarer(int initializedAt) {
    return name -> declarations.declareParameter(scope, name, initializedAt);
  }

  /** A var in a separate body starts with the value of the parameter that it shadows. */
  private void readShadowedParameters(Scope parameters) {
    for (Binding binding : scope.bindings()) {
      String name = binding.name();
      boolean shadows =
          parameters.get(name) != null || (name.equals("arguments") && parameters.bindsThis());
      if (shadows && binding.kind() == Binding.Kind.VAR) {
        references.add(parameters, name, Use.READ);
      }
    }
  }

  void classDefinition(ClassSyntax definition) {
    Scope outer = scope;
    open(Scope.Kind.CLASS, definition);
    if (definition.name() != null) {
      scope.declare(definition.name(), Binding.Kind.CONST, definition.end());
    }
    expressions.walk(definition.heritage());
    function(definition.constructor(), null);
    for (PropertySyntax member : definition.members()) {
      if (member.key() instanceof Expression.PrivateName name) {
        scope.declareIfAbsent(name.name(), Binding.Kind.CONST);
      } else {
        expressions.walk(member.key());
      }
      expressions.walk(member.value());
    }
    scope = outer;
  }
}
