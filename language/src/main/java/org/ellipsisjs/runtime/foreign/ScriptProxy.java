package org.ellipsisjs.runtime.foreign;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.export.Border;
import org.ellipsisjs.runtime.object.CellObject;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Dialect;
import org.ellipsisjs.runtime.value.Undefined;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * Implements a Java interface with a script's function or object, as interop would but directly.
 */
public final class ScriptProxy implements InvocationHandler, Mirror {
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

  ScriptProxy(Gate gate, JsObject target, MethodTable<Binding> methods, @Nullable Object general) {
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
    // The polyglot API lets a script's function take the place of a default method.
    boolean mayAdapt =
        general == null || Arrays.stream(type.getMethods()).noneMatch(Method::isDefault);
    return new ScriptProxy(gate, target, methods, general)
        .as(type, mayAdapt ? Adapter.Maker.of(type, methods) : null);
  }

  Object as(Class<?> type, Adapter.@Nullable Maker maker) {
    return maker != null
        ? maker.make(this)
        : Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this);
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

  /** As {@code Value.asValue}, which cannot see through proxies and mirrors. */
  public static Value valueOf(@Nullable Object host) {
    Mirror mirror = mirrorOf(host);
    return mirror == null ? Value.asValue(host) : mirror.gate().context().asValue(mirror.target());
  }

  public static @Nullable Mirror mirrorOf(@Nullable Object host) {
    return host instanceof Mirror mirror ? mirror : handlerOf(host);
  }

  @Override
  public Gate gate() {
    return gate;
  }

  @Override
  public JsObject target() {
    return target;
  }

  private static @Nullable ScriptProxy handlerOf(@Nullable Object host) {
    if (host instanceof Adapter adapter) {
      return adapter.handler();
    }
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
    Object result;
    if (gate.isPassed()) {
      try {
        result = call(binding, arguments);
      } catch (RuntimeException | Error failure) {
        throw gate.failInEntry(failure);
      }
    } else {
      result = gate.run(() -> call(binding, arguments));
    }
    return finish(result, method, binding);
  }

  /** The same for an adapter. */
  @Nullable Object call(
      Adapter.Slot slot, @Nullable Object a, @Nullable Object b, @Nullable Object c) {
    Object result;
    if (gate.isPassed()) {
      try {
        result = callWithin(slot, a, b, c);
      } catch (RuntimeException | Error failure) {
        throw gate.failInEntry(failure);
      }
    } else {
      result = gate.run(() -> callWithin(slot, a, b, c));
    }
    return finish(result, slot.method(), slot.binding());
  }

  private @Nullable Object callWithin(
      Adapter.Slot slot, @Nullable Object a, @Nullable Object b, @Nullable Object c) {
    Binding binding = slot.binding();
    return export(
        HostCalls.call(gate.agent(), callee(binding), receiver(binding), slot.count(), a, b, c),
        binding);
  }

  private @Nullable Object call(Binding binding, @Nullable Object[] arguments) {
    return export(
        HostCalls.call(gate.agent(), callee(binding), receiver(binding), arguments), binding);
  }

  private JsObject callee(Binding binding) {
    Object function = binding.callee == null ? target : binding.callee.get();
    return function instanceof JsFunction plain ? plain : Calls.requireCallable(function);
  }

  private Object receiver(Binding binding) {
    return binding.callee == null || target instanceof CellObject ? Undefined.INSTANCE : target;
  }

  private @Nullable Object export(Object result, Binding binding) {
    Object converted = binding.result.type() == void.class ? null : binding.result.convert(result);
    return converted != JavaParameter.UNFIT ? converted : exportRare(result, binding.result);
  }

  @SuppressWarnings("ReferenceEquality") // An equal parameter is any other int.
  private @Nullable Object exportRare(Object result, JavaParameter wanted) {
    if (wanted == Callback.ORDER) {
      return Callback.orderOf(result);
    }
    Class<?> type = wanted.type();
    Dialect dialect = gate.agent().shared().dialect();
    Object converted =
        dialect == null ? JavaParameter.UNFIT : dialect.linker().convert(result, type);
    return converted != JavaParameter.UNFIT
        ? converted
        : new Complex(Border.toValue(Narrowing.fit(result, type)), Mismatches.describe(result));
  }

  private static @Nullable Object finish(@Nullable Object result, Method method, Binding binding) {
    return result instanceof Complex complex
        ? convert(complex, method, binding.result.type())
        : result;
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
        case "equals" -> standsFor(arguments[0]);
        case "hashCode" -> targetHash();
        default -> targetText();
      };
    }
    return general == null
        ? InvocationHandler.invokeDefault(proxy, method, arguments)
        : Proxy.getInvocationHandler(general).invoke(proxy, method, arguments);
  }

  /** Whether the Java object is for the same object of the script. */
  boolean standsFor(@Nullable Object host) {
    ScriptProxy other = handlerOf(host);
    return other != null && other.target == target;
  }

  int targetHash() {
    return System.identityHashCode(target);
  }

  String targetText() {
    return gate.context().asValue(target).toString();
  }
}
