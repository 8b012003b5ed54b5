package org.ellipsisjs.bytecode.emit;

import java.util.BitSet;
import java.util.List;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyLookup;
import org.ellipsisjs.runtime.object.Shape;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Where compiled code has a value, and what is known of it. One that is in use never changes. */
final class Value {
  /** How it is held. */
  enum Rep {
    INT(Opcodes.ILOAD, Opcodes.ISTORE),
    DOUBLE(Opcodes.DLOAD, Opcodes.DSTORE),
    BOOLEAN(Opcodes.ILOAD, Opcodes.ISTORE),
    OBJECT(Opcodes.ALOAD, Opcodes.ASTORE);

    final int load;
    final int store;

    Rep(int load, int store) {
      this.load = load;
      this.store = store;
    }

    int size() {
      return this == DOUBLE ? 2 : 1;
    }

    boolean isNumber() {
      return this == INT || this == DOUBLE;
    }

    Rep union(Rep other) {
      return this == other ? this : isNumber() && other.isNumber() ? DOUBLE : OBJECT;
    }
  }

  static final int NOWHERE = -1;

  /** The same for every form of one value. */
  final Object identity;

  final Rep rep;

  /** The JVM local; none for a constant, or for a slice that has not been made. */
  final int local;

  /** A local that has a primitive boxed. */
  int box = NOWHERE;

  /** The register that still has it, in the array that a region started from. */
  int home = NOWHERE;

  @Nullable Object constant;
  @Nullable List<Value> elements;

  /** A class that it is an instance of. */
  @Nullable Class<?> type;

  /** The class that the JVM's verifier knows its local to have, so that it needs no cast. */
  @Nullable Class<?> verified;

  /** Its code, if it is a function of the current realm. */
  @Nullable FunctionCode code;

  /** These two last until other code runs. The lookup's prototypes are as it expects. */
  @Nullable Shape shape;

  @Nullable PropertyLookup chain;

  Value(Rep rep, int local) {
    this(new Object(), rep, local);
  }

  Value(Object identity, Rep rep, int local) {
    this.identity = identity;
    this.rep = rep;
    this.local = local;
  }

  static Value of(@Nullable Object constant) {
    Rep rep =
        constant instanceof Integer
            ? Rep.INT
            : constant instanceof Double
                ? Rep.DOUBLE
                : constant instanceof Boolean ? Rep.BOOLEAN : Rep.OBJECT;
    Value value = new Value(rep, NOWHERE);
    value.constant = constant;
    value.type = constant == null ? null : constant.getClass();
    return value;
  }

  static Value slice(List<Value> elements) {
    Value value = new Value(Rep.OBJECT, NOWHERE);
    value.elements = elements;
    value.type = Slice.class;
    return value;
  }

  /** An object in a local that is declared with this class. */
  static Value typed(Class<?> type, int local) {
    Value value = new Value(Rep.OBJECT, local);
    value.type = type;
    value.verified = type;
    return value;
  }

  /** A class that covers both, if a useful one does. */
  static @Nullable Class<?> union(@Nullable Class<?> left, @Nullable Class<?> right) {
    if (left == right || left == null || right == null) {
      return left == right ? left : null;
    }
    return JsObject.class.isAssignableFrom(left) && JsObject.class.isAssignableFrom(right)
        ? JsObject.class
        : null;
  }

  Value copy() {
    Value copy = new Value(identity, rep, local);
    copy.box = box;
    copy.home = home;
    copy.constant = constant;
    copy.elements = elements;
    copy.type = type;
    copy.verified = verified;
    copy.code = code;
    copy.shape = shape;
    copy.chain = chain;
    return copy;
  }

  boolean isConstant() {
    return local == NOWHERE && elements == null;
  }

  boolean is(Class<?> wanted) {
    return type != null && wanted.isAssignableFrom(type);
  }

  /** The local that has it as an object. */
  int objectLocal() {
    return rep == Rep.OBJECT ? local : box;
  }

  void addLocalsTo(BitSet used) {
    if (local != NOWHERE) {
      used.set(local, local + rep.size());
    }
    if (box != NOWHERE) {
      used.set(box);
    }
    if (elements != null) {
      for (Value element : elements) {
        element.addLocalsTo(used);
      }
    }
  }
}
