package org.ellipsisjs.bytecode.emit;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ellipsisjs.bytecode.CallProfile;
import org.ellipsisjs.bytecode.Kinds;
import org.ellipsisjs.bytecode.Program;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.BoundFunction;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.collection.JsMap;
import org.ellipsisjs.runtime.collection.JsSet;
import org.ellipsisjs.runtime.collection.OrderedTable;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.QuickElements;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** The built-ins that are a few instructions for their usual arguments. */
final class Builtins {
  private static final int FIRST = FrameLayout.FIRST_ARGUMENT;

  private static final Set<String> SHORT_METHODS =
      Set.of(
          "charAt", "charCodeAt", "push", "pop", "isArray", "hasOwnProperty", "get", "has", "bind");

  private static final Set<String> SEARCHES =
      Set.of("indexOf", "includes", "startsWith", "endsWith");

  private final Compilation c;

  Builtins(Compilation compilation) {
    this.c = compilation;
  }

  /** One call: its frame, and what has been in that. */
  private record Call(CallProfile.Target target, List<Value> frame) {
    int count() {
      return frame.size() - FIRST;
    }

    Value receiver() {
      return frame.get(Program.RECEIVER);
    }

    int receiverKinds() {
      return Guards.kinds(receiver(), target.seen[Program.RECEIVER]);
    }

    Value argument(int index) {
      return frame.get(FIRST + index);
    }

    int kinds(int index) {
      return Guards.kinds(argument(index), target.seen[FIRST + index]);
    }
  }

  /** A guess, for before the arguments are known. */
  static boolean mayHaveShortcut(BuiltinCode code) {
    return code.owner() == Intrinsic.MATH
        || SHORT_METHODS.contains(code.name())
        || (code.owner() == Intrinsic.STRING_PROTOTYPE && SEARCHES.contains(code.name()));
  }

  /** False, having written nothing, if there is no shortcut. */
  boolean write(CallProfile.Target target, List<Value> frame) {
    BuiltinCode code = (BuiltinCode) Objects.requireNonNull(target.code);
    Call call = new Call(target, frame);
    Value result =
        switch (code.owner()) {
          case MATH -> math(code.name(), call);
          case STRING_PROTOTYPE ->
              SEARCHES.contains(code.name())
                  ? search(code.name(), call)
                  : ofString(code.name(), call);
          case ARRAY_PROTOTYPE -> ofArray(code.name(), call);
          case ARRAY ->
              code.name().equals("isArray") && call.count() == 1
                  ? flag(Support.class, "isArray", call.argument(0))
                  : null;
          case MAP_PROTOTYPE -> ofCollection(JsMap.class, code.name(), call);
          case SET_PROTOTYPE -> ofCollection(JsSet.class, code.name(), call);
          case FUNCTION_PROTOTYPE -> code.name().equals("bind") ? bind(call) : null;
          case OBJECT_PROTOTYPE ->
              code.name().equals("hasOwnProperty") && call.count() == 1
                  ? flag(Support.class, "hasOwn", call.receiver(), call.argument(0))
                  : null;
          default -> null;
        };
    return result != null && c.give(result);
  }

  /** The method gives one, zero, or a negative number if it cannot tell. */
  private Value flag(Class<?> owner, String method, Object... operands) {
    return new Value(
        Value.Rep.BOOLEAN, c.guards.notNegative(c.call(owner, method, operands)).local);
  }

  private Value number(Call call, int index) {
    return c.guards.asNumber(call.argument(index), call.kinds(index));
  }

  private @Nullable Value math(String name, Call call) {
    int count = call.count();
    for (int i = 0; i < count; i++) {
      if (!Kinds.only(call.kinds(i), Kinds.NUMBER)) {
        return null;
      }
    }
    return switch (count == 0 ? "" : name) {
      case "floor", "ceil", "round" -> rounded(name, call);
      case "abs" -> absolute(call);
      case "min", "max" -> extreme(name, call);
      case "sqrt" -> onDouble(Math.class, name, number(call, 0));
      case "sin", "cos" -> onDouble(StrictMath.class, name, number(call, 0));
      case "pow" ->
          count == 2
              ? whole(call, c.call(Numbers.class, "exponentiate", number(call, 0), number(call, 1)))
              : null;
      case "imul" ->
          count == 2 ? multiply(toInt32(number(call, 0)), toInt32(number(call, 1))) : null;
      default -> null;
    };
  }

  private Value onDouble(Class<?> owner, String name, Value operand) {
    c.push(operand, Value.Rep.DOUBLE);
    c.out.invokeStatic(owner, name, "(D)D");
    return c.pop(double.class);
  }

  /** As an int, if the call has only given ints. */
  private Value whole(Call call, Value result) {
    return call.target.gave == Kinds.INT ? c.guards.asInt(result, Kinds.NUMBER) : result;
  }

