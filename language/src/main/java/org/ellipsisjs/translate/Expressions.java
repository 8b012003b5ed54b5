package org.ellipsisjs.translate;

import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.runtime.module.Modules;
import org.ellipsisjs.syntax.tree.BinaryOperator;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.ModuleEntries;

/** Hands each kind of expression to the part that translates it. */
final class Expressions extends TranslatorPart {
  Expressions(Translator translator) {
    super(translator);
  }

  ExpressionNode translate(Expression syntax) {
    boolean outer = translator.enter(syntax);
    return leave(syntax, outer, dispatch(syntax));
  }

  /** An expression whose value is not used. */
  ExpressionNode forEffect(Expression syntax) {
    if (syntax instanceof Expression.Update update && !update.prefix()) {
      return translate(
          new Expression.Update(
              update.start(), update.end(), update.increment(), true, update.target()));
    }
    return translate(syntax);
  }

  /** An expression of which only the truth is used. */
  ExpressionNode condition(Expression syntax) {
    if (!(syntax instanceof Expression.Binary binary)
        || (binary.operator() != BinaryOperator.AND && binary.operator() != BinaryOperator.OR)
        || translator.chains.isLong(syntax)) {
      return truthy(translate(syntax));
    }
    boolean outer = translator.enter(syntax);
    ExpressionNode left = condition(binary.left());
    ExpressionNode right = condition(binary.right());
    return leave(
        syntax,
        outer,
        binary.operator() == BinaryOperator.AND
            ? choose(left, right, constant(false))
            : choose(left, constant(true), right));
  }

  /** https://tc39.es/ecma262/#sec-runtime-semantics-namedevaluation, if the syntax takes a name. */
  ExpressionNode named(Expression syntax, String name) {
    if (!isAnonymousFunction(syntax)) {
      return translate(syntax);
    }
    String shown = name.equals(ModuleEntries.DEFAULT_BINDING) ? "default" : name;
    boolean outer = translator.enter(syntax);
    return leave(
        syntax,
        outer,
        syntax instanceof Expression.ClassExpression expression
            ? translator.classes.translate(expression.definition(), shown, null)
            : translator.literals.closure(
                ((Expression.FunctionExpression) syntax).function(), shown, null));
  }

  /** The same, for a key that is in a slot at run time. */
  ExpressionNode named(Expression syntax, Local key) {
    if (!isAnonymousFunction(syntax)) {
      return translate(syntax);
    }
    boolean outer = translator.enter(syntax);
    return leave(
        syntax,
        outer,
        syntax instanceof Expression.ClassExpression expression
            ? translator.classes.translate(expression.definition(), "", key)
            : translator.literals.setName(dispatch(syntax), "", key));
  }

  static boolean isAnonymousFunction(Expression syntax) {
    return (syntax instanceof Expression.FunctionExpression function
            && function.function().name() == null)
        || (syntax instanceof Expression.ClassExpression type && type.definition().name() == null);
  }

  private ExpressionNode leave(Expression syntax, boolean outer, ExpressionNode plain) {
    ExpressionNode node =
        translator.counts == null ? plain : translator.counts.before(syntax, plain);
    translator.leave(outer);
    return step(
        translator.explanations.locatingPatches(syntax, at(syntax.start(), syntax.end(), node)));
  }

  private ExpressionNode dispatch(Expression syntax) {
    if (syntax instanceof Expression.Identifier identifier) {
      return translator.names.read(identifier, true);
    }
    Local evaluated = translator.chains.slotOf(syntax);
    if (evaluated != null) {
      return read(evaluated);
    }
    if (translator.chains.isLong(syntax)) {
      return translator.chains.inSegments(syntax);
    }
    if (syntax instanceof Expression.Member member) {
      return translator.members.read(member);
    }
    if (syntax instanceof Expression.Call call) {
      return translator.invocations.call(call);
    }
    if (syntax instanceof Expression.Binary binary) {
      return atTokenAfter(binary.left(), binary, translator.operators.binary(binary));
    }
    if (syntax instanceof Expression.Assignment assignment) {
      return atTokenAfter(
          assignment.target(), assignment, translator.operators.assignment(assignment));
    }
    if (syntax instanceof Expression.Unary unary) {
      return translator.operators.unary(unary);
    }
    if (syntax instanceof Expression.Update update) {
      return translator.operators.update(update);
    }
    if (syntax instanceof Expression.This) {
      return translator.variables.readThis();
    }
    if (syntax instanceof Expression.Conditional conditional) {
      ExpressionNode chain = translator.chains.conditionals(conditional);
      return chain != null
          ? chain
          : choose(
              condition(conditional.test()),
              translate(conditional.consequent()),
              translate(conditional.alternate()));
    }
    if (syntax instanceof Expression.Sequence sequence) {
      return commaOperator(sequence.expressions());
    }
    if (syntax instanceof Expression.New construction) {
      return translator.invocations.construct(construction);
    }
    if (syntax instanceof Expression.OptionalChain chain) {
      return translator.members.optionalChain(chain);
    }
    if (syntax instanceof Expression.TaggedTemplate template) {
      return translator.invocations.taggedTemplate(template);
    }
    if (syntax instanceof Expression.Yield yield) {
      return translator.suspensions.yieldExpression(yield);
    }
    if (syntax instanceof Expression.Await await) {
      return translator.suspensions.await(translate(await.operand()));
    }
    if (syntax instanceof Expression.NewTarget) {
      return translator.variables.readNewTarget();
    }
    if (syntax instanceof Expression.PrivateName name) {
      return translator.names.privateName(name);
    }
    if (syntax instanceof Expression.Supplied supplied) {
      return runtime(unused -> supplied.function().get());
    }
    Source referrer = translator.unit.referrer;
    if (syntax instanceof Expression.ImportMeta) {
      return runtime(unused -> Modules.importMeta(referrer));
    }
    if (syntax instanceof Expression.ImportCall call) {
      Expression options = call.options();
      return runtime(
          in -> Modules.importDynamically(referrer, in[0], in[1]),
          translate(call.specifier()),
          options == null ? undefined() : translate(options));
    }
    return translator.literals.translate(syntax);
  }

  private ExpressionNode commaOperator(List<Expression> parts) {
    List<ExpressionNode> effects = new ArrayList<>();
    for (Expression part : parts.subList(0, parts.size() - 1)) {
      effects.add(forEffect(part));
    }
    return sequence(effects, translate(parts.get(parts.size() - 1)));
  }
}
