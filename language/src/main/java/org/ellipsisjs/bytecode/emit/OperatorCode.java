package org.ellipsisjs.bytecode.emit;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.bytecode.Kinds;
import org.ellipsisjs.bytecode.Op;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.operation.NumericOperator;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Arithmetic on ints and doubles, and the joining of strings. */
final class OperatorCode {
  private static final int PRINTABLE = Kinds.STRING | Kinds.NUMBER | Kinds.BOOLEAN | Kinds.NULLISH;

  private final Compilation c;

  OperatorCode(Compilation compilation) {
    this.c = compilation;
  }

  boolean numeric(Op op) {
    NumericOperator operator = op.detail(NumericOperator.class);
    int left = c.kinds(0);
    int right = c.kinds(1);
    if (operator == NumericOperator.ADD
        && op.form == Form.NUMERIC
        && (left == Kinds.STRING || right == Kinds.STRING)) {
      return concatenate(left, right);
    }
    if (operator.compareTo(NumericOperator.LEFT_SHIFT) >= 0) {
      return bitwise(operator, op);
    }
    if (!takes(left, Kinds.NUMBER) || !takes(right, Kinds.NUMBER)) {
      return false;
    }
    Value x = c.guards.asNumber(c.in(0), left);
    Value y = c.guards.asNumber(c.in(1), right);
    boolean ints = x.rep == Value.Rep.INT && y.rep == Value.Rep.INT;
    if (op.form == Form.TRUNCATED) {
      push(x, y, ints ? Value.Rep.INT : Value.Rep.DOUBLE);
      boolean adds = operator == NumericOperator.ADD;
      c.out.op(ints ? (adds ? Opcodes.IADD : Opcodes.ISUB) : adds ? Opcodes.DADD : Opcodes.DSUB);
      if (!ints) {
        c.out.invoke(Numbers.class, "toInt32", 1);
      }
      return c.give(c.pop(int.class));
    }
    boolean staysInt = ints && (op.gave & Kinds.NUMBER) == Kinds.INT && c.guesses();
    return c.give(staysInt ? onInts(operator, x, y) : onDoubles(operator, x, y));
  }

  /** Whether the shortcut is of any use. If it covers only some cases, the rest run in place. */
  private boolean takes(int kinds, int covered) {
    if (Kinds.any(kinds, covered) && !Kinds.only(kinds, covered)) {
      c.tolerate();
    }
    return Kinds.any(kinds, covered);
  }

  private void push(Value x, Value y, Value.Rep rep) {
    c.push(x, rep);
    c.push(y, rep);
  }

  private Value onInts(NumericOperator operator, Value x, Value y) {
    switch (operator) {
      case ADD -> exactly("addExact", x, y);
      case SUBTRACT -> exactly("subtractExact", x, y);
      case MULTIPLY -> {
        if (!isPositive(x) && !isPositive(y)) {
          c.guards.require(Support.class, "keepsSignOfZero", x, y);
        }
        exactly("multiplyExact", x, y);
      }
      case REMAINDER -> {
        c.guards.require(Support.class, "hasIntRemainder", x, y);
        push(x, y, Value.Rep.INT);
        c.out.op(Opcodes.IREM);
      }
      default -> {
        return c.guards.asInt(onDoubles(operator, x, y), Kinds.NUMBER);
      }
    }
    return c.pop(int.class);
  }

  private static boolean isPositive(Value value) {
    return value.constant instanceof Integer known && known > 0;
  }

  private void exactly(String method, Value x, Value y) {
    Escapes.Checkpoint overflow = c.checkpoint(c.op());
    if (overflow.handler == null) {
      overflow.handler = new Label();
    }
    push(x, y, Value.Rep.INT);
    Label from = c.out.here();
    c.out.invokeStatic(Math.class, method, "(II)I");
    c.out.catches(from, c.out.here(), overflow.handler, ArithmeticException.class);
  }

  private Value onDoubles(NumericOperator operator, Value x, Value y) {
    push(x, y, Value.Rep.DOUBLE);
    switch (operator) {
      case ADD -> c.out.op(Opcodes.DADD);
      case SUBTRACT -> c.out.op(Opcodes.DSUB);
      case MULTIPLY -> c.out.op(Opcodes.DMUL);
      case DIVIDE -> c.out.op(Opcodes.DDIV);
      case REMAINDER -> c.out.invoke(Numbers.class, "remainder", 2);
      default -> c.out.invoke(Numbers.class, "exponentiate", 2);
    }
    return c.pop(double.class);
  }

  private boolean bitwise(NumericOperator operator, Op op) {
    int covered = Kinds.NUMBER | Kinds.BOOLEAN | Kinds.NULLISH;
    if (!takes(c.kinds(0), covered) || !takes(c.kinds(1), covered)) {
      return false;
    }
    Value x = toInt32(0);
    Value y = toInt32(1);
    push(x, y, Value.Rep.INT);
    c.out.op(
        switch (operator) {
          case LEFT_SHIFT -> Opcodes.ISHL;
          case SIGNED_RIGHT_SHIFT -> Opcodes.ISHR;
          case UNSIGNED_RIGHT_SHIFT -> Opcodes.IUSHR;
          case AND -> Opcodes.IAND;
          case OR -> Opcodes.IOR;
          default -> Opcodes.IXOR;
        });
    Value bits = c.pop(int.class);
    if (operator != NumericOperator.UNSIGNED_RIGHT_SHIFT
        || (y.constant instanceof Integer shift && (shift & 31) != 0)) {
      return c.give(bits);
    }
    return c.give(
        op.gave == Kinds.INT
            ? c.guards.notNegative(bits)
            : c.call(Support.class, "unsigned", bits));
  }

  private Value toInt32(int operand) {
    Value value = c.in(operand);
    int kinds = c.kinds(operand);
    if (kinds == Kinds.BOOLEAN) {
      return c.guards.asBoolean(value);
    }
    if (Kinds.any(kinds, Kinds.BOOLEAN | Kinds.NULLISH)) {
      c.guards.require(Support.class, "isNumberLike", value);
      return c.call(Support.class, "toInt32", value);
    }
    Value number = c.guards.asNumber(value, kinds);
    return number.rep == Value.Rep.INT ? number : c.call(Numbers.class, "toInt32", number);
  }

  private boolean concatenate(int left, int right) {
    if (!takes(left, PRINTABLE) || !takes(right, PRINTABLE)) {
      return false;
    }
    Value first = text(c.in(0), left);
    return c.give(c.guards.attempt(Texts.class, "concat", first, text(c.in(1), right)));
  }

  private Value text(Value value, int kinds) {
    if (kinds == Kinds.STRING) {
      return c.guards.as(TruffleString.class, value);
    }
    return kinds == Kinds.INT
        ? c.call(Texts.class, "ofInt", c.guards.asInt(value, kinds))
        : c.guards.attempt(Texts.class, "ofPrimitive", value);
  }

  boolean toNumber() {
    return takes(c.kinds(0), Kinds.NUMBER) && c.give(c.guards.asNumber(c.in(0), c.kinds(0)));
  }

  boolean toText() {
    return takes(c.kinds(0), PRINTABLE) && c.give(text(c.in(0), c.kinds(0)));
  }
}
