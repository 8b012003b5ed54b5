package org.ellipsisjs.runtime.foreign;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.ellipsisjs.runtime.call.JsFunction;
import org.jspecify.annotations.Nullable;

/** A functional interface that a script's function implements without interop. */
public final class Callback {
  private final Class<?> type;
  private final MethodTable<ScriptProxy.Binding> methods;

  /* Found when a function first comes. Threads race on these harmlessly. */
  private Adapter.@Nullable Maker maker;
  private boolean hasLooked;

  private Callback(Class<?> type, MethodTable<ScriptProxy.Binding> methods) {
    this.type = type;
    this.methods = methods;
  }

  /** Null unless the parameter is of such an interface, and its method is of the simple kind. */
  static @Nullable Callback of(Class<?> type, Type generic) {
    if (!type.isInterface()
        || !type.isAnnotationPresent(FunctionalInterface.class)
        || !Overload.isPublic(type)) {
      return null;
    }
    JavaType declared = JavaType.of(generic);
    // Interop spreads an array that a raw Function is given.
    if (declared.raw() != type
        || (type == Function.class
            && (declared.arguments().isEmpty() || declared.argument(0).raw().isArray()))) {
      return null;
    }
    Map<Method, ScriptProxy.Binding> methods = new HashMap<>();
    for (Method method : type.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers()) && !JavaMembers.isOfObject(method)) {
        JavaParameter result = ScriptProxy.resultOf(declared, method);
        if (result == null) {
          return null;
        }
        methods.put(method, new ScriptProxy.Binding(null, result));
      }
    }
    return new Callback(type, new MethodTable<>(methods));
  }

  Object implement(JsFunction function) {
    if (!hasLooked) {
      maker = Adapter.Maker.of(type, methods);
      hasLooked = true;
    }
    return new ScriptProxy(Gate.current(function.realm.agent()), function, methods, null)
        .as(type, maker);
  }
}
