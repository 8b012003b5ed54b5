package org.ellipsisjs.bytecode.emit;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.List;
import org.ellipsisjs.bytecode.Kinds;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.foreign.ForeignType;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.foreign.JavaCalls;
import org.ellipsisjs.runtime.foreign.JavaParameter;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** One call of Java code: its arguments, what it throws, and its result. */
final class JavaInvocation {
  /** A value, and the type that it is passed as. */
  record Argument(Value value, Class<?> type) {}

  private final Compilation c;

  JavaInvocation(Compilation compilation) {
    c = compilation;
  }

  /** Whether the arguments so far would have passed without the general path. */
  static boolean suits(JavaParameter parameter, int kinds) {
    int simple = Kinds.STRING | Kinds.BOOLEAN | Kinds.NULLISH | Kinds.FOREIGN;
    return Kinds.only(
        kinds,
        simple
            | (parameter.settlesNumbers() ? 0 : Kinds.NUMBER)
            | (parameter.callback() == null ? 0 : Kinds.FUNCTION));
  }

  /** Misses if the parameter does not take the value as it is. */
  Argument argument(JavaParameter parameter, Value value, int kinds) {
    Class<?> type = parameter.type();
    if (type == double.class && Kinds.only(kinds, Kinds.NUMBER)) {
      return new Argument(c.guards.asNumber(value, kinds), double.class);
    } else if ((type == int.class && Kinds.only(kinds, Kinds.NUMBER))
        || (type == long.class && kinds == Kinds.INT)) {
      return new Argument(c.guards.asInt(value, kinds), int.class);
    } else if (value.constant instanceof TruffleString text
        && parameter.convert(text) instanceof String constant) {
      return new Argument(Value.of(constant), Object.class);
    }
    Value converted = c.call(JavaParameter.class, "convertUnsettled", parameter, value);
    c.push(converted, Object.class);
    c.out.constant(JavaParameter.UNFIT, Object.class);
    c.out.jump(Opcodes.IF_ACMPEQ, c.miss());
    return new Argument(converted, Object.class);
  }

  /**
   * Gives the JavaScript value. The owner is null for a read, which no list can refuse. A read is
   * not expected to call the script back, so it shows the stack only if it throws.
   */
  Value call(
      MethodHandle handle, Value receiver, List<Argument> arguments, @Nullable ForeignType owner) {
    Class<?> result = widen(handle.type().returnType());
    MethodType type = MethodType.methodType(result, Object.class);
    for (Argument argument : arguments) {
      type = type.appendParameterTypes(argument.type);
    }
    if (owner != null) {
      c.calling.publishForJava();
    }
    c.out.constant(handle.asType(type), MethodHandle.class);
    c.push(receiver, Object.class);
    for (Argument argument : arguments) {
      c.push(argument.value, argument.type);
    }
    Value given =
        finish(
            new Assembler.Member(
                "java/lang/invoke/MethodHandle",
                "invokeExact",
                type.toMethodDescriptorString(),
                Opcodes.INVOKEVIRTUAL,
                type.parameterList(),
                result),
            owner);
    return handle.type().returnType() == void.class && c.tools.shared().isExact()
        ? Value.of(Undefined.INSTANCE)
        : given;
  }

  /** The same for {@code size} or {@code get}. Each site gets its own profile of list classes. */
  Value onList(String name, Value list, @Nullable Value index) {
    c.push(list, List.class);
    if (index != null) {
      c.push(index, int.class);
    }
    return finish(Assembler.method(List.class, name, index == null ? 1 : 2), null);
  }

  private static Class<?> widen(Class<?> type) {
    if (type == byte.class || type == short.class) {
      return int.class;
    }
    return type == float.class
        ? double.class
        : type.isPrimitive() && type != void.class && type != char.class ? type : Object.class;
  }

  private Value finish(Assembler.Member method, @Nullable ForeignType owner) {
    Label from = c.out.here();
    c.out.invoke(method);
    Label to = c.out.here();
    Label done = new Label();
    c.out.jump(Opcodes.GOTO, done);
    c.out.catches(from, to, c.out.here(), Throwable.class);
    State returned = c.state().copy();
    c.calling.publishForJava();
    c.push(owner, ForeignType.class);
    c.push(c.scope().nodeAt(c.pc()), Node.class);
    c.invokeAnything(Assembler.method(JavaCalls.class, "fail", 3));
    c.out.op(Opcodes.ATHROW);
    c.state().activations = returned.activations;
    c.state().published = returned.published;
    c.out.bind(done);
    if (method.result() == long.class) {
      c.out.invoke(
          ForeignValues.class, c.tools.shared().isExact() ? "importLongExactly" : "importLong", 1);
      return c.pop(Object.class);
    }
    Value result = c.pop(method.result());
    return method.result() == Object.class ? importObject(result) : result;
  }

  /** The usual class gets its wrapper here, where HotSpot can remove it again. */
  private Value importObject(Value host) {
    ForeignType likely = c.op().gaveType;
    Intrinsic standard = likely == null ? null : likely.plainPrototype();
    Value agent = c.call(Realm.class, "agent", c.realm());
    Label done = new Label();
    if (likely != null && standard != null && likely.instanceClass() != null) {
      Value prototype = c.allocation.intrinsic(standard);
      Label other = new Label();
      c.invoke(Support.class, "hasClass", host, likely.instanceClass());
      c.out.jump(Opcodes.IFEQ, other);
      c.out.allocate(ForeignObject.class);
      c.push(agent, Agent.class);
      c.push(prototype, JsObject.class);
      c.push(null, Object.class);
      c.push(host, Object.class);
      c.push(likely, ForeignType.class);
      c.out.construct(
          ForeignObject.class,
          Agent.class,
          JsObject.class,
          Object.class,
          Object.class,
          ForeignType.class);
      c.out.jump(Opcodes.GOTO, done);
      c.out.bind(other);
    }
    c.push(host, Object.class);
    c.push(agent, Agent.class);
    c.invokeAnything(Assembler.method(ForeignValues.class, "importJava", 2));
    c.out.bind(done);
    return c.pop(Object.class);
  }
}
