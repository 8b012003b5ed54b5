package org.ellipsisjs.bytecode.emit;

import java.util.Arrays;
import java.util.function.Supplier;
import org.ellipsisjs.bytecode.Kinds;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.object.Property;
import org.ellipsisjs.runtime.object.PropertyLookup;
import org.ellipsisjs.runtime.object.Shape;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Tests shapes, and reads and writes the places that they give to properties. */
final class Shapes {
  private static final int REFERENCE_FIELDS = 4;
  private static final long LOW_HALF = 0xffff_ffffL;

  private final Compilation c;

  Shapes(Compilation compilation) {
    this.c = compilation;
  }

  /** Gives the object, now known to have the shape. */
  Value require(Value object, Shape shape, Label otherwise) {
    if (object.shape == shape) {
      return object;
    }
    c.pushField(object, JsObject.class, "shape", Shape.class);
    c.out.constant(shape, Shape.class);
    c.out.jump(Opcodes.IF_ACMPNE, otherwise);
    return withShape(object, shape, null);
  }

  Value withShape(Value object, Shape shape, @Nullable PropertyLookup chain) {
    Value known = c.state().latest(object).copy();
    known.shape = shape;
    known.chain = chain;
    known.type = shape.kind() == ObjectKind.PLAIN ? PlainObject.class : known.type;
    return c.state().learn(known);
  }

  /** Checks the prototypes of an object that has the lookup's shape, and gives the last one. */
  Value follow(Value object, PropertyLookup lookup, Supplier<Label> otherwise) {
    PropertyLookup known = object.chain;
    if (lookup.needsEnd() && known != null && known.above().equals(lookup.above())) {
      return object;
    }
    Value holder = object;
    for (Shape shape : lookup.above()) {
      Value below = holder;
      holder =
          c.load(below.identity, Form.INHERITS, false, () -> prototypeOf(below, otherwise.get()));
      holder = holder.shape == shape ? holder : require(holder, shape, otherwise.get());
    }
    if (lookup.needsEnd()) {
      c.pushField(holder, JsObject.class, "prototype", JsObject.class);
      c.out.jump(Opcodes.IFNONNULL, otherwise.get());
      return withShape(object, lookup.shape(), lookup);
    }
    return holder;
  }

  private Value prototypeOf(Value object, Label ifNone) {
    c.pushField(object, JsObject.class, "prototype", JsObject.class);
    c.out.op(Opcodes.DUP);
    Value prototype = c.pop(JsObject.class);
    c.out.jump(Opcodes.IFNULL, ifNone);
    return prototype;
  }

  Value read(Value object, Property property) {
    if (!property.holdsInts() && !property.holdsDoubles()) {
      pushReference(object, property.place());
      return c.pop(Object.class);
    }
    if (property.isInField()) {
      c.pushField(object, PlainObject.class, numberField(property), long.class);
    } else {
      pushNumbers(object, property.place());
      c.out.integer(property.index());
      c.out.op(Opcodes.LALOAD);
    }
    if (property.holdsDoubles()) {
      c.out.invoke(Double.class, "longBitsToDouble", 1);
      return c.pop(double.class);
    }
    if (property.isInField() && (property.index() & 1) != 0) {
      c.out.integer(Integer.SIZE);
      c.out.op(Opcodes.LSHR);
    }
    c.out.op(Opcodes.L2I);
    return c.pop(int.class);
  }

  private static String numberField(Property property) {
    return property.index() < 2 ? "number0" : "number1";
  }

  private static String referenceField(int place) {
    return "reference".concat(Integer.toString(place + REFERENCE_FIELDS));
  }

  private void pushReference(Value object, int place) {
    if (place < 0) {
      c.pushField(object, PlainObject.class, referenceField(place), Object.class);
    } else {
      c.pushField(object, JsObject.class, "slots", Object[].class);
      c.out.integer(place);
      c.out.op(Opcodes.AALOAD);
    }
  }

  private void pushNumbers(Value object, int place) {
    pushReference(object, place);
    c.out.type(Opcodes.CHECKCAST, long[].class);
  }

