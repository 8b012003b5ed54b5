package org.ellipsisjs.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.SourceNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.control.SwitchNode;
import org.ellipsisjs.nodes.control.ThrowNode;
import org.ellipsisjs.nodes.operator.RelationsFactory;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.nodes.variable.ResetLocalNode;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.syntax.scope.Binding;
import org.ellipsisjs.syntax.scope.Scope;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.Statement;
import org.jspecify.annotations.Nullable;

/** Statements other than loops. */
final class Statements extends TranslatorPart {
  Statements(Translator translator) {
    super(translator);
  }

  void addAll(List<Statement> statements, List<StatementNode> out) {
    translator.disposals.addAll(statements, out);
  }

  void add(Statement statement, List<StatementNode> out) {
    if (!isSilent(statement)) {
      out.add(translate(statement));
    }
  }

  private boolean isSilent(Statement statement) {
    return statement instanceof Statement.Empty
        || (statement instanceof Statement.FunctionDeclaration declaration
            && !translator.scopes.hoistsToVar(declaration));
  }

  /** Such a block counts as a statement itself, so that a statement limit ends a loop over it. */
  private boolean isHollow(Statement.Block block) {
    for (Statement statement : block.body()) {
      if (!isSilent(statement)) {
        return false;
      }
    }
    return true;
  }

  /** The body of a branch or a loop, whose temporary slots die with it. */
  StatementNode nested(Statement statement) {
    int mark = translator.mark();
    StatementNode node = translate(statement);
    return block(List.of(node), translator.release(mark));
  }

  StatementNode translate(Statement statement) {
    boolean outer = translator.enter(statement);
    StatementNode node = dispatch(statement);
    if (!(statement instanceof Statement.Block block) || isHollow(block)) {
      node.setView(translator.view());
      at(statement.start(), statement.end(), node)
          .addTag(
              statement instanceof Statement.Debugger
                  ? SourceNode.STATEMENT | SourceNode.DEBUGGER
                  : SourceNode.STATEMENT);
    }
    if (translator.counts != null) {
      node = translator.counts.before(statement, node);
    }
    translator.leave(outer);
    return node;
  }

  /** Null if nothing happens when the test fails. */
  @Nullable StatementNode alternateOf(Statement.If branch) {
    if (branch.alternate() != null) {
      return nested(branch.alternate());
    }
    return translator.counts == null ? null : translator.counts.otherwise(branch);
  }

  private StatementNode dispatch(Statement statement) {
    if (statement instanceof Statement.ExpressionStatement only) {
      Local completion = translator.completion;
      return effect(
          completion == null
              ? translator.expressions.forEffect(only.expression())
              : write(completion, expression(only.expression())));
    }
    if (statement instanceof Statement.Declaration declaration) {
      return declaration(declaration);
    }
    if (statement instanceof Statement.Block block) {
      Variables.OpenScope open = translator.variables.open(translator.scopes.find(block));
      addAll(block.body(), open.body());
      return translator.variables.close(open);
    }
    if (statement instanceof Statement.Return exit) {
      return returning(returnValue(exit));
    }
    if (statement instanceof Statement.Break jump) {
      return translator.jumps.breakTo(jump.label());
    }
    if (statement instanceof Statement.Continue jump) {
      return translator.jumps.continueTo(jump.label());
    }
    if (statement instanceof Statement.Throw thrown) {
      return new ThrowNode(expression(thrown.value()));
    }
    if (statement instanceof Statement.ClassDeclaration declaration) {
      return effect(
          translator.names.initialize(
              declaration.binding(),
              translator.classes.translate(declaration.definition(), "default", null)));
    }
    if (statement instanceof Statement.FunctionDeclaration declaration
        && translator.scopes.hoistsToVar(declaration)) {
      Binding inBlock = Objects.requireNonNull(translator.scope.get(declaration.binding()));
      return effect(
          translator.names.assignHoisted(
              declaration.binding(), translator.variables.readStorage(inBlock, null)));
    }
    if (statement instanceof Statement.Labelled labelled) {
      return labelled(labelled);
    }
    if (statement instanceof Statement.If branch) {
      StatementNode chain = translator.chains.branches(branch);
      return completing(
          chain != null
              ? chain
              : when(
                  translator.expressions.condition(branch.test()),
                  nested(branch.consequent()),
                  alternateOf(branch)));
    }
    if (statement instanceof Statement.Try attempt) {
      return completing(tryStatement(attempt));
    }
    if (statement instanceof Statement.With with) {
      return completing(with(with));
    }
    if (Loops.isLoop(statement) || statement instanceof Statement.Switch) {
      return breakable(statement, List.of());
    }
    if (statement instanceof Statement.Empty
        || statement instanceof Statement.Debugger
        || statement instanceof Statement.FunctionDeclaration) {
      return block();
    }
    throw new IllegalArgumentException("No translation of " + statement.getClass());
  }

  ExpressionNode returnValue(Statement.Return exit) {
    Expression value = exit.value();
    if (value == null) {
      return undefined();
    }
    return translator.suspensions.isAsyncGenerator()
        ? translator.suspensions.await(expression(value))
        : expression(value);
  }

  /** In a script or an eval, such a statement's value is undefined unless its body gives one. */
  private StatementNode completing(StatementNode node) {
    Local completion = translator.completion;
    return completion == null ? node : block(effect(write(completion, undefined())), node);
  }

