package org.ellipsisjs.translate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ellipsisjs.nodes.CacheLimits;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.SourceNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.control.EmbeddedStatementNode;
import org.ellipsisjs.nodes.coroutine.StartCoroutineNode;
import org.ellipsisjs.nodes.function.ConstructorBodyNode;
import org.ellipsisjs.nodes.function.FrameNodes;
import org.ellipsisjs.nodes.function.FunctionBodyNode;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.nodes.variadic.ArgumentList;
import org.ellipsisjs.nodes.variadic.CollectArgumentsNodeGen;
import org.ellipsisjs.nodes.variadic.CollectRestNodeGen;
import org.ellipsisjs.nodes.variadic.ListUseNodes;
import org.ellipsisjs.nodes.variadic.MappedParameters;
import org.ellipsisjs.nodes.variadic.SpreadInvocations;
import org.ellipsisjs.runtime.call.Environment;
import org.ellipsisjs.syntax.scope.Binding;
import org.ellipsisjs.syntax.scope.Scope;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.FunctionKind;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.Statement;
import org.jspecify.annotations.Nullable;

/** A function's prologue and body: https://tc39.es/ecma262/#sec-functiondeclarationinstantiation */
final class Functions extends TranslatorPart {
  private final Scope scope;
  private final Variables variables;
  private final List<StatementNode> nodes = new ArrayList<>();

  /** Where a constructor's root leaves {@code this}, if the body wants it. */
  private @Nullable Local receiver;

  Functions(Translator translator) {
    super(translator);
    this.scope = translator.scope;
    this.variables = translator.variables;
  }

  ExpressionNode translate(FunctionSyntax function) {
    boolean resumable = function.isAsync() || function.isGenerator();
    if (resumable) {
      translator.coroutine();
    }
    prologue(function);
    if (function.isGenerator()) {
      ExpressionNode declarations = new EmbeddedStatementNode(block(nodes, NO_SLOTS));
      nodes.clear();
      ExpressionNode start =
          translator.suspensions.start(
              function.isAsync()
                  ? StartCoroutineNode.Driver.ASYNC_GENERATOR
                  : StartCoroutineNode.Driver.GENERATOR,
              body(function));
      return sequence(declarations, start);
    }
    ExpressionNode body = body(function);
    if (resumable) {
      return translator.suspensions.start(StartCoroutineNode.Driver.ASYNC_FUNCTION, body);
    }
    if (function.kind().isDerivedConstructor()) {
      translator.derivedThis = variables.readThis();
      return new ConstructorBodyNode(ConstructorBodyNode.Kind.DERIVED_CLASS, body, null, null);
    }
    if (function.kind().isClassConstructor()) {
      return new ConstructorBodyNode(ConstructorBodyNode.Kind.BASE_CLASS, body, receiver, null);
    }
    return translator.code.isConstructor()
        ? new ConstructorBodyNode(
            ConstructorBodyNode.Kind.FUNCTION,
            body,
            receiver,
            new FrameNodes.Receiver(function.isStrict()))
        : body;
  }

  private void prologue(FunctionSyntax function) {
    translator.explanations.enter(function, nodes);
    variables.allocate(scope, nodes);
    for (Binding binding : scope.bindings()) {
      if (binding.kind() == Binding.Kind.FUNCTION_NAME
          || (binding.isCaptured() && binding.name().equals(Binding.FUNCTION))) {
        initialize(binding, new FrameNodes.Callee());
      } else if (binding.isCaptured() && binding.name().equals(Binding.NEW_TARGET)) {
        initialize(binding, new FrameNodes.NewTarget());
      } else if (binding.name().equals(Binding.THIS) && !function.kind().isDerivedConstructor()) {
        bindThis(binding, function);
      } else if (binding.kind() == Binding.Kind.ARGUMENTS && !function.hasSimpleParameters()) {
        bindArguments(binding, function);
      }
    }
    bindParameters(function);
    // Simple parameters cannot mention it, and their first values are no assignments to it.
    Binding arguments = scope.get("arguments");
    if (arguments != null
        && arguments.kind() == Binding.Kind.ARGUMENTS
        && function.hasSimpleParameters()) {
      bindArguments(arguments, function);
    }
    if (function.rest() != null) {
      bindRest(function.rest(), function.parameters().size());
    }
    Scope body = scope.body();
    if (body != scope) {
      variables.allocate(body, nodes);
      for (Binding variable : body.bindings()) {
        Binding outer = variable.kind() == Binding.Kind.VAR ? scope.get(variable.name()) : null;
        if (outer != null && outer.kind() != Binding.Kind.FUNCTION_NAME) {
          initialize(variable, variables.read(outer, Integer.MAX_VALUE));
        }
      }
    }
    variables.instantiateFunctions(body, nodes);
  }

