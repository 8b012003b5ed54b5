package org.ellipsisjs.bytecode.emit;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.bytecode.Kinds;
import org.ellipsisjs.bytecode.Op;
import org.ellipsisjs.nodes.arraylike.ArrayLikeSliceNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsArray;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Argument lists. One whose length is known is only its values, until something needs a slice. */
final class Lists {
  private final Compilation c;

  Lists(Compilation compilation) {
    this.c = compilation;
  }

  boolean write(Op op) {
    return switch (op.form) {
      case PACK -> {
        c.pushArray(c.operands());
        yield c.give(c.pop(Object[].class));
      }
      case SLICE -> c.give(Value.slice(c.operands()));
      case SELECT -> select(op);
      default -> slice(op.form == Form.SPREAD);
    };
  }

  private boolean slice(boolean iterates) {
    int kinds = c.kinds(0);
    if (Kinds.only(kinds, Kinds.DENSE_ARRAY)) {
      Value array = c.guards.as(JsArray.class, c.in(0));
      if (iterates) {
        c.guards.require(Support.class, "isPlainArray", array, c.realm());
      }
      c.guards.require(ArrayLikeSliceNode.class, "isSliceable", array);
      return c.give(c.call(Slice.class, "ofElements", array));
    }
    if (kinds != Kinds.OTHER_OBJECT || iterates) {
      return false;
    }
    c.tolerate();
    Value arguments = c.guards.as(JsArguments.class, c.in(0));
    c.guards.require(JsArguments.class, "isView", arguments);
    return c.give(c.call(Slice.class, "ofFrame", c.call(JsArguments.class, "frame", arguments)));
  }

  private boolean select(Op op) {
    int count = op.in.length - 1;
    if (c.in(0).constant instanceof Integer known && known >= 0 && known < count) {
      return c.give(c.in(1 + known));
    }
    if (count == 0) {
      return false;
    }
    Value index = c.guards.asInt(c.in(0), Kinds.INT);
    Cases cases = new Cases(c, count);
    for (int i = 0; i < count; i++) {
      cases.begin();
      if (i < count - 1) {
        c.push(index, Value.Rep.INT);
        c.out.integer(i);
        c.out.jump(Opcodes.IF_ICMPNE, cases.next());
      }
      Value chosen = c.in(1 + i);
      boolean unboxes = Kinds.only(op.gave, Kinds.NUMBER) && c.guesses();
      c.give(unboxes ? c.guards.asNumber(chosen, op.gave) : chosen);
    }
    return cases.end();
  }

  /** The operands, with the values of each slice in its place. Null if a length is not known. */
  @Nullable List<Value> expand(Op op) {
    int[] counts = op.counts == null ? new int[0] : op.counts.clone();
    for (int i = 0; i < counts.length; i++) {
      if (op.spreads(i) && c.in(i).elements == null && counts[i] < 0) {
        return null;
      }
    }
    List<Value> values = new ArrayList<>();
    for (int i = 0; i < op.in.length; i++) {
      Value operand = c.in(i);
      if (!op.spreads(i)) {
        values.add(operand);
      } else if (operand.elements != null) {
        for (Value element : operand.elements) {
          Value known = c.state().latest(element);
          values.add(known == element ? State.withoutShape(element) : known);
        }
      } else {
        unpack(operand, counts[i], op.seen[i], values);
      }
    }
    return values;
  }

  private void unpack(Value slice, int count, int kinds, List<Value> values) {
    c.invoke(Slice.class, "count", slice);
    c.out.integer(count);
    c.out.jump(Opcodes.IF_ICMPNE, c.miss());
    if (count == 0 || (kinds != Kinds.INT_ARRAY && kinds != Kinds.DOUBLE_ARRAY)) {
      for (int i = 0; i < count; i++) {
        values.add(c.call(Support.class, "valueAt", slice, i));
      }
      return;
    }
    Value store = c.guards.as(ElementAccess.storeClass(kinds), c.call(Slice.class, "store", slice));
    for (int i = 0; i < count; i++) {
      c.invoke(Slice.class, "offset", slice);
      c.out.integer(i);
      c.out.op(Opcodes.IADD);
      values.add(c.elements.read(store, kinds, c.pop(int.class)));
    }
  }
}