  private Value rounded(String name, Call call) {
    Value value = number(call, 0);
    return value.rep == Value.Rep.INT
        ? value
        : whole(call, onDouble(name.equals("round") ? Numbers.class : Math.class, name, value));
  }

  private Value absolute(Call call) {
    Value value = number(call, 0);
    if (value.rep != Value.Rep.INT) {
      return onDouble(Math.class, "abs", value);
    }
    c.push(value, Value.Rep.INT);
    c.out.invokeStatic(Math.class, "abs", "(I)I");
    return c.guards.notNegative(c.pop(int.class));
  }

  private Value extreme(String name, Call call) {
    Value result = number(call, 0);
    for (int i = 1; i < call.count(); i++) {
      Value next = number(call, i);
      boolean ints = result.rep == Value.Rep.INT && next.rep == Value.Rep.INT;
      Class<?> type = ints ? int.class : double.class;
      c.push(result, type);
      c.push(next, type);
      c.out.invokeStatic(Math.class, name, ints ? "(II)I" : "(DD)D");
      result = c.pop(type);
    }
    return result;
  }

  private Value toInt32(Value number) {
    return number.rep == Value.Rep.INT ? number : c.call(Numbers.class, "toInt32", number);
  }

  private Value multiply(Value left, Value right) {
    c.push(left, Value.Rep.INT);
    c.push(right, Value.Rep.INT);
    c.out.op(Opcodes.IMUL);
    return c.pop(int.class);
  }

  private @Nullable Value ofString(String name, Call call) {
    boolean codes = name.equals("charCodeAt");
    if (!(codes || name.equals("charAt"))
        || call.count() != 1
        || call.receiverKinds() != Kinds.STRING
        || !Kinds.only(call.kinds(0), Kinds.NUMBER)) {
      return null;
    }
    Value text = c.guards.as(TruffleString.class, call.receiver());
    Value index = c.guards.asInt(call.argument(0), call.kinds(0));
    if (!codes) {
      return c.call(Texts.class, "charAt", text, index);
    }
    Value unit = c.call(Texts.class, "unitAt", text, index);
    return call.target.gave == Kinds.INT
        ? c.guards.notNegative(unit)
        : c.call(Texts.class, "orNaN", unit);
  }

  private @Nullable Value search(String name, Call call) {
    if (call.count() != 1
        || call.receiverKinds() != Kinds.STRING
        || call.kinds(0) != Kinds.STRING) {
      return null;
    }
    Value text = c.guards.as(TruffleString.class, call.receiver());
    Value part = c.guards.as(TruffleString.class, call.argument(0));
    c.tolerate();
    return name.equals("indexOf")
        ? c.call(
            Texts.class, "before", c.guards.notNegative(c.call(Texts.class, "placeOf", text, part)))
        : flag(Texts.class, name, text, part);
  }

  private @Nullable Value ofArray(String name, Call call) {
    boolean pushes = name.equals("push") && call.count() == 1;
    if (!(pushes || name.equals("pop")) || !Kinds.only(call.receiverKinds(), Kinds.DENSE_ARRAY)) {
      return null;
    }
    Value array = c.guards.as(JsArray.class, call.receiver());
    Value result;
    if (pushes) {
      c.guards.require(QuickElements.class, "endsWithElements", array);
      c.elements.put(
          array,
          c.call(JsObject.class, "elementCount", array),
          call.argument(0),
          call.kinds(0),
          false);
      result = c.call(JsObject.class, "elementCount", array);
    } else {
      if (Kinds.any(call.target.gave, Kinds.UNDEFINED)) {
        c.tolerate();
      }
      result = c.guards.attempt(QuickElements.class, "pop", array);
    }
    c.effect();
    return result;
  }

  private @Nullable Value ofCollection(Class<?> type, String name, Call call) {
    if (call.count() != 1 || !(name.equals("get") || name.equals("has"))) {
      return null;
    }
    Value table = c.call(type, "table", c.guards.as(type, call.receiver()));
    return name.equals("has")
        ? c.call(OrderedTable.class, "has", table, call.argument(0))
        : c.call(
            Undefined.class,
            "ifAbsent",
            c.call(OrderedTable.class, "get", table, call.argument(0)));
  }

  private @Nullable Value bind(Call call) {
    if (call.count() == 0 || call.receiverKinds() != Kinds.FUNCTION) {
      return null;
    }
    Value target = c.guards.as(JsFunction.class, call.receiver());
    c.guards.require(JsFunction.class, "isUntouched", target);
    c.pushArray(call.frame.subList(FIRST + 1, call.frame.size()));
    return c.call(
        BoundFunction.class, "ofUntouched", target, call.argument(0), c.pop(Object[].class));
  }
}