  private void bindParameters(FunctionSyntax function) {
    List<Pattern.Element> parameters = function.parameters();
    // A slot is dearer to set up than the array is to read, but cheaper for many reads.
    boolean copies =
        function.end() - function.start() > CacheLimits.SHORT_FUNCTION_LENGTH
            || scope.body() != scope;
    for (int i = 0; i < parameters.size(); i++) {
      Binding plain =
          !copies && parameters.get(i).target() instanceof Expression.Identifier name
              ? scope.get(name.name())
              : null;
      if (plain != null && isLocalAndNeverReassigned(plain)) {
        variables.leaveInArguments(plain, i);
      } else {
        nodes.add(
            effect(
                translator.patterns.bind(
                    parameters.get(i), variables.argument(i), Patterns.Mode.INITIALIZE)));
      }
    }
  }

  private void initialize(Binding binding, ExpressionNode value) {
    nodes.add(effect(variables.initialize(binding, value)));
  }

  private void bindThis(Binding binding, FunctionSyntax function) {
    if (!translator.code.isConstructor()) {
      initialize(binding, new FrameNodes.Receiver(function.isStrict()));
    } else if (binding.isCaptured()) {
      receiver = translator.newLocal();
      initialize(binding, read(receiver));
    } else {
      receiver = variables.localOf(binding);
    }
  }

  private void bindRest(Pattern rest, int skipped) {
    Binding binding =
        rest instanceof Expression.Identifier identifier ? scope.get(identifier.name()) : null;
    boolean lazy =
        binding != null && isLocalAndNeverReassigned(binding) && translator.unit.shared.fastPaths();
    ArgumentList list =
        new ArgumentList(
            lazy && binding != null ? variables.localOf(binding) : translator.newLocal(),
            true,
            skipped,
            translator.knownCount);
    if (lazy && binding != null) {
      variables.makeLazy(
          binding, new Variables.LazyList(list, () -> CollectRestNodeGen.create(list)));
    } else {
      nodes.add(
          effect(
              translator.patterns.bind(
                  rest,
                  translator.explanations.eager(binding, CollectRestNodeGen.create(list)),
                  null,
                  Patterns.Mode.INITIALIZE)));
    }
  }

  /** Whether only this function sees the binding, and it always has the same value. */
  private static boolean isLocalAndNeverReassigned(Binding binding) {
    return !binding.isCaptured() && !binding.isAssigned();
  }

