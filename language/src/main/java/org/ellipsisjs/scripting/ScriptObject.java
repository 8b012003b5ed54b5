package org.ellipsisjs.scripting;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.ellipsisjs.interop.NamedValue;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.foreign.Gate;
import org.ellipsisjs.runtime.foreign.HostCalls;
import org.ellipsisjs.runtime.foreign.JavaMembers;
import org.ellipsisjs.runtime.foreign.JavaParameter;
import org.ellipsisjs.runtime.foreign.JavaType;
import org.ellipsisjs.runtime.foreign.MethodTable;
import org.ellipsisjs.runtime.foreign.Mirror;
import org.ellipsisjs.runtime.foreign.ScriptProxy;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Agent;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** An object whose functions Java calls: a set of globals, or what a script has returned. */
record ScriptObject(Gate gate, JsObject object) {
  /** What a call gives if there is no such function. */
  static final Object ABSENT = new Object();

  static ScriptObject of(@Nullable Object receiver) {
    if (receiver instanceof GlobalBindings globals) {
      return new ScriptObject(globals.gate(), globals.realm().globalObject());
    }
    Mirror mirror = ScriptProxy.mirrorOf(receiver);
    if (mirror != null) {
      return new ScriptObject(mirror.gate(), mirror.target());
    }
    Value value = Value.asValue(receiver);
    Context context = value.isHostObject() || !value.hasMembers() ? null : value.getContext();
    if (context == null) {
      throw new IllegalArgumentException(receiver + " is not an object of a script");
    }
    Gate found = Gate.of(context);
    Gate gate = Objects.requireNonNullElse(found.agent().mainGate(), found);
    return new ScriptObject(
        gate, gate.run(() -> Conversions.toObject(ForeignValues.importJava(value))));
  }

  static @Nullable Object invoke(
      GlobalBindings globals, String name, @Nullable Object[] arguments) {
    Supplier<@Nullable Object> call =
        () -> call(globals.variables().placeOf(name), arguments, globals.gate().agent());
    return JavaResults.finish(globals.gate().run(call));
  }

  @Nullable Object invoke(String name, @Nullable Object[] arguments) {
    Supplier<@Nullable Object> call = () -> call(member(name), arguments, gate.agent());
    return JavaResults.finish(gate.run(call));
  }

  private NamedValue member(String name) {
    return new NamedValue(gate.agent().realm(null), object, name);
  }

  private static @Nullable Object call(
      NamedValue member, @Nullable Object[] arguments, Agent agent) {
    return member.get() instanceof JsObject function && function.isCallable()
        ? JavaResults.begin(HostCalls.call(agent, function, member.receiver(), arguments), agent)
        : ABSENT;
  }

  /** Null if the object lacks one of the methods. */
  <T> @Nullable T implement(@Nullable Class<T> type) {
    if (type == null || !type.isInterface()) {
      throw new IllegalArgumentException(type + " is not an interface");
    }
    boolean asFunction = object.isCallable() && type.isAnnotationPresent(FunctionalInterface.class);
    Map<Method, ScriptProxy.Binding> bindings = new HashMap<>();
    for (Method method : type.getMethods()) {
      if (JavaMembers.needsImplementing(method)) {
        NamedValue member = asFunction ? null : gate.run(() -> member(method.getName()));
        if (member != null && !gate.run(() -> Calls.isCallable(member.get()))) {
          return null;
        }
        // Nashorn passes the variable arguments as one array.
        JavaParameter result =
            method.isVarArgs() && gate.agent().shared().isExact()
                ? JavaParameter.of(method.getReturnType())
                : ScriptProxy.resultOf(JavaType.of(type), method);
        if (result != null && (asFunction || !object.isCallable())) {
          bindings.put(method, new ScriptProxy.Binding(member, result));
        }
      }
    }
    Context context = gate.context();
    boolean isGlobal = object == gate.agent().realm(null).globalObject();
    T general =
        (isGlobal ? context.getBindings(EllipsisScriptEngineFactory.ID) : context.asValue(object))
            .as(type);
    return general instanceof Proxy
        ? type.cast(ScriptProxy.create(type, gate, object, new MethodTable<>(bindings), general))
        : general;
  }
}