  private void writeReference(Value object, int place, Runnable pushValue) {
    if (place < 0) {
      c.push(object, PlainObject.class);
      pushValue.run();
      c.out.put(PlainObject.class, referenceField(place), Object.class);
    } else {
      c.pushField(object, JsObject.class, "slots", Object[].class);
      c.out.integer(place);
      pushValue.run();
      c.out.op(Opcodes.AASTORE);
    }
  }

  /** The value in a form that {@link #write} can store in the property. */
  Value fit(Value value, int kinds, Property property, Supplier<Label> otherwise) {
    Value known = c.state().latest(value);
    if (!property.holdsInts() && !property.holdsDoubles()) {
      return known;
    }
    if (!known.rep.isNumber()) {
      boolean ints = (kinds & Kinds.NUMBER) == Kinds.INT;
      known = c.guards.as(ints ? Value.Rep.INT : Value.Rep.DOUBLE, known, otherwise.get());
    }
    return property.holdsInts() && known.rep != Value.Rep.INT
        ? c.guards.as(Value.Rep.INT, known, otherwise.get())
        : known;
  }

  void write(Value object, Property property, Value value) {
    if (!property.holdsInts() && !property.holdsDoubles()) {
      writeReference(object, property.place(), () -> c.push(value, Value.Rep.OBJECT));
      return;
    }
    if (property.isInField()) {
      c.push(object, PlainObject.class);
    } else {
      pushNumbers(object, property.place());
      c.out.integer(property.index());
    }
    if (property.holdsDoubles()) {
      c.invoke(Double.class, "doubleToRawLongBits", value);
    } else if (property.isInField()) {
      pushWithHalf(property, value);
    } else {
      c.push(value, Value.Rep.INT);
      c.out.op(Opcodes.I2L);
    }
    if (property.isInField()) {
      c.out.put(PlainObject.class, numberField(property), long.class);
    } else {
      c.out.op(Opcodes.LASTORE);
    }
  }

  /** With the object on the stack, pushes its field with one half replaced. */
  private void pushWithHalf(Property property, Value value) {
    boolean high = (property.index() & 1) != 0;
    c.out.op(Opcodes.DUP);
    c.out.get(PlainObject.class, numberField(property), long.class);
    c.out.code.visitLdcInsn(high ? LOW_HALF : ~LOW_HALF);
    c.out.op(Opcodes.LAND);
    c.push(value, Value.Rep.INT);
    c.out.op(Opcodes.I2L);
    if (high) {
      c.out.integer(Integer.SIZE);
      c.out.op(Opcodes.LSHL);
    } else {
      c.out.code.visitLdcInsn(LOW_HALF);
      c.out.op(Opcodes.LAND);
    }
    c.out.op(Opcodes.LOR);
  }

  /** Jumps if new objects get a wider property than this. A reference is the widest. */
  void requireCurrent(Property property, Supplier<Label> otherwise) {
    if (property.holdsInts() || property.holdsDoubles()) {
      c.out.constant(property, Property.class);
      c.out.get(Property.class, "superseded", boolean.class);
      c.out.jump(Opcodes.IFNE, otherwise.get());
    }
  }

  /** Gives an object of the first shape the arrays that the second needs. */
  void makeRoom(Value object, Shape from, Shape to) {
    if (to.slotCapacity() != from.slotCapacity()) {
      c.push(object, JsObject.class);
      if (from.slotCapacity() == 0) {
        c.out.newArray(Object.class, to.slotCapacity());
      } else {
        c.pushField(object, JsObject.class, "slots", Object[].class);
        c.out.integer(to.slotCapacity());
        c.out.invokeStatic(Arrays.class, "copyOf", "([Ljava/lang/Object;I)[Ljava/lang/Object;");
      }
      c.out.put(JsObject.class, "slots", Object[].class);
    }
    if (to.numberCapacity() != from.numberCapacity()) {
      writeReference(
          object,
          to.numbersPlace(),
          () -> {
            if (from.numberCapacity() == 0) {
              c.out.newArray(long.class, to.numberCapacity());
            } else {
              pushNumbers(object, to.numbersPlace());
              c.out.integer(to.numberCapacity());
              c.out.invokeStatic(Arrays.class, "copyOf", "([JI)[J");
            }
          });
    }
  }

  void setShape(Value object, Shape shape) {
    c.push(object, JsObject.class);
    c.out.constant(shape, Shape.class);
    c.out.put(JsObject.class, "shape", Shape.class);
  }
}
