package org.ellipsisjs.translate;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.control.ShortCircuitNode;
import org.ellipsisjs.nodes.operator.ArithmeticFactory;
import org.ellipsisjs.nodes.operator.BitwiseFactory;
import org.ellipsisjs.nodes.operator.CoercionsFactory;
import org.ellipsisjs.nodes.operator.RelationsFactory;
import org.ellipsisjs.nodes.operator.UnaryConditions;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.operation.Comparisons;
import org.ellipsisjs.runtime.operation.NumericOperator;
import org.ellipsisjs.runtime.operation.PrivateElements;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.PrivateName;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.syntax.tree.BinaryOperator;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Unary, binary, update and assignment operators. */
final class Operators extends TranslatorPart {
  /** So few ints add up to the same in a long as in a double. */
  private static final int MOST_WIDE_TERMS = 1 << 10;

  Operators(Translator translator) {
    super(translator);
  }

  ExpressionNode unary(Expression.Unary unary) {
    Expression operand = unary.operand();
    return switch (unary.operator()) {
      case NOT -> not(translator.expressions.condition(operand));
      case VOID ->
          operand instanceof Expression.NumberLiteral
              ? undefined()
              : sequence(expression(operand), undefined());
      case TYPEOF -> CoercionsFactory.TypeOfNodeGen.create(typeofOperand(operand));
      case PLUS -> CoercionsFactory.ToNumberNodeGen.create(false, expression(operand));
      case MINUS ->
          operand instanceof Expression.NumberLiteral number
              ? constant(Numbers.of(-number.value()))
              : ArithmeticFactory.NegateNodeGen.create(expression(operand));
      case BITWISE_NOT -> BitwiseFactory.NotNodeGen.create(expression(operand));
      case DELETE ->
          operand instanceof Expression.Identifier identifier
              ? translator.names.delete(identifier)
              : translator.members.delete(operand);
    };
  }

  private ExpressionNode typeofOperand(Expression operand) {
    return operand instanceof Expression.Identifier identifier
        ? translator.names.read(identifier, false)
        : expression(operand);
  }

  ExpressionNode binary(Expression.Binary binary) {
    BinaryOperator operator = binary.operator();
    Expression left = binary.left();
    Expression right = binary.right();
    if (operator == BinaryOperator.NOT_EQUAL || operator == BinaryOperator.STRICT_NOT_EQUAL) {
      return not(equality(left, right, operator == BinaryOperator.STRICT_NOT_EQUAL));
    }
    if (operator == BinaryOperator.EQUAL || operator == BinaryOperator.STRICT_EQUAL) {
      return equality(left, right, operator == BinaryOperator.STRICT_EQUAL);
    }
    if (left instanceof Expression.PrivateName) {
      return runtime(
          in -> PrivateElements.has(in[1], (PrivateName) in[0]),
          expression(left),
          expression(right));
    }
    if (operator == BinaryOperator.BITWISE_OR
        && right instanceof Expression.NumberLiteral zero
        && zero.value() == 0
        && isSum(left)
        && !translator.suspends) {
      return truncatedSum((Expression.Binary) left, true);
    }
    if (isBitwise(operator) && !translator.suspends) {
      return apply(operator, truncated(left), truncated(right));
    }
    return apply(operator, expression(left), expression(right));
  }

  private static boolean isBitwise(BinaryOperator operator) {
    return switch (operator) {
      case BITWISE_AND,
          BITWISE_OR,
          BITWISE_XOR,
          LEFT_SHIFT,
          SIGNED_RIGHT_SHIFT,
          UNSIGNED_RIGHT_SHIFT ->
          true;
      default -> false;
    };
  }

  private ExpressionNode truncated(Expression operand) {
    return isSum(operand) ? truncatedSum((Expression.Binary) operand, false) : expression(operand);
  }

  private ExpressionNode truncatedSum(Expression.Binary sum, boolean orZero) {
    return BitwiseFactory.TruncatedSumNodeGen.create(
        sum.operator() == BinaryOperator.SUBTRACT,
        orZero,
        wideSum(sum.left(), MOST_WIDE_TERMS),
        expression(sum.right()));
  }

  private boolean isSum(Expression syntax) {
    return syntax instanceof Expression.Binary sum
        && translator.chains.slotOf(sum) == null
        && !translator.chains.isLong(sum)
        && (sum.operator() == BinaryOperator.ADD || sum.operator() == BinaryOperator.SUBTRACT);
  }

  private ExpressionNode wideSum(Expression syntax, int termsLeft) {
    if (termsLeft > 0 && isSum(syntax) && syntax instanceof Expression.Binary sum) {
      return BitwiseFactory.WideSumNodeGen.create(
          sum.operator() == BinaryOperator.SUBTRACT,
          wideSum(sum.left(), termsLeft - 1),
          expression(sum.right()));
    }
    return expression(syntax);
  }

  private ExpressionNode equality(Expression left, Expression right, boolean strict) {
    ExpressionNode special = comparisonWithConstant(left, right, strict);
    if (special == null) {
      special = comparisonWithConstant(right, left, strict);
    }
    return special != null
        ? special
        : RelationsFactory.EqualNodeGen.create(strict, expression(left), expression(right));
  }

