package org.ellipsisjs.bytecode.emit;

import java.util.List;
import org.ellipsisjs.bytecode.Kinds;
import org.ellipsisjs.bytecode.Op;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.object.Property;
import org.ellipsisjs.runtime.object.Shape;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.objectweb.asm.Opcodes;

/** New objects, arrays and closures. */
final class Allocation {
  private static final int MOST_VALUES = 40;

  private final Compilation c;

  Allocation(Compilation compilation) {
    this.c = compilation;
  }

  Value intrinsic(Intrinsic which) {
    String field =
        switch (which) {
          case OBJECT_PROTOTYPE -> "objectPrototype";
          case FUNCTION_PROTOTYPE -> "functionPrototype";
          case ARRAY_PROTOTYPE -> "arrayPrototype";
          default -> null;
        };
    if (field != null) {
      c.pushField(c.realm(), Realm.class, field, JsObject.class);
      return c.pop(JsObject.class);
    }
    return c.load(
        which, Form.INTRINSIC, true, () -> c.call(Realm.class, "intrinsic", c.realm(), which));
  }

  private Value plain(Shape shape, Value prototype) {
    c.out.allocate(PlainObject.class);
    c.push(shape, Shape.class);
    c.push(prototype, JsObject.class);
    c.out.construct(PlainObject.class, Shape.class, JsObject.class);
    Value object = c.pop(PlainObject.class);
    object.shape = shape;
    return object;
  }

  /** A literal gets its final shape at once. */
  boolean object(Op op) {
    Shape shape = op.in.length == 0 ? Shape.ofLiterals() : (Shape) op.sample;
    if (shape == null
        || op.in.length > MOST_VALUES
        || shape.properties().length != op.in.length
        || shape.isObsolete()) {
      return false;
    }
    Property[] properties = shape.properties();
    Value[] values = new Value[properties.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = c.shapes.fit(c.in(i), Kinds.NUMBER, properties[i], c::miss);
      c.shapes.requireCurrent(properties[i], c::miss);
    }
    Value object = plain(shape, intrinsic(Intrinsic.OBJECT_PROTOTYPE));
    c.shapes.makeRoom(object, Shape.ofLiterals(), shape);
    for (int i = 0; i < values.length; i++) {
      c.shapes.write(object, properties[i], values[i]);
    }
    return c.give(object);
  }

  boolean instance(Op op) {
    Value target = c.in(0);
    FunctionCode code =
        target.code != null
            ? target.code
            : !op.samplesDiffer && op.sample instanceof FunctionCode met ? met : null;
    if (code == null) {
      return c.give(
          c.call(Support.class, "instance", c.guards.as(JsFunction.class, target), c.in(1)));
    }
    if (target.code == null) {
      c.pushField(
          c.guards.as(JsFunction.class, target), JsFunction.class, "code", FunctionCode.class);
      c.out.constant(code, FunctionCode.class);
      c.out.jump(Opcodes.IF_ACMPNE, c.miss());
    }
    return c.give(plain(code.instanceRoot(), c.in(1)));
  }

  boolean array(Op op) {
    List<Value> values = op.in.length > MOST_VALUES ? null : c.calling.lists.expand(op);
    if (values == null || (op.gave == 0 && !values.isEmpty())) {
      return false;
    }
    int kind =
        Kinds.any(op.gave, Kinds.OBJECT_ARRAY)
            ? Kinds.OBJECT_ARRAY
            : Kinds.any(op.gave, Kinds.DOUBLE_ARRAY) ? Kinds.DOUBLE_ARRAY : Kinds.INT_ARRAY;
    for (int i = 0; kind != Kinds.OBJECT_ARRAY && i < values.size(); i++) {
      values.set(
          i,
          kind == Kinds.INT_ARRAY
              ? c.guards.asInt(values.get(i), Kinds.INT)
              : c.guards.asNumber(values.get(i), Kinds.NUMBER));
    }
    Value prototype = intrinsic(Intrinsic.ARRAY_PROTOTYPE);
    if (values.isEmpty()) {
      c.out.constant(Elements.EMPTY, Object.class);
    } else {
      c.out.newArray(ElementAccess.storeClass(kind).getComponentType(), values.size());
    }
    for (int i = 0; i < values.size(); i++) {
      c.out.op(Opcodes.DUP);
      c.out.integer(i);
      c.elements.write(kind, values.get(i));
    }
    Value store = c.pop(Object.class);
    c.out.allocate(JsArray.class);
    c.push(prototype, JsObject.class);
    c.push(store, Object.class);
    c.out.integer(values.size());
    c.out.construct(JsArray.class, JsObject.class, Object.class, int.class);
    return c.give(c.pop(JsArray.class));
  }

  boolean closure(FunctionCode code) {
    c.out.allocate(JsFunction.class);
    c.push(c.in(0), JsObject.class);
    c.push(code, FunctionCode.class);
    c.push(c.realm(), Realm.class);
    c.push(c.in(1), Object[].class);
    c.out.construct(
        JsFunction.class, JsObject.class, FunctionCode.class, Realm.class, Object[].class);
    Value function = c.pop(JsFunction.class);
    function.code = code;
    c.load(function.identity, Form.ENVIRONMENT_OF, true, () -> c.in(1));
    return c.give(function);
  }
}
