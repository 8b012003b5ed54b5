package org.ellipsisjs.typescript.grammar;

import java.util.Map;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.stack.Headroom;
import org.ellipsisjs.syntax.tree.BinaryOperator;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.Expression.StringLiteral;
import org.ellipsisjs.syntax.tree.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Works out the value of an enum's member from literals and from the members before it. */
record EnumConstants(String enumName, Map<String, Object> members, Headroom headroom) {
  /** Members may double a string at each step, so a longer one is left to the running program. */
  private static final int LONGEST = 1 << 12;

  /** A {@code Double} or a {@code String}; null if it takes more than that. */
  @Nullable Object valueOf(Expression expression) {
    headroom.step();
    if (expression instanceof Expression.NumberLiteral number) {
      return number.value();
    } else if (expression instanceof StringLiteral text) {
      return text.value();
    } else if (expression instanceof Identifier name) {
      return members.get(name.name());
    } else if (expression instanceof Expression.Member member) {
      return member.object() instanceof Identifier name
              && name.name().equals(enumName)
              && member.key() instanceof StringLiteral key
          ? members.get(key.value())
          : null;
    } else if (expression instanceof Expression.Template template) {
      return template.substitutions().isEmpty() ? template.strings().get(0) : null;
    } else if (expression instanceof Expression.Unary unary) {
      return valueOf(unary.operand()) instanceof Double operand
          ? apply(unary.operator(), operand)
          : null;
    }
    return expression instanceof Expression.Binary binary ? valueOf(binary) : null;
  }

  private @Nullable Object valueOf(Expression.Binary binary) {
    Object left = valueOf(binary.left());
    Object right = left == null ? null : valueOf(binary.right());
    if (left instanceof Double a && right instanceof Double b) {
      return apply(binary.operator(), a, b);
    }
    return binary.operator() == BinaryOperator.ADD
            && left instanceof String a
            && right instanceof String b
            && a.length() + b.length() < LONGEST
        ? a + b
        : null;
  }

  private static @Nullable Double apply(UnaryOperator operator, double operand) {
    return switch (operator) {
      case PLUS -> operand;
      case MINUS -> -operand;
      case BITWISE_NOT -> (double) ~bits(operand);
      default -> null;
    };
  }

  private static @Nullable Double apply(BinaryOperator operator, double a, double b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case EXPONENTIATE -> Math.pow(a, b);
      case BITWISE_AND -> (double) (bits(a) & bits(b));
      case BITWISE_OR -> (double) (bits(a) | bits(b));
      case BITWISE_XOR -> (double) (bits(a) ^ bits(b));
      case LEFT_SHIFT -> (double) (bits(a) << bits(b));
      case SIGNED_RIGHT_SHIFT -> (double) (bits(a) >> bits(b));
      case UNSIGNED_RIGHT_SHIFT -> (double) Integer.toUnsignedLong(bits(a) >>> bits(b));
      default -> null;
    };
  }

  private static int bits(double number) {
    return Numbers.toInt32(number);
  }
}
