package org.ellipsisjs.bytecode.emit;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.bytecode.Kinds;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.foreign.ForeignWrapper;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Checks what a value is, misses if it is not, and remembers the answer. */
final class Guards {
  private final Compilation c;

  Guards(Compilation compilation) {
    this.c = compilation;
  }

  /** What the value is known to be, or else the profile. */
  static int kinds(Value value, int seen) {
    if (value.isConstant()) {
      return Kinds.of(value.constant);
    }
    return switch (value.rep) {
      case INT -> Kinds.INT;
      case DOUBLE -> Kinds.NUMBER;
      case BOOLEAN -> Kinds.BOOLEAN;
      case OBJECT -> {
        int possible = possibleKinds(value);
        yield (seen & possible) != 0 || possible == -1 ? seen & possible : possible;
      }
    };
  }

  /** All that the value could be. */
  static int possibleKinds(Value value) {
    if (value.isConstant() || value.rep != Value.Rep.OBJECT) {
      return kinds(value, 0);
    } else if (value.type == TruffleString.class) {
      return Kinds.STRING;
    } else if (value.type == JsArray.class) {
      return Kinds.ARRAY;
    } else if (value.type == JsFunction.class) {
      return Kinds.FUNCTION;
    } else if (value.type == PlainObject.class) {
      return Kinds.PLAIN;
    }
    return value.is(ForeignWrapper.class)
        ? Kinds.FOREIGN
        : value.is(JsObject.class) ? Kinds.OBJECT : -1;
  }

  Value asInt(Value value, int kinds) {
    Value known = c.state().latest(value);
    if (known.rep == Value.Rep.OBJECT && Kinds.any(kinds, Kinds.DOUBLE)) {
      known = asNumber(known, kinds);
    }
    return known.rep == Value.Rep.INT ? known : as(Value.Rep.INT, known, c.miss());
  }

  /** An int if it has only been that, and otherwise a double. */
  Value asNumber(Value value, int kinds) {
    Value known = c.state().latest(value);
    if (known.rep.isNumber()) {
      return known;
    }
    return as(
        (kinds & Kinds.NUMBER) == Kinds.INT ? Value.Rep.INT : Value.Rep.DOUBLE, known, c.miss());
  }

  Value asBoolean(Value value) {
    return value.rep == Value.Rep.BOOLEAN ? value : as(Value.Rep.BOOLEAN, value, c.miss());
  }

  /** Unboxes the value, or makes an int of a whole double. */
  Value as(Value.Rep rep, Value value, Label miss) {
    if (rep == Value.Rep.INT && value.rep == Value.Rep.DOUBLE) {
      c.invoke(Numbers.class, "isInt", value);
      c.out.jump(Opcodes.IFEQ, miss);
      c.push(value, Value.Rep.DOUBLE);
      c.out.op(Opcodes.D2I);
      return c.pop(int.class);
    }
    if (rep == Value.Rep.DOUBLE) {
      c.invoke(Numbers.class, "isNumber", value);
      c.out.jump(Opcodes.IFEQ, miss);
      c.invoke(Numbers.class, "doubleValue", value);
    } else {
      Class<?> box = rep == Value.Rep.INT ? Integer.class : Boolean.class;
      instanceOf(value, box);
      c.out.jump(Opcodes.IFEQ, miss);
      c.invoke(box, rep == Value.Rep.INT ? "intValue" : "booleanValue", value);
    }
    Value unboxed = new Value(value.identity, rep, c.locals.take(rep, Value.NOWHERE));
    c.out.local(rep.store, unboxed.local);
    if (value.rep != Value.Rep.OBJECT
        || value.local == Value.NOWHERE
        || c.state().latest(value).type != null) {
      // The guard always fails, and what was known of the value stays true.
      return new Value(rep, unboxed.local);
    }
    unboxed.box = value.local;
    unboxed.home = value.home;
    return c.state().learn(unboxed);
  }

  void instanceOf(Value value, Class<?> type) {
    c.push(value, Value.Rep.OBJECT);
    c.out.type(Opcodes.INSTANCEOF, type);
  }

  Value as(Class<?> type, Value value) {
    Value known = c.state().latest(value);
    return known.is(type) ? known : as(type, known, c.miss());
  }

  Value as(Class<?> type, Value value, Label otherwise) {
    if (value.is(type)) {
      return value;
    }
    instanceOf(value, type);
    c.out.jump(Opcodes.IFEQ, otherwise);
    return assume(type, value);
  }

  /** For a value that has just been tested. It is cast once, here. */
  Value assume(Class<?> type, Value value) {
    Value known = c.state().latest(value);
    if (known.is(type)) {
      return known;
    }
    c.push(known, type);
    if (known.rep != Value.Rep.OBJECT
        || known.local == Value.NOWHERE
        || (known.type != null && !known.type.isAssignableFrom(type))) {
      return c.pop(type);
    }
    c.out.local(Opcodes.ASTORE, known.local);
    Value better = known.copy();
    better.type = type;
    better.verified = type;
    return c.state().learn(better);
  }

  /** The class that is quickest to test for, among those that cover these objects. */
  static Class<?> classFor(int kinds) {
    int objects = kinds & Kinds.OBJECT;
    if (objects == Kinds.PLAIN || objects == Kinds.FUNCTION) {
      return objects == Kinds.PLAIN ? PlainObject.class : JsFunction.class;
    }
    return Kinds.only(objects, Kinds.ARRAY) ? JsArray.class : JsObject.class;
  }

  /** Misses unless the method returns true. */
  void require(Class<?> owner, String name, @Nullable Object... operands) {
    c.invoke(owner, name, operands);
    c.out.jump(Opcodes.IFEQ, c.miss());
  }

  /** Misses if the method returns null. */
  Value attempt(Class<?> owner, String name, @Nullable Object... operands) {
    return present(c.call(owner, name, operands));
  }

  Value present(Value value) {
    c.push(value, Value.Rep.OBJECT);
    c.out.jump(Opcodes.IFNULL, c.miss());
    return value;
  }

  Value notNegative(Value value) {
    if (!(value.constant instanceof Integer known && known >= 0)) {
      c.push(value, Value.Rep.INT);
      c.out.jump(Opcodes.IFLT, c.miss());
    }
    return value;
  }
}
