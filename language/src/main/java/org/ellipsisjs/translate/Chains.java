package org.ellipsisjs.translate;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.control.EmbeddedStatementNode;
import org.ellipsisjs.nodes.control.IfChainNode;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Statement;
import org.jspecify.annotations.Nullable;

/**
 * The very long chains of generated code: sums, calls, members, conditionals and {@code else if}s.
 * As nested nodes they would take a Java frame for each link, to translate and to run.
 */
final class Chains extends TranslatorPart {
  /** How many links may nest. */
  static final int SEGMENT = 32;

  /** The first operands that an earlier segment has left in a slot. */
  private final IdentityHashMap<Expression, Local> evaluated = new IdentityHashMap<>(0);

  Chains(Translator translator) {
    super(translator);
  }

  @Nullable Local slotOf(Expression syntax) {
    return evaluated.isEmpty() ? null : evaluated.get(syntax);
  }

  boolean isLong(Expression syntax) {
    int links = 0;
    for (Expression at = syntax; at != null && links <= 2 * SEGMENT; at = firstOperand(at)) {
      links++;
    }
    return links > 2 * SEGMENT;
  }

  /** What is evaluated before anything else in this expression, and only for its value. */
  private @Nullable Expression firstOperand(Expression syntax) {
    if (slotOf(syntax) != null) {
      return null;
    } else if (syntax instanceof Expression.Binary binary) {
      return binary.left();
    } else if (syntax instanceof Expression.Member member) {
      return member.optional() ? null : member.object();
    } else if (syntax instanceof Expression.Call call && !call.optional()) {
      return call.callee() instanceof Expression.Member method
          ? firstOperand(method)
          : call.callee();
    }
    return null;
  }

  /** Evaluates a long chain from its innermost segment out, each into the same slot. */
  ExpressionNode inSegments(Expression chain) {
    List<Expression> links = new ArrayList<>();
    for (Expression at = chain; at != null; at = firstOperand(at)) {
      links.add(at);
    }
    Local slot = translator.newLocal();
    List<ExpressionNode> effects = new ArrayList<>();
    for (int i = links.size() - SEGMENT; i > 0; i -= SEGMENT) {
      effects.add(write(slot, expression(links.get(i))));
      evaluated.put(links.get(i), slot);
    }
    ExpressionNode last = expression(chain);
    links.forEach(evaluated::remove);
    return sequence(effects, last);
  }

  /** Null unless the conditional has a long chain of others as its alternate. */
  @Nullable ExpressionNode conditionals(Expression.Conditional first) {
    List<Expression.Conditional> links = new ArrayList<>();
    Expression rest = first;
    while (rest instanceof Expression.Conditional link) {
      links.add(link);
      rest = link.alternate();
    }
    if (links.size() <= SEGMENT) {
      return null;
    }
    Local result = translator.newLocal();
    ExpressionNode[] conditions = new ExpressionNode[links.size()];
    StatementNode[] bodies = new StatementNode[links.size()];
    for (int i = 0; i < bodies.length; i++) {
      conditions[i] = step(truthy(translator.expressions.condition(links.get(i).test())));
      bodies[i] = effect(write(result, expression(links.get(i).consequent())));
    }
    StatementNode otherwise = effect(write(result, expression(rest)));
    return sequence(
        new EmbeddedStatementNode(new IfChainNode(conditions, bodies, otherwise)), read(result));
  }

  /** Null unless the statement has a long chain of {@code else if}s. */
  @Nullable StatementNode branches(Statement.If first) {
    List<Statement.If> links = new ArrayList<>();
    Statement rest = first;
    while (rest instanceof Statement.If link) {
      links.add(link);
      rest = link.alternate();
    }
    if (links.size() <= SEGMENT) {
      return null;
    }
    ExpressionNode[] conditions = new ExpressionNode[links.size()];
    StatementNode[] bodies = new StatementNode[links.size()];
    for (int i = 0; i < bodies.length; i++) {
      conditions[i] = step(truthy(translator.expressions.condition(links.get(i).test())));
      bodies[i] = translator.statements.nested(links.get(i).consequent());
    }
    StatementNode otherwise = translator.statements.alternateOf(links.get(bodies.length - 1));
    return new IfChainNode(conditions, bodies, otherwise == null ? block() : otherwise);
  }
}
