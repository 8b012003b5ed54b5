package org.ellipsisjs.bytecode.emit;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.bytecode.Kinds;
import org.ellipsisjs.bytecode.Op;
import org.ellipsisjs.nodes.property.WriteMode;
import org.ellipsisjs.runtime.binary.ElementType;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.QuickElements;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Reads and writes with a computed key. */
final class ElementAccess {
  private static final int[] STORES = {Kinds.OBJECT_ARRAY, Kinds.INT_ARRAY, Kinds.DOUBLE_ARRAY};

  private final Compilation c;

  ElementAccess(Compilation compilation) {
    this.c = compilation;
  }

  boolean length() {
    int kinds = c.kinds(0);
    if (kinds == Kinds.STRING) {
      return c.give(c.call(Strings.class, "length", c.guards.as(TruffleString.class, c.in(0))));
    }
    if (Kinds.only(kinds, Kinds.ARRAY)) {
      c.pushField(c.guards.as(JsArray.class, c.in(0)), JsArray.class, "unsignedLength", int.class);
      return c.give(c.guards.notNegative(c.pop(int.class)));
    }
    if (!Kinds.only(kinds, Kinds.STRING | Kinds.ARRAY | Kinds.TYPED_ARRAY)) {
      c.tolerate();
    }
    return c.give(c.guards.notNegative(c.call(Support.class, "length", c.in(0))));
  }

  boolean get(Op op) {
    int base = c.kinds(0);
    int key = c.kinds(1);
    if (Kinds.only(key, Kinds.NUMBER) && !op.strayed) {
      if (base == Kinds.STRING) {
        Value text = c.guards.as(TruffleString.class, c.in(0));
        return c.give(
            c.guards.attempt(Texts.class, "characterAt", text, c.guards.asInt(c.in(1), key)));
      }
      if (Kinds.only(base, Kinds.DENSE_ARRAY)) {
        return getStored(base, key);
      }
      ElementType type = typeOf(op, base);
      if (type != null) {
        Value array = requireTyped(type);
        return c.give(readTyped(type, array, requireInTyped(array, key), op.gave));
      }
    }
    if (base == 0) {
      return false;
    }
    c.tolerate();
    if (key == Kinds.INT && Kinds.only(base, Kinds.OBJECT) && !op.negative) {
      Value object = c.guards.as(JsObject.class, c.in(0));
      return c.give(
          c.guards.attempt(QuickElements.class, "get", object, c.guards.asInt(c.in(1), key)));
    }
    return c.give(c.guards.attempt(Support.class, "keyed", c.in(0), c.in(1)));
  }

  private boolean getStored(int base, int key) {
    Value array = c.guards.as(JsArray.class, c.in(0));
    Value index = requireStored(array, key);
    Value store = storeOf(array);
    Cases cases = new Cases(c, Integer.bitCount(base));
    for (int kind : STORES) {
      if (Kinds.any(base, kind)) {
        cases.begin();
        Value element = read(c.guards.as(storeClass(kind), store, cases.next()), kind, index);
        c.give(kind == Kinds.OBJECT_ARRAY ? c.guards.present(element) : element);
      }
    }
    return cases.end();
  }

  /** A hole is null. */
  Value read(Value store, int kind, Value index) {
    c.push(store, storeClass(kind));
    c.push(index, Value.Rep.INT);
    c.out.op(
        kind == Kinds.INT_ARRAY
            ? Opcodes.IALOAD
            : kind == Kinds.DOUBLE_ARRAY ? Opcodes.DALOAD : Opcodes.AALOAD);
    return c.pop(storeClass(kind).getComponentType());
  }

  static Class<?> storeClass(int kind) {
    return kind == Kinds.INT_ARRAY
        ? int[].class
        : kind == Kinds.DOUBLE_ARRAY ? double[].class : Object[].class;
  }

  private Value storeOf(Value object) {
    c.pushField(object, JsObject.class, "elements", Object.class);
    return c.pop(Object.class);
  }

  private Value requireStored(Value object, int key) {
    Value index = c.guards.notNegative(c.guards.asInt(c.in(1), key));
    c.push(index, Value.Rep.INT);
    c.pushField(object, JsObject.class, "elementCount", int.class);
    c.out.jump(Opcodes.IF_ICMPGE, c.miss());
    return index;
  }

  boolean has(Op op) {
    int base = c.kinds(0);
    if (op.strayed || !Kinds.only(base, Kinds.DENSE_ARRAY)) {
      return false;
    }
    Value array = c.guards.as(JsArray.class, c.in(0));
    c.guards.require(Support.class, "isFilled", array, requireStored(array, c.kinds(1)));
    return c.decide(true);
  }

