package org.ellipsisjs.syntax.scope;

import java.util.List;
import java.util.function.Consumer;
import org.ellipsisjs.stack.Headroom;
import org.ellipsisjs.syntax.scope.References.Use;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.ArrayLiteral;
import org.ellipsisjs.syntax.tree.Expression.Assignment;
import org.ellipsisjs.syntax.tree.Expression.Await;
import org.ellipsisjs.syntax.tree.Expression.Binary;
import org.ellipsisjs.syntax.tree.Expression.Call;
import org.ellipsisjs.syntax.tree.Expression.ClassExpression;
import org.ellipsisjs.syntax.tree.Expression.Conditional;
import org.ellipsisjs.syntax.tree.Expression.FunctionExpression;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.Expression.ImportCall;
import org.ellipsisjs.syntax.tree.Expression.Member;
import org.ellipsisjs.syntax.tree.Expression.New;
import org.ellipsisjs.syntax.tree.Expression.NewTarget;
import org.ellipsisjs.syntax.tree.Expression.NumberLiteral;
import org.ellipsisjs.syntax.tree.Expression.ObjectLiteral;
import org.ellipsisjs.syntax.tree.Expression.OptionalChain;
import org.ellipsisjs.syntax.tree.Expression.PrivateName;
import org.ellipsisjs.syntax.tree.Expression.Sequence;
import org.ellipsisjs.syntax.tree.Expression.Spread;
import org.ellipsisjs.syntax.tree.Expression.StringLiteral;
import org.ellipsisjs.syntax.tree.Expression.Super;
import org.ellipsisjs.syntax.tree.Expression.TaggedTemplate;
import org.ellipsisjs.syntax.tree.Expression.Template;
import org.ellipsisjs.syntax.tree.Expression.This;
import org.ellipsisjs.syntax.tree.Expression.Unary;
import org.ellipsisjs.syntax.tree.Expression.Update;
import org.ellipsisjs.syntax.tree.Expression.Yield;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.PropertySyntax;
import org.ellipsisjs.syntax.tree.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds the references and suspensions in expressions and patterns. */
final class ExpressionWalker {
  private final ScopeBuilder builder;
  private final References references;
  private int patternExpressionCount;

  final Headroom headroom = new Headroom();

  ExpressionWalker(ScopeBuilder builder, References references) {
    this.builder = builder;
    this.references = references;
  }

  /** How many initializers and computed keys the patterns walked so far have had. */
  int patternExpressionCount() {
    return patternExpressionCount;
  }

  /** Loops along the operand that long chains grow on, so that they need no deep stack. */
  void walk(@Nullable Expression expression) {
    headroom.step();
    Expression next = expression;
    while (next != null) {
      next = step(next);
    }
  }

  private void walkAll(List<Expression> expressions) {
    for (Expression expression : expressions) {
      walk(expression);
    }
  }

  /** Walks all of an expression but for one operand, which it returns. */
  private @Nullable Expression step(Expression expression) {
    Scope scope = builder.current();
    if (expression instanceof Identifier name) {
      references.add(scope, name.name(), Use.READ);
    } else if (expression instanceof Member member) {
      if (!isLengthRead(member) || !(member.object() instanceof Identifier name)) {
        return reference(member);
      }
      references.add(scope, name.name(), Use.MEASURE);
    } else if (expression instanceof Call call) {
      return call(call);
    } else if (expression instanceof Binary binary) {
      walk(binary.right());
      return binary.left();
    } else if (expression instanceof Assignment assignment) {
      assignTo(assignment.target());
      return assignment.value();
    } else if (expression instanceof This) {
      references.addInternal(scope, Binding.THIS);
    } else if (expression instanceof Unary unary) {
      return unary.operator() == UnaryOperator.DELETE
          ? reference(unary.operand())
          : unary.operand();
    } else if (expression instanceof FunctionExpression function) {
      builder.function(function.function(), function.function().name());
    } else if (expression instanceof Conditional conditional) {
      walk(conditional.test());
      walk(conditional.consequent());
      return conditional.alternate();
    } else if (expression instanceof ObjectLiteral object) {
      for (PropertySyntax property : object.properties()) {
        walk(property.key());
        walk(property.value());
      }
    } else if (expression instanceof ArrayLiteral array) {
      walkAll(array.elements());
    } else if (!(expression instanceof StringLiteral || expression instanceof NumberLiteral)) {
      return uncommonStep(expression, scope);
    }
    return null;
  }

