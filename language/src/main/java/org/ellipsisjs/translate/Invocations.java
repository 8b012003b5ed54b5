package org.ellipsisjs.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.SourceNode;
import org.ellipsisjs.nodes.call.CallExpressions;
import org.ellipsisjs.nodes.call.EvalInvocationNode;
import org.ellipsisjs.nodes.call.InvocationNode;
import org.ellipsisjs.nodes.call.PlainInvocationNode;
import org.ellipsisjs.nodes.function.ClassNodes;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.nodes.variadic.IterableSliceNode;
import org.ellipsisjs.nodes.variadic.IterableSliceNodeGen;
import org.ellipsisjs.nodes.variadic.ListNode;
import org.ellipsisjs.nodes.variadic.SpreadInvocations;
import org.ellipsisjs.nodes.variadic.SpreadNode;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.operation.Definitions;
import org.ellipsisjs.runtime.realm.Dialect;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.syntax.scope.Binding;
import org.ellipsisjs.syntax.scope.Scope;
import org.ellipsisjs.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Calls, constructions and their argument lists. */
final class Invocations extends TranslatorPart {
  /** A callee, and what reads its {@code this} once it has been evaluated. */
  private record Callee(ExpressionNode function, @Nullable ExpressionNode receiver) {}

  Invocations(Translator translator) {
    super(translator);
  }

  ExpressionNode call(Expression.Call call) {
    Expression target = call.callee();
    noteCallback(target);
    ExpressionNode node;
    if (target instanceof Expression.Super) {
      node = superCall(invocation("Super constructor", call.arguments()));
    } else if (target instanceof Expression.Member member
        && isPlainMethod(member)
        && translator.members.readerOf(member, Dialect.Use.CALL) == null
        && !call.optional()
        && !translator.suspends) {
      ExpressionNode object = translator.members.objectOf(member);
      node =
          new CallExpressions.MethodCall(
              object,
              GetPropertyNode.createForCall(
                  Objects.requireNonNull(MemberExpressions.constantName(member)),
                  translator.unit.dialect),
              methodInvocation(member, call));
    } else {
      Callee callee = callee(target);
      ExpressionNode function =
          call.optional() ? translator.members.exitIfNullish(callee.function) : callee.function;
      boolean mayBeEval =
          target instanceof Expression.Identifier name
              && name.name().equals("eval")
              && !call.optional();
      node =
          new CallExpressions.Call(
              step(function),
              callee.receiver,
              mayBeEval
                  ? eval(call.arguments())
                  : invocation(SourceText.of(target), call.arguments()));
    }
    node.addTag(SourceNode.CALL);
    return at(
        target instanceof Expression.Member member && !member.computed()
            ? member.key().start()
            : call.start(),
        call.end(),
        node);
  }

  /** Tells the function's code of {@code parameter(...)} and {@code parameter.call(...)}. */
  private void noteCallback(Expression target) {
    Expression called =
        target instanceof Expression.Member member
                && member.key() instanceof Expression.StringLiteral key
                && key.value().equals("call")
            ? member.object()
            : target;
    Binding binding =
        called instanceof Expression.Identifier name
            ? translator.scope.owner().get(name.name())
            : null;
    if (binding != null
        && binding.kind() == Binding.Kind.PARAMETER
        && translator.code instanceof ClosureCode code) {
      code.noteCallback();
    }
  }

  private static boolean isPlainMethod(Expression.Member member) {
    return MemberExpressions.constantName(member) != null
        && !(member.object() instanceof Expression.Super);
  }

  private Callee callee(Expression syntax) {
    List<ExpressionNode> effects = new ArrayList<>();
    if (syntax instanceof Expression.OptionalChain chain
        && chain.chain() instanceof Expression.Member) {
      Local receiver = translator.newLocal();
      return new Callee(
          translator.members.inChain(
              Undefined.INSTANCE,
              () -> {
                Callee inner = callee(chain.chain());
                Local function = save(effects, inner.function);
                effects.add(write(receiver, Objects.requireNonNull(inner.receiver)));
                return sequence(effects, read(function));
              }),
          read(receiver));
    }
    Reference reference =
        syntax instanceof Expression.Member member
            ? translator.members.reference(member, effects, false)
            : syntax instanceof Expression.Identifier identifier
                ? translator.names.reference(identifier, effects, true)
                : null;
    return reference == null
        ? new Callee(expression(syntax), null)
        : new Callee(sequence(effects, reference.getForCall()), reference.receiver());
  }

  /** Recognises the two idioms that hand {@code arguments} to a built-in. */
  private InvocationNode methodInvocation(Expression.Member method, Expression.Call call) {
    List<Expression> arguments = call.arguments();
    String text = SourceText.of(method);
    String name = ((Expression.StringLiteral) method.key()).value();
    if (name.equals("apply")
        && arguments.size() == 2
        && !(arguments.get(0) instanceof Expression.Spread)) {
      Variables.LazyList lazy = translator.names.lazyList(arguments.get(1));
      if (lazy != null) {
        return new SpreadInvocations.Apply(
            text, expression(arguments.get(0)), lazy.list(), lazy.object());
      }
    }
    InvocationNode general = invocation(text, arguments);
    Variables.LazyList lazy =
        name.equals("call") && !arguments.isEmpty()
            ? translator.names.lazyList(arguments.get(0))
            : null;
    int start = lazy == null || lazy.list().isRest() ? -1 : constantStart(arguments);
    if (lazy == null || start < 0) {
      return general;
    }
    return translator.explanations.copying(
        call, lazy.list(), new SpreadInvocations.SliceOfArguments(lazy.list(), start, general));
  }