  private void bindArguments(Binding binding, FunctionSyntax function) {
    boolean mapped = !function.isStrict() && function.hasSimpleParameters();
    int[] slots = mapped ? mappedSlots(function) : null;
    if (scope.aliasesThroughScope() || !isLocalAndNeverReassigned(binding)) {
      initialize(
          binding,
          translator.explanations.eager(
              binding,
              CollectArgumentsNodeGen.create(
                  slots, scope.aliasesThroughScope() ? variables.environmentOf(scope) : null)));
      return;
    }
    int aliased = mapped && !binding.isOnlyMeasured() ? function.parameters().size() : 0;
    List<Binding> assignable = new ArrayList<>();
    int lastAssigned = aliased - 1;
    while (lastAssigned >= 0 && !parameter(function, lastAssigned).isAssigned()) {
      lastAssigned--;
    }
    for (int i = 0; i <= lastAssigned; i++) {
      assignable.add(parameter(function, i));
    }
    ArgumentList.Aliasing aliasing =
        assignable.isEmpty()
            ? ArgumentList.Aliasing.NONE
            : new ArgumentList.Aliasing(assignable.size(), translator.newLocal().slot());
    ArgumentList list =
        new ArgumentList(variables.localOf(binding), false, 0, translator.knownCount, aliasing);
    Variables.LazyList lazy =
        new Variables.LazyList(
            list,
            () ->
                MappedParameters.collect(
                    list, CollectArgumentsNodeGen.create(slots, null), readAll(assignable)));
    variables.makeLazy(binding, lazy);
    for (int i = 0; i < aliased; i++) {
      variables.mapParameter(parameter(function, i), i, list);
    }
    if (!translator.unit.shared.fastPaths()) {
      nodes.add(effect(translator.explanations.forced(binding, lazy).object()));
    }
  }

  private ExpressionNode[] readAll(List<Binding> parameters) {
    ExpressionNode[] reads = new ExpressionNode[parameters.size()];
    for (int i = 0; i < reads.length; i++) {
      reads[i] = variables.readStorage(parameters.get(i), null);
    }
    return reads;
  }

  /** Of parameters with the same name, only the last is mapped. */
  private int[] mappedSlots(FunctionSyntax function) {
    int[] slots = new int[function.parameters().size()];
    Set<Binding> seen = new HashSet<>();
    for (int i = slots.length - 1; i >= 0; i--) {
      Binding parameter = parameter(function, i);
      slots[i] =
          !seen.add(parameter)
              ? -1
              : scope.aliasesThroughScope()
                  ? Variables.slotOf(parameter)
                  : Environment.FIRST_SLOT + i;
    }
    return slots;
  }

  private Binding parameter(FunctionSyntax function, int index) {
    return Objects.requireNonNull(
        scope.get(
            ((Expression.Identifier)
                    Objects.requireNonNull(function.parameters().get(index).target()))
                .name()));
  }

  private ExpressionNode body(FunctionSyntax function) {
    translator.suspends = scope.suspendsIn(function.start(), function.end());
    List<Statement> statements = function.body();
    ExpressionNode last = undefined();
    translator.count(function, nodes);
    if (function.kind() == FunctionKind.DEFAULT_DERIVED_CONSTRUCTOR) {
      ArgumentList all = new ArgumentList(translator.newLocal(), true, 0, translator.knownCount);
      nodes.add(
          effect(
              translator.invocations.superCall(
                  new SpreadInvocations.Sole("Super constructor", new ListUseNodes.Forward(all)))));
    } else if (!statements.isEmpty()
        && statements.get(statements.size() - 1) instanceof Statement.Return exit
        && !Disposals.hasUsing(statements)) {
      translator.statements.addAll(statements.subList(0, statements.size() - 1), nodes);
      translator.count(exit, nodes);
      last =
          at(
              exit.start(),
              exit.end(),
              function.kind() == FunctionKind.FIELD_INITIALIZER
                  ? fieldValue(Objects.requireNonNull(exit.value()))
                  : translator.statements.returnValue(exit));
      last.addTag(SourceNode.STATEMENT);
      last.setView(translator.view());
    } else {
      translator.statements.addAll(statements, nodes);
    }
    ExpressionNode body =
        new FunctionBodyNode(
            nodes.isEmpty() ? null : step(located(nodes)),
            last,
            translator.returns() ? read(translator.result()) : undefined());
    translator.suspends = false;
    return body;
  }

  /** An anonymous function takes the field's name; a computed one arrives as the argument. */
  private ExpressionNode fieldValue(Expression value) {
    if (!translator.code.name().isEmpty() || !Expressions.isAnonymousFunction(value)) {
      return translator.expressions.named(value, translator.code.name());
    }
    List<ExpressionNode> effects = new ArrayList<>();
    return sequence(
        effects, translator.expressions.named(value, save(effects, new FrameNodes.Argument(0))));
  }
}
