package org.ellipsisjs.bytecode.emit;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.bytecode.Kinds;
import org.ellipsisjs.bytecode.Op;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.runtime.call.Environment;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.object.PropertyCell;
import org.ellipsisjs.runtime.realm.GlobalName;
import org.objectweb.asm.Opcodes;

/** Captured variables and globals. */
final class VariableAccess {
  private final Compilation c;

  VariableAccess(Compilation compilation) {
    this.c = compilation;
  }

  boolean captured(Op op) {
    switch (op.form) {
      case NEW_ENVIRONMENT -> {
        c.out.newArray(Object.class, op.detail(Integer.class));
        Value environment = c.pop(Object[].class);
        store(environment, Environment.PARENT, c.in(0));
        c.load(environment.identity, Environment.PARENT, true, () -> c.in(0));
        c.give(environment);
      }
      case ENVIRONMENT_OF -> c.give(environmentOf(c.in(0)));
      case LOAD -> c.give(load(c.in(0), op.detail(Integer.class)));
      case UNWRAP -> c.give(unwrap(c.in(0), op.seen[0]));
      case STORE -> {
        store(c.in(0), op.detail(Integer.class), c.in(1));
        c.effect();
        c.load(c.in(0).identity, op.detail(Integer.class), false, () -> c.in(1));
      }
      default -> assign(op.detail(Integer.class));
    }
    return true;
  }

  private Value environmentOf(Value function) {
    return c.load(
        function.identity,
        Form.ENVIRONMENT_OF,
        true,
        () -> {
          c.pushField(function, JsFunction.class, "environment", Object[].class);
          return c.pop(Object[].class);
        });
  }

  private Value load(Value environment, int slot) {
    boolean outward = slot == Environment.PARENT;
    return c.load(
        environment.identity,
        slot,
        outward,
        () -> {
          c.push(environment, Object[].class);
          c.out.integer(slot);
          c.out.op(Opcodes.AALOAD);
          if (outward) {
            c.out.type(Opcodes.CHECKCAST, Object[].class);
          }
          return c.pop(outward ? Object[].class : Object.class);
        });
  }

  private void store(Value environment, int slot, Value value) {
    c.push(environment, Object[].class);
    c.out.integer(slot);
    c.elements.write(Kinds.OBJECT_ARRAY, value);
  }

  private Value unwrap(Value stored, int kinds) {
    if (c.guesses() && (kinds == Kinds.INT_CELL || kinds == Kinds.DOUBLE_CELL)) {
      Class<?> cell =
          kinds == Kinds.INT_CELL ? Environment.IntCell.class : Environment.DoubleCell.class;
      Class<?> type = kinds == Kinds.INT_CELL ? int.class : double.class;
      c.pushField(c.guards.as(cell, stored), cell, "value", type);
      return c.pop(type);
    }
    if (c.guesses() && Kinds.only(kinds, Kinds.NUMBER | Kinds.INT_CELL | Kinds.DOUBLE_CELL)) {
      return c.guards.asNumber(c.call(Environment.class, "unwrap", stored), c.op().gave);
    }
    if (c.guesses() && (kinds == Kinds.STRING || Kinds.only(kinds, Kinds.OBJECT))) {
      return c.guards.as(
          kinds == Kinds.STRING ? TruffleString.class : Guards.classFor(kinds), stored);
    }
    return c.call(Environment.class, "unwrap", stored);
  }

  private void assign(int slot) {
    Value value = c.in(1);
    if (value.rep.isNumber()) {
      c.invoke(
          Environment.class,
          value.rep == Value.Rep.INT ? "assignInt" : "assignDouble",
          c.in(0),
          slot,
          value);
    } else if (Kinds.any(c.kinds(1), Kinds.NUMBER)) {
      c.invoke(Environment.class, "assign", c.in(0), slot, value);
      c.out.op(Opcodes.POP);
    } else {
      store(c.in(0), slot, value);
    }
    c.effect();
  }

  boolean global(Op op) {
    GlobalName name = c.tools.shared().globalName(op.detail(TruffleString.class));
    if (op.form == Form.READ_GLOBAL) {
      return c.give(
          c.load(
              name,
              op.form,
              false,
              () -> c.guards.attempt(Support.class, "global", c.realm(), name)));
    }
    Value cell = c.guards.attempt(Support.class, "writableGlobal", c.realm(), name);
    if (op.form == Form.HAS_GLOBAL) {
      return c.give(Value.of(true));
    }
    c.invoke(PropertyCell.class, "write", cell, c.in(0));
    c.effect();
    return true;
  }
}
