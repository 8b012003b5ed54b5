package org.ellipsisjs.runtime.foreign;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.export.Border;
import org.ellipsisjs.runtime.object.CellObject;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.Undefined;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * Implements a Java interface with a script's function or object, as interop would but directly.
 */
public final class ScriptProxy implements InvocationHandler {
  /**
   * What one method calls.
   *
   * @param callee finds the function in the target; null if the target is the function
   */
  public record Binding(@Nullable Supplier<Object> callee, JavaParameter result) {}

  /** A result that has to be converted by the polyglot API. */
  private record Complex(Value value, String description) {}

  private final Gate gate;
  private final JsObject target;
  private final MethodTable<Binding> methods;

  /** Serves the methods that have no binding. */
  private final @Nullable Object general;

  private ScriptProxy(
      Gate gate, JsObject target, MethodTable<Binding> methods, @Nullable Object general) {
    this.gate = gate;
    this.target = target;
    this.methods = methods;
    this.general = general;
  }

  /** The last is the polyglot API's own proxy, if some abstract method has no binding. */
  public static Object create(
      Class<?> type,
      Gate gate,
      JsObject target,
      MethodTable<Binding> methods,
      @Nullable Object general) {
    return Proxy.newProxyInstance(
        type.getClassLoader(),
        new Class<?>[] {type},
        new ScriptProxy(gate, target, methods, general));
  }

  /** Null if only the polyglot API can serve the method. */
  public static @Nullable JavaParameter resultOf(JavaType type, Method method) {
    JavaType result = type.resolve(method.getDeclaringClass(), method.getGenericReturnType());
    return method.isVarArgs() || !result.arguments().isEmpty()
        ? null
        : JavaParameter.of(result.raw());
  }

  /** The script's own object, if the Java object is a proxy for one of this agent's. */
  static @Nullable JsObject unwrap(Object host, Agent agent) {
    ScriptProxy handler = handlerOf(host);
    return handler != null && handler.gate.agent() == agent ? handler.target : null;
  }

  /** As {@code Value.asValue}, which cannot see through these proxies. */
  public static Value valueOf(@Nullable Object host) {
    ScriptProxy handler = handlerOf(host);
    return handler == null ? Value.asValue(host) : handler.gate.context().asValue(handler.target);
  }

  private static @Nullable ScriptProxy handlerOf(@Nullable Object host) {
    return host instanceof Proxy
            && Proxy.isProxyClass(host.getClass())
            && Proxy.getInvocationHandler(host) instanceof ScriptProxy handler
        ? handler
        : null;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
      throws Throwable {
    @Nullable Object[] arguments = given == null ? Overload.NO_ARGUMENTS : given;
    Binding binding = methods.get(method);
    if (binding == null) {
      return invokeOther(proxy, method, arguments);
    }
    Object result =
        gate.isPassed() ? callWithin(binding, arguments) : gate.run(() -> call(binding, arguments));
    return result instanceof Complex complex
        ? convert(complex, method, binding.result.type())
        : result;
  }

  private @Nullable Object callWithin(Binding binding, @Nullable Object[] arguments) {
    try {
      return call(binding, arguments);
    } catch (RuntimeException | Error failure) {
      // Failing in an entry of its own gives it the form that every other failure has.
      return gate.run(
          () -> {
            throw failure;
          });
    }
  }

  private @Nullable Object call(Binding binding, @Nullable Object[] arguments) {
    Object function = binding.callee == null ? target : binding.callee.get();
    Object receiver =
        binding.callee == null || target instanceof CellObject ? Undefined.INSTANCE : target;
    Object result =
        HostCalls.call(
            gate.agent(),
            function instanceof JsFunction plain ? plain : Calls.requireCallable(function),
            receiver,
            arguments);
    Class<?> type = binding.result.type();
    Object converted = type == void.class ? null : binding.result.convert(result);
    return converted != JavaParameter.UNFIT
        ? converted
        : new Complex(Border.toValue(Narrowing.fit(result, type)), Mismatches.describe(result));
  }

  private static @Nullable Object convert(Complex result, Method method, Class<?> type) {
    String problem =
        "The result of "
            + method.getName()
            + " is "
            + result.description
            + ", not "
            + Mismatches.nameOf(type);
    try {
      return result.value.as(type);
    } catch (ClassCastException unfit) {
      throw new ClassCastException(problem);
    } catch (NullPointerException absent) {
      throw new NullPointerException(problem);
    }
  }

  private @Nullable Object invokeOther(Object proxy, Method method, @Nullable Object[] arguments)
      throws Throwable {
    if (method.getDeclaringClass() == Object.class) {
      return switch (method.getName()) {
        case "equals" -> {
          ScriptProxy other = handlerOf(arguments[0]);
          yield other != null && other.target == target;
        }
        case "hashCode" -> System.identityHashCode(target);
        default -> gate.context().asValue(target).toString();
      };
    }
    return general == null
        ? InvocationHandler.invokeDefault(proxy, method, arguments)
        : Proxy.getInvocationHandler(general).invoke(proxy, method, arguments);
  }
}
