package org.ellipsisjs.runtime.foreign;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/** A functional interface that a script's function implements without interop. */
public final class Callback {
  /** The result of a Comparator in a dialect: any number, of which the sign counts. */
  static final JavaParameter ORDER = JavaParameter.of(int.class);

  private final Class<?> type;
  private final MethodTable<ScriptProxy.Binding> methods;

  /** Whether whoever gets it may hand it to another thread. */
  private final boolean mayTravel;

  /* Found when a function first comes. Threads race on these harmlessly. */
  private Adapter.@Nullable Maker maker;
  private boolean hasLooked;

  private Callback(Class<?> type, MethodTable<ScriptProxy.Binding> methods, boolean mayTravel) {
    this.type = type;
    this.methods = methods;
    this.mayTravel = mayTravel;
  }

  /** Null unless the parameter is of such an interface, and its method is of the simple kind. */
  static @Nullable Callback of(Class<?> type, Type generic, Class<?> owner) {
    boolean lenient = Agent.current().shared().dialect() != null;
    if (!type.isInterface()
        || !(type.isAnnotationPresent(FunctionalInterface.class) || (lenient && isFunctional(type)))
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
    for (Method method : abstractMethodsOf(type)) {
      JavaParameter result = ScriptProxy.resultOf(declared, method);
      if (result == null) {
        return null;
      }
      methods.put(
          method,
          new ScriptProxy.Binding(null, lenient && type == Comparator.class ? ORDER : result));
    }
    return new Callback(type, new MethodTable<>(methods), lenient && !staysOnItsThread(owner));
  }

  /** For any functional interface. Its results keep no type arguments. */
  public static Callback ofErased(Class<?> type) {
    Map<Method, ScriptProxy.Binding> methods = new HashMap<>();
    for (Method method : abstractMethodsOf(type)) {
      JavaParameter result =
          type == Comparator.class ? ORDER : JavaParameter.of(method.getReturnType());
      methods.put(method, new ScriptProxy.Binding(null, result));
    }
    return new Callback(type, new MethodTable<>(methods), true);
  }

  /** What a Comparator gives for the result of a script's function. */
  public static int orderOf(Object result) {
    return (int) Math.signum(Conversions.toNumber(result));
  }

  /** Whether the abstract methods of the class or interface have one name. */
  public static boolean isFunctional(Class<?> type) {
    return Modifier.isAbstract(type.getModifiers())
        && abstractMethodsOf(type).stream().map(Method::getName).distinct().count() == 1;
  }

  private static List<Method> abstractMethodsOf(Class<?> type) {
    List<Method> methods = new ArrayList<>();
    for (Method method : type.getMethods()) {
      if (JavaMembers.needsImplementing(method)) {
        methods.add(method);
      }
    }
    return methods;
  }

  /** Collections and streams call back at once. */
  static boolean staysOnItsThread(Class<?> owner) {
    return switch (owner.getPackageName()) {
      case "java.util", "java.util.stream", "java.util.function" -> true;
      default -> false;
    };
  }

  Class<?> type() {
    return type;
  }

  public Object implement(JsObject function, Agent agent) {
    if (!hasLooked) {
      maker = Adapter.Maker.of(type, methods);
      hasLooked = true;
    }
    if (mayTravel) {
      agent.noteSharedCode();
    }
    return new ScriptProxy(Gate.current(agent), function, methods, null).as(type, maker);
  }
}