  private @Nullable ExpressionNode comparisonWithConstant(
      Expression value, Expression constant, boolean strict) {
    boolean isNull = constant instanceof Expression.NullLiteral;
    if (isNull || translator.names.isUndefined(constant)) {
      return strict
          ? is(expression(value), isNull ? Null.INSTANCE : Undefined.INSTANCE)
          : new UnaryConditions.Nullish(expression(value), true);
    }
    if (constant instanceof Expression.StringLiteral type
        && value instanceof Expression.Unary unary
        && unary.operator() == UnaryOperator.TYPEOF) {
      return new UnaryConditions.HasType(
          typeofOperand(unary.operand()), Comparisons.typeNamed(Strings.of(type.value())));
    }
    return null;
  }

  private ExpressionNode apply(BinaryOperator operator, ExpressionNode left, ExpressionNode right) {
    return switch (operator) {
      case ADD -> ArithmeticFactory.AddNodeGen.create(left, right);
      case SUBTRACT -> ArithmeticFactory.SubtractNodeGen.create(left, right);
      case MULTIPLY -> ArithmeticFactory.MultiplyNodeGen.create(left, right);
      case DIVIDE -> ArithmeticFactory.DivideNodeGen.create(left, right);
      case REMAINDER -> ArithmeticFactory.RemainderNodeGen.create(left, right);
      case EXPONENTIATE -> ArithmeticFactory.ExponentiateNodeGen.create(left, right);
      case LEFT_SHIFT ->
          BitwiseFactory.SignedNodeGen.create(NumericOperator.LEFT_SHIFT, left, right);
      case SIGNED_RIGHT_SHIFT ->
          BitwiseFactory.SignedNodeGen.create(NumericOperator.SIGNED_RIGHT_SHIFT, left, right);
      case UNSIGNED_RIGHT_SHIFT -> BitwiseFactory.UnsignedShiftNodeGen.create(left, right);
      case BITWISE_AND -> BitwiseFactory.SignedNodeGen.create(NumericOperator.AND, left, right);
      case BITWISE_OR -> BitwiseFactory.SignedNodeGen.create(NumericOperator.OR, left, right);
      case BITWISE_XOR -> BitwiseFactory.SignedNodeGen.create(NumericOperator.XOR, left, right);
      case LESS -> RelationsFactory.OrderNodeGen.create(true, false, left, right);
      case GREATER -> RelationsFactory.OrderNodeGen.create(false, false, left, right);
      case LESS_OR_EQUAL -> RelationsFactory.OrderNodeGen.create(true, true, left, right);
      case GREATER_OR_EQUAL -> RelationsFactory.OrderNodeGen.create(false, true, left, right);
      case INSTANCEOF -> RelationsFactory.InstanceOfNodeGen.create(left, right);
      case IN -> RelationsFactory.InNodeGen.create(left, right);
      case AND -> new ShortCircuitNode(ShortCircuitNode.Keeps.FALSY, left, right);
      case OR -> new ShortCircuitNode(ShortCircuitNode.Keeps.TRUTHY, left, right);
      case COALESCE -> new ShortCircuitNode(ShortCircuitNode.Keeps.NOT_NULLISH, left, right);
      case EQUAL, NOT_EQUAL, STRICT_EQUAL, STRICT_NOT_EQUAL ->
          throw new IllegalArgumentException(operator.name());
    };
  }

  ExpressionNode update(Expression.Update update) {
    List<ExpressionNode> effects = new ArrayList<>();
    Reference target = translator.patterns.reference(update.target(), effects, true);
    int step = update.increment() ? 1 : -1;
    if (update.prefix()) {
      return sequence(
          effects, target.put(ArithmeticFactory.IncrementNodeGen.create(step, target.get())));
    }
    Local old = save(effects, CoercionsFactory.ToNumberNodeGen.create(true, target.get()));
    effects.add(target.put(ArithmeticFactory.IncrementNodeGen.create(step, read(old))));
    return sequence(effects, read(old));
  }

  ExpressionNode assignment(Expression.Assignment assignment) {
    Pattern pattern = assignment.target();
    BinaryOperator operator = assignment.operator();
    if (pattern instanceof Pattern.ArrayPattern || pattern instanceof Pattern.ObjectPattern) {
      return translator.patterns.destructuringAssignment(pattern, assignment.value());
    }
    if (operator == null
        && pattern instanceof Expression.Member member
        && !(member.object() instanceof Expression.Super)) {
      return translator.members.assign(member, assignment.value());
    }
    List<ExpressionNode> effects = new ArrayList<>();
    Reference target = translator.patterns.reference(pattern, effects, operator != null);
    boolean logical =
        operator == BinaryOperator.AND
            || operator == BinaryOperator.OR
            || operator == BinaryOperator.COALESCE;
    ExpressionNode value =
        (operator == null || logical)
                && pattern instanceof Expression.Identifier identifier
                && identifier.start() == assignment.start()
            ? translator.expressions.named(assignment.value(), identifier.name())
            : expression(assignment.value());
    if (operator == null) {
      return sequence(effects, target.put(value));
    }
    ExpressionNode current = step(target.get());
    return sequence(
        effects,
        logical
            ? apply(operator, current, target.put(value))
            : target.put(apply(operator, current, value)));
  }
}