  boolean set(Op op) {
    int base = c.kinds(0);
    int key = c.kinds(1);
    int given = c.kinds(2);
    boolean defines = op.detail == WriteMode.DEFINE;
    if (base == 0) {
      return false;
    }
    ElementType type = typeOf(op, base);
    if (!Kinds.only(key, Kinds.NUMBER) || !Kinds.only(base, Kinds.OBJECT) || op.negative) {
      c.tolerate();
      c.guards.require(Support.class, "putKeyed", c.in(0), c.in(1), c.in(2), defines);
      c.anyEffect();
      return true;
    } else if (type != null && !defines && !op.strayed && Kinds.only(given, Kinds.NUMBER)) {
      Value array = requireTyped(type);
      writeTyped(type, array, requireInTyped(array, key), c.guards.asNumber(c.in(2), given));
    } else if (Kinds.any(base, Kinds.TYPED_ARRAY)) {
      return false;
    } else if (!op.strayed && fits(base, given)) {
      replace(base, key, given);
    } else {
      if (!Kinds.only(base, Kinds.DENSE_ARRAY)) {
        c.tolerate();
      }
      Value object = c.guards.as(Guards.classFor(base), c.in(0));
      put(object, c.guards.asInt(c.in(1), key), c.in(2), given, defines);
    }
    c.effect();
    return true;
  }

  private static boolean fits(int store, int given) {
    return store == Kinds.OBJECT_ARRAY
        || (store == Kinds.INT_ARRAY && given == Kinds.INT)
        || (store == Kinds.DOUBLE_ARRAY && Kinds.only(given, Kinds.NUMBER));
  }

  private void replace(int kind, int key, int given) {
    Value array = c.guards.as(JsArray.class, c.in(0));
    Value index = requireStored(array, key);
    Value store = c.guards.as(storeClass(kind), storeOf(array));
    Value value = c.in(2);
    if (kind == Kinds.OBJECT_ARRAY) {
      c.guards.present(read(store, kind, index));
    } else {
      value =
          kind == Kinds.INT_ARRAY ? c.guards.asInt(value, given) : c.guards.asNumber(value, given);
    }
    c.push(store, storeClass(kind));
    c.push(index, Value.Rep.INT);
    write(kind, value);
  }

  /** The store and the index are on the stack. */
  void write(int kind, Value value) {
    c.push(value, storeClass(kind).getComponentType());
    c.out.op(
        kind == Kinds.INT_ARRAY
            ? Opcodes.IASTORE
            : kind == Kinds.DOUBLE_ARRAY ? Opcodes.DASTORE : Opcodes.AASTORE);
  }

  /** A write that may add the element, or widen the store. */
  void put(Value object, Value index, Value value, int kinds, boolean defines) {
    Value known = Kinds.only(kinds, Kinds.NUMBER) ? c.guards.asNumber(value, kinds) : value;
    String method =
        known.rep == Value.Rep.INT ? "putInt" : known.rep == Value.Rep.DOUBLE ? "putDouble" : "put";
    c.guards.require(QuickElements.class, method, object, index, known, defines);
  }

  /** The one type of typed array that the instruction has met, if there are shortcuts for it. */
  private static @Nullable ElementType typeOf(Op op, int base) {
    return base == Kinds.TYPED_ARRAY
            && !op.samplesDiffer
            && op.sample instanceof ElementType type
            && !type.isBigInt()
            && type != ElementType.FLOAT16
        ? type
        : null;
  }

  private Value requireTyped(ElementType type) {
    Value array = c.guards.as(JsTypedArray.class, c.in(0));
    c.invoke(JsTypedArray.class, "type", array);
    c.out.constant(type, ElementType.class);
    c.out.jump(Opcodes.IF_ACMPNE, c.miss());
    return array;
  }

  private Value requireInTyped(Value array, int key) {
    Value index = c.guards.asInt(c.in(1), key);
    c.guards.require(TypedElements.class, "has", array, index);
    return index;
  }

  private Value readTyped(ElementType type, Value array, Value index, int gave) {
    String method =
        switch (type) {
          case INT8 -> "int8";
          case UINT8, UINT8_CLAMPED -> "uint8";
          case INT16 -> "int16";
          case UINT16 -> "uint16";
          case FLOAT32 -> "float32";
          case FLOAT64 -> "float64";
          default -> "int32";
        };
    Value value = c.call(TypedElements.class, method, array, index);
    if (type != ElementType.UINT32) {
      return value;
    }
    return gave == Kinds.INT
        ? c.guards.notNegative(value)
        : c.call(Support.class, "unsigned", value);
  }

  private void writeTyped(ElementType type, Value array, Value index, Value number) {
    Value value = number;
    if (type == ElementType.UINT8_CLAMPED) {
      value = c.call(TypedElements.class, "clamp", number);
    } else if (!type.isFloat() && number.rep != Value.Rep.INT) {
      value = c.call(Numbers.class, "toInt32", number);
    }
    String method =
        (type.isFloat() ? "putFloat" : "putInt").concat(Integer.toString(type.size() * Byte.SIZE));
    c.invoke(TypedElements.class, method, array, index, value);
  }
}