  private StatementNode declaration(Statement.Declaration declaration) {
    Statement.DeclarationKind kind = declaration.kind();
    List<StatementNode> nodes = new ArrayList<>();
    for (Pattern.Element declarator : declaration.declarators()) {
      Pattern target = Objects.requireNonNull(declarator.target());
      Expression initializer = declarator.initializer();
      translator.count(declarator, nodes);
      if (initializer != null && Disposals.isUsing(kind)) {
        String name = ((Expression.Identifier) target).name();
        nodes.add(
            effect(
                translator.names.initialize(
                    name,
                    translator.disposals.register(
                        translator.expressions.named(initializer, name), kind))));
      } else if (initializer != null) {
        nodes.add(
            effect(
                translator.patterns.declare(
                    target,
                    initializer,
                    kind == Statement.DeclarationKind.VAR
                        ? Patterns.Mode.ASSIGN
                        : Patterns.Mode.INITIALIZE)));
      } else if (kind != Statement.DeclarationKind.VAR) {
        nodes.add(effect(declareUndefined(((Expression.Identifier) target).name())));
      }
    }
    return block(nodes, NO_SLOTS);
  }

  private ExpressionNode declareUndefined(String name) {
    Binding binding = translator.scope.get(name);
    return binding == null || binding.isCaptured()
        ? translator.names.initialize(name, undefined())
        : new ResetLocalNode(translator.variables.localOf(binding), false);
  }

  private StatementNode labelled(Statement.Labelled first) {
    List<String> labels = new ArrayList<>();
    Statement body = first;
    while (body instanceof Statement.Labelled labelled) {
      labels.add(labelled.label());
      body = labelled.body();
    }
    if (Loops.isLoop(body) || body instanceof Statement.Switch) {
      return breakable(body, labels);
    }
    return translator.jumps.enter(labels, body).leave(translate(body));
  }

  private StatementNode breakable(Statement statement, List<String> labels) {
    Jumps.Target target = translator.jumps.enter(labels, statement);
    return completing(
        target.leave(
            statement instanceof Statement.Switch choice
                ? switchStatement(choice)
                : translator.loops.translate(statement, target)));
  }

  private StatementNode switchStatement(Statement.Switch choice) {
    Local discriminant = translator.newLocal();
    StatementNode evaluate = effect(write(discriminant, expression(choice.discriminant())));
    Variables.OpenScope open = translator.variables.open(translator.scopes.find(choice));
    @Nullable ExpressionNode[] tests = new ExpressionNode[choice.cases().size()];
    StatementNode[] clauses = new StatementNode[tests.length];
    int[] labels = intLabels(choice);
    int defaultClause = -1;
    for (int i = 0; i < tests.length; i++) {
      Statement.Case clause = choice.cases().get(i);
      defaultClause = clause.test() == null ? i : defaultClause;
      tests[i] =
          clause.test() == null || labels != null
              ? null
              : step(
                  RelationsFactory.EqualNodeGen.create(
                      true, read(discriminant), expression(clause.test())));
      List<StatementNode> body = new ArrayList<>();
      int mark = translator.mark();
      translator.count(clause, body);
      addAll(clause.body(), body);
      clauses[i] = step(block(body, translator.release(mark)));
    }
    open.body()
        .add(
            labels == null
                ? new SwitchNode(tests, clauses)
                : new SwitchNode(read(discriminant), labels, defaultClause, clauses));
    return block(evaluate, translator.variables.close(open));
  }

  /** Null unless every case is an int literal. */
  private int @Nullable [] intLabels(Statement.Switch choice) {
    int[] labels = new int[choice.cases().size()];
    for (int i = 0; i < labels.length; i++) {
      Expression test = choice.cases().get(i).test();
      if (test instanceof Expression.NumberLiteral number && Numbers.isInt(number.value())) {
        labels[i] = (int) number.value();
      } else if (test != null) {
        return null;
      }
    }
    return translator.unit.shared.fastPaths() ? labels : null;
  }

  private StatementNode with(Statement.With with) {
    Local object = translator.newLocal();
    StatementNode evaluate =
        effect(
            write(object, runtime(in -> Conversions.toObject(in[0]), expression(with.object()))));
    Scope scope = translator.scopes.of(with);
    Variables.OpenScope open = translator.variables.open(scope);
    open.body()
        .add(
            effect(
                translator.variables.initialize(
                    Objects.requireNonNull(scope.get(Binding.WITH_OBJECT)), read(object))));
    open.body().add(translate(with.body()));
    return block(evaluate, translator.variables.close(open));
  }

  private StatementNode tryStatement(Statement.Try attempt) {
    StatementNode node = translate(attempt.block());
    Statement.Catch handler = attempt.handler();
    if (handler != null) {
      Variables.OpenScope open = translator.variables.open(translator.scopes.find(handler));
      Local thrown = translator.newLocal();
      if (handler.parameter() != null) {
        open.body()
            .add(
                effect(
                    translator.patterns.bind(
                        handler.parameter(), read(thrown), null, Patterns.Mode.INITIALIZE)));
      }
      open.body().add(completing(translate(handler.body())));
      node = tryCatch(node, thrown, translator.variables.close(open));
    }
    if (attempt.finalizer() == null) {
      return node;
    }
    boolean mayBeReturning = translator.returns();
    StatementNode finalizer = translate(attempt.finalizer());
    if (mayBeReturning) {
      // A return inside the finalizer may yet be cancelled, and then the pending one goes on.
      Local pending = translator.newLocal();
      Local result = translator.result();
      finalizer =
          block(
              effect(write(pending, read(result))),
              finalizer,
              effect(write(result, read(pending))));
    }
    Local completion = translator.completion;
    if (completion != null) {
      Local kept = translator.newLocal();
      finalizer =
          block(
              effect(write(kept, read(completion))),
              completing(finalizer),
              effect(write(completion, read(kept))));
    }
    return tryFinally(node, finalizer);
  }
}