  private static int constantStart(List<Expression> arguments) {
    if (arguments.size() != 2) {
      return arguments.size() == 1 ? 0 : -1;
    }
    return arguments.get(1) instanceof Expression.NumberLiteral start
            && start.value() <= Short.MAX_VALUE
        ? (int) start.value()
        : -1;
  }

  private InvocationNode eval(List<Expression> arguments) {
    TranslationUnit unit = translator.unit;
    Scope scope = translator.scope;
    return new EvalInvocationNode(
        list(arguments),
        translator.variables.environment(),
        (text, environment) ->
            TranslationUnit.evaluate(unit.shared, text, unit.referrer, scope, environment));
  }

  ExpressionNode construct(Expression.New construction) {
    ExpressionNode node =
        new CallExpressions.Construct(
            expression(construction.callee()),
            null,
            invocation(SourceText.of(construction.callee()), construction.arguments()));
    node.addTag(SourceNode.CALL);
    return node;
  }

  /** https://tc39.es/ecma262/#sec-super-keyword-runtime-semantics-evaluation */
  ExpressionNode superCall(InvocationNode arguments) {
    Variables variables = translator.variables;
    Binding self =
        Objects.requireNonNull(
            Objects.requireNonNull(translator.scope.thisScope()).get(Binding.THIS));
    List<ExpressionNode> effects = new ArrayList<>();
    ExpressionNode parent = step(new ClassNodes.SuperBase(variables.readActiveFunction(), false));
    Local instance =
        save(effects, new CallExpressions.Construct(parent, variables.readNewTarget(), arguments));
    effects.add(
        choose(
            is(variables.readStorage(self, null), Undefined.INSTANCE),
            variables.initialize(self, read(instance)),
            throwing(
                Intrinsic.REFERENCE_ERROR_PROTOTYPE, "Super constructor may only be called once")));
    return sequence(
        effects, new ClassNodes.InitializeDerived(read(instance), variables.readActiveFunction()));
  }

  ExpressionNode taggedTemplate(Expression.TaggedTemplate template) {
    Callee callee = callee(template.tag());
    Object[] cooked = new Object[template.strings().size()];
    Object[] raw = new Object[cooked.length];
    for (int i = 0; i < cooked.length; i++) {
      Expression.TemplateString string = template.strings().get(i);
      cooked[i] = string.cooked() == null ? Undefined.INSTANCE : Strings.of(string.cooked());
      raw[i] = Strings.of(string.raw());
    }
    Object site = translator.unit.identityOf(template);
    ExpressionNode[] arguments = new ExpressionNode[cooked.length];
    arguments[0] =
        runtime(
            unused ->
                Realm.current()
                    .state(
                        site, JsArray.class, () -> Definitions.createTemplateObject(cooked, raw)));
    for (int i = 1; i < arguments.length; i++) {
      arguments[i] = expression(template.substitutions().get(i - 1));
    }
    return new CallExpressions.Call(
        step(callee.function),
        callee.receiver,
        new PlainInvocationNode(SourceText.of(template.tag()), arguments));
  }

  private InvocationNode invocation(String calleeText, List<Expression> arguments) {
    for (Expression argument : arguments) {
      if (argument instanceof Expression.Spread spread) {
        return arguments.size() == 1
            ? new SpreadInvocations.Sole(calleeText, spread(spread))
            : new SpreadInvocations.Mixed(calleeText, list(arguments));
      }
    }
    ExpressionNode[] nodes = new ExpressionNode[arguments.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = expression(arguments.get(i));
    }
    return new PlainInvocationNode(calleeText, nodes);
  }

  /** The parts of an argument list or an array literal. */
  ListNode list(List<Expression> elements) {
    @Nullable ExpressionNode[] parts = new ExpressionNode[elements.size()];
    boolean[] isSpread = new boolean[parts.length];
    for (int i = 0; i < parts.length; i++) {
      Expression element = elements.get(i);
      isSpread[i] = element instanceof Expression.Spread;
      parts[i] =
          element instanceof Expression.Spread spread
              ? spread(spread)
              : element instanceof Expression.Elision ? null : expression(element);
    }
    boolean codeFollows = false;
    for (int i = parts.length - 1; i >= 0; i--) {
      ExpressionNode part = parts[i];
      if (part instanceof SpreadNode spread && codeFollows) {
        spread.takeSnapshots();
        parts[i] = step(spread);
      }
      codeFollows |= part != null && !part.isPure();
    }
    return new ListNode(parts, isSpread);
  }

  private ExpressionNode spread(Expression.Spread spread) {
    Variables.LazyList lazy = translator.names.lazyList(spread.operand());
    IterableSliceNode iterate =
        IterableSliceNodeGen.create(SourceText.ofIterable(spread.operand()));
    return at(
        spread.start(),
        spread.end(),
        translator.explanations.spread(
            spread, expression(spread.operand()), lazy == null ? null : lazy.list(), iterate));
  }
}