  private @Nullable Expression uncommonStep(Expression expression, Scope scope) {
    if (expression instanceof Update update) {
      assignTo(update.target());
    } else if (expression instanceof New construction) {
      walkAll(construction.arguments());
      return construction.callee();
    } else if (expression instanceof Sequence sequence) {
      walkAll(sequence.expressions());
    } else if (expression instanceof Spread spread) {
      return spread.operand();
    } else if (expression instanceof Template template) {
      walkAll(template.substitutions());
    } else if (expression instanceof TaggedTemplate template) {
      walkAll(template.substitutions());
      return reference(template.tag());
    } else if (expression instanceof OptionalChain chain) {
      return reference(chain.chain());
    } else if (expression instanceof ClassExpression definition) {
      builder.classDefinition(definition.definition());
    } else if (expression instanceof Await await) {
      scope.owner().addSuspension(await.start());
      return await.operand();
    } else if (expression instanceof Yield yielded) {
      scope.owner().addSuspension(yielded.start());
      return yielded.operand();
    } else if (expression instanceof PrivateName name) {
      references.addPrivate(scope, name);
    } else if (expression instanceof Super) {
      references.addInternal(scope, Binding.THIS);
      references.addInternal(scope, Binding.FUNCTION);
    } else if (expression instanceof NewTarget) {
      references.addInternal(scope, Binding.NEW_TARGET);
    } else if (expression instanceof ImportCall call) {
      walk(call.options());
      return call.specifier();
    }
    return null;
  }

  private static boolean isLengthRead(Member member) {
    return !member.computed()
        && !member.optional()
        && member.key() instanceof StringLiteral key
        && key.value().equals("length");
  }

  /** Steps into an operand whose base object matters too: a callee, a target, a deleted member. */
  private Expression reference(Expression operand) {
    if (operand instanceof Member member) {
      if (!(member.key() instanceof StringLiteral)) {
        walk(member.key());
      }
      return member.object();
    }
    return operand;
  }

  private Expression call(Call call) {
    if (call.callee() instanceof Super) {
      references.addInternal(builder.current(), Binding.NEW_TARGET);
    } else if (!call.optional()
        && call.callee() instanceof Identifier name
        && name.name().equals("eval")) {
      references.addDirectEval(builder.current());
    }
    walkAll(call.arguments());
    return reference(call.callee());
  }

  void assignTo(@Nullable Pattern target) {
    pattern(target, name -> references.add(builder.current(), name.name(), Use.WRITE));
  }

  /** Walks the expressions in a pattern, and hands each name that it binds to {@code bound}. */
  void pattern(@Nullable Pattern pattern, Consumer<Identifier> bound) {
    headroom.step();
    if (pattern instanceof Identifier name) {
      bound.accept(name);
    } else if (pattern instanceof Expression target) {
      walk(reference(target));
    } else if (pattern instanceof Pattern.ArrayPattern array) {
      for (Pattern.Element element : array.elements()) {
        element(element, bound);
      }
      pattern(array.rest(), bound);
    } else if (pattern instanceof Pattern.ObjectPattern object) {
      for (Pattern.Entry entry : object.entries()) {
        if (entry.computed()) {
          patternExpressionCount++;
          walk(entry.key());
        }
        element(entry.element(), bound);
      }
      pattern(object.rest(), bound);
    }
  }

  void element(Pattern.Element element, Consumer<Identifier> bound) {
    pattern(element.target(), bound);
    if (element.initializer() != null) {
      patternExpressionCount++;
      walk(element.initializer());
    }
  }
}
