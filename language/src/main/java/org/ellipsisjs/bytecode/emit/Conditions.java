package org.ellipsisjs.bytecode.emit;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.Objects;
import org.ellipsisjs.bytecode.Kinds;
import org.ellipsisjs.bytecode.Op;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Comparisons;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** The tests that branches make. */
final class Conditions {
  private static final int OBJECT_OR_NULLISH = Kinds.OBJECT | Kinds.NULLISH;

  /** One Java object may have many wrappers. */
  private static final int WITH_IDENTITY = OBJECT_OR_NULLISH & ~Kinds.FOREIGN;

  private final Compilation c;

  Conditions(Compilation compilation) {
    this.c = compilation;
  }

  /** The test is what this method returns. */
  boolean ask(Class<?> owner, String name, @Nullable Object... operands) {
    c.invoke(owner, name, operands);
    return c.test(Opcodes.IFNE);
  }

  boolean order(Form form) {
    int jump =
        switch (form) {
          case LESS -> Opcodes.IFLT;
          case LESS_OR_EQUAL -> Opcodes.IFLE;
          case GREATER -> Opcodes.IFGT;
          default -> Opcodes.IFGE;
        };
    int left = c.kinds(0);
    int right = c.kinds(1);
    if (left == Kinds.STRING && right == Kinds.STRING) {
      Value first = c.guards.as(TruffleString.class, c.in(0));
      c.invoke(Strings.class, "compare", first, c.guards.as(TruffleString.class, c.in(1)));
      return c.test(jump);
    }
    if (!Kinds.any(left, Kinds.NUMBER) || !Kinds.any(right, Kinds.NUMBER)) {
      return false;
    }
    if (!Kinds.only(left | right, Kinds.NUMBER)) {
      c.tolerate();
    }
    return compareNumbers(jump);
  }

  /** The jump is one that compares with zero. */
  private boolean compareNumbers(int jump) {
    Value x = c.guards.asNumber(c.in(0), c.kinds(0));
    Value y = c.guards.asNumber(c.in(1), c.kinds(1));
    if (x.constant instanceof Integer left && y.constant instanceof Integer right) {
      return c.decide(holds(jump, Integer.compare(left, right)));
    }
    Value.Rep rep = x.rep.union(y.rep);
    c.push(x, rep);
    c.push(y, rep);
    if (rep == Value.Rep.INT) {
      return c.test(jump + Opcodes.IF_ICMPEQ - Opcodes.IFEQ);
    }
    // NaN has to make the test false.
    c.out.op(jump == Opcodes.IFLT || jump == Opcodes.IFLE ? Opcodes.DCMPG : Opcodes.DCMPL);
    return c.test(jump);
  }

  private static boolean holds(int jump, int order) {
    return switch (jump) {
      case Opcodes.IFLT -> order < 0;
      case Opcodes.IFLE -> order <= 0;
      case Opcodes.IFGT -> order > 0;
      case Opcodes.IFGE -> order >= 0;
      default -> order == 0;
    };
  }

  boolean equal(boolean strict) {
    int left = c.kinds(0);
    int right = c.kinds(1);
    boolean typed = left != 0 && right != 0 && c.guesses();
    if ((typed && Kinds.only(left | right, Kinds.NUMBER))
        || (c.in(0).rep.isNumber() && c.in(1).rep.isNumber())) {
      return compareNumbers(Opcodes.IFEQ);
    }
    if (typed && (left | right) == Kinds.BOOLEAN) {
      Value first = c.guards.asBoolean(c.in(0));
      Value second = c.guards.asBoolean(c.in(1));
      c.push(first, Value.Rep.BOOLEAN);
      c.push(second, Value.Rep.BOOLEAN);
      return c.test(Opcodes.IF_ICMPEQ);
    }
    if (!strict) {
      return looselyEqual(left, right);
    }
    for (int side = 1; side >= 0; side--) {
      Value one = c.in(side);
      Value other = c.in(1 - side);
      if (Kinds.only(Guards.possibleKinds(one), WITH_IDENTITY)) {
        return identical(one, other);
      } else if (typed && Kinds.only(c.kinds(side), Kinds.OBJECT)) {
        return sameObject(one, c.kinds(side), other);
      } else if (one.is(TruffleString.class) || (typed && c.kinds(side) == Kinds.STRING)) {
        return ask(Texts.class, "equals", c.guards.as(TruffleString.class, one), other);
      } else if (one.rep.isNumber()) {
        return ask(Support.class, "isNumber", other, one);
      }
    }
    return ask(Support.class, "isStrictlyEqual", c.in(0), c.in(1));
  }

  private boolean looselyEqual(int left, int right) {
    if (left == Kinds.STRING && right == Kinds.STRING) {
      Value first = c.guards.as(TruffleString.class, c.in(0));
      return ask(Texts.class, "equals", first, c.guards.as(TruffleString.class, c.in(1)));
    }
    if (Kinds.only(left, Kinds.OBJECT) && Kinds.only(right, Kinds.OBJECT)) {
      return sameObject(c.in(0), left, c.guards.as(JsObject.class, c.in(1)));
    }
    if (Kinds.any(left, Kinds.OBJECT)
        ? !Kinds.only(right, OBJECT_OR_NULLISH)
        : Kinds.any(right, Kinds.OBJECT) && !Kinds.only(left, OBJECT_OR_NULLISH)) {
      c.tolerate();
    }
    c.push(
        c.guards.notNegative(c.call(Support.class, "compareLoosely", c.in(0), c.in(1))),
        Value.Rep.INT);
    return c.test(Opcodes.IFNE);
  }

  private boolean sameObject(Value one, int kinds, Value other) {
    Value object = c.guards.as(Guards.classFor(kinds), one);
    return Kinds.only(Guards.possibleKinds(object), WITH_IDENTITY)
        ? identical(object, other)
        : ask(Comparisons.class, "isSameObject", object, other);
  }

  private boolean identical(Value left, Value right) {
    c.push(left, Value.Rep.OBJECT);
    c.push(right, Value.Rep.OBJECT);
    return c.test(Opcodes.IF_ACMPEQ);
  }

  boolean truthy() {
    Value value = c.in(0);
    int kinds = c.kinds(0);
    if (value.isConstant()) {
      return c.decide(value.constant != null && Conversions.toBoolean(value.constant));
    }
    if (Kinds.only(Guards.possibleKinds(value), Kinds.ARRAY | Kinds.FUNCTION | Kinds.PLAIN)) {
      return c.decide(true);
    }
    if (value.rep == Value.Rep.DOUBLE) {
      return ask(Support.class, "isTruthyNumber", value);
    }
    if ((kinds == Kinds.BOOLEAN || kinds == Kinds.INT)
        && (c.guesses() || value.rep != Value.Rep.OBJECT)) {
      c.push(
          kinds == Kinds.INT ? c.guards.asInt(value, kinds) : c.guards.asBoolean(value),
          Value.Rep.INT);
      return c.test(Opcodes.IFNE);
    }
    return Kinds.only(kinds, OBJECT_OR_NULLISH)
        ? ask(Support.class, "isTruthyObject", value)
        : ask(Conversions.class, "toBoolean", value);
  }

  boolean same() {
    Value value = c.in(0);
    Object expected = c.in(1).constant;
    if (value.isConstant()) {
      return c.decide(value.constant == expected);
    }
    if (value.rep != Value.Rep.OBJECT || (value.type != null && !value.type.isInstance(expected))) {
      return c.decide(false);
    }
    if (expected != null) {
      return identical(value, c.in(1));
    }
    c.push(value, Value.Rep.OBJECT);
    return c.test(Opcodes.IFNULL);
  }

  boolean nullish(boolean loosely) {
    Value value = c.in(0);
    int possible = Guards.possibleKinds(value);
    if (!Kinds.any(possible, Kinds.NULLISH | Kinds.OTHER_OBJECT)
        || Kinds.only(possible, Kinds.NULLISH)) {
      return c.decide(Kinds.any(possible, Kinds.NULLISH));
    }
    return loosely
        ? ask(Comparisons.class, "isLooselyNull", value)
        : ask(Null.class, "isNullish", value);
  }

  boolean hasType(TruffleString type) {
    Value value = c.in(0);
    if (value.rep != Value.Rep.OBJECT || value.constant != null) {
      Object like =
          value.constant != null
              ? value.constant
              : value.rep.isNumber() ? (Object) 0 : (Object) true;
      return c.decide(Comparisons.hasType(like, type));
    }
    return switch (type.toString()) {
      case "number" -> ask(JavaNumber.class, "isAnyNumber", value);
      case "string" -> instanceOf(value, TruffleString.class);
      case "boolean" -> instanceOf(value, Boolean.class);
      case "function" -> ask(Support.class, "isFunction", value);
      case "object" -> ask(Support.class, "isObject", value);
      default -> ask(Comparisons.class, "hasType", value, type);
    };
  }

  boolean isA(Op op) {
    Class<?> type = (Class<?>) Objects.requireNonNull(op.detail);
    Value value = c.in(0);
    if (type == Integer.class
        && (value.rep.isNumber() || (c.kinds(0) == Kinds.INT && c.guesses()))) {
      c.guards.asInt(value, Kinds.INT);
      return c.decide(true);
    }
    if (value.isConstant()) {
      return c.decide(type.isInstance(value.constant));
    }
    if (value.rep != Value.Rep.OBJECT || value.is(type)) {
      return c.decide(value.is(type));
    }
    if (value.type != null && !value.type.isAssignableFrom(type)) {
      return c.decide(false);
    }
    if (c.guesses() && op.jumped != op.fellThrough && op.jumped == op.when) {
      boolean narrows = type == JsObject.class && Kinds.only(c.kinds(0), Kinds.OBJECT);
      c.guards.as(narrows ? Guards.classFor(c.kinds(0)) : type, value);
      return c.decide(true);
    }
    return instanceOf(value, type);
  }

  private boolean instanceOf(Value value, Class<?> type) {
    c.guards.instanceOf(value, type);
    return c.test(Opcodes.IFNE);
  }

  boolean plainArray() {
    Op op = c.op();
    if (c.guesses() && op.jumped != op.fellThrough && op.jumped == op.when) {
      c.guards.require(
          Support.class, "isPlainArray", c.guards.as(JsArray.class, c.in(0)), c.realm());
      return c.decide(true);
    }
    return ask(Support.class, "isPlainArray", c.in(0), c.realm());
  }

  boolean inherits() {
    c.push(
        c.guards.notNegative(c.call(Support.class, "inherits", c.in(0), c.in(1))), Value.Rep.INT);
    return c.test(Opcodes.IFNE);
  }
}
