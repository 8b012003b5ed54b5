package org.ellipsisjs.embed;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.ellipsisjs.runtime.foreign.JavaArrays;
import org.ellipsisjs.runtime.foreign.JavaMembers;
import org.ellipsisjs.runtime.foreign.JavaType;
import org.ellipsisjs.runtime.foreign.MethodTable;
import org.jspecify.annotations.Nullable;

/** Implements a Java interface with a script's exports. */
public final class BoundInterface implements InvocationHandler {
  private record Binding(String export, JavaType result, boolean async, boolean spreads) {}

  /** How one version of the script implements the interface. */
  record Bindings(LoadedScript version, MethodTable<Binding> methods) {}

  private final LiveScript script;
  private final Class<?> type;

  /** Those of the version that was last called. Threads race on it harmlessly. */
  private Bindings last;

  private BoundInterface(LiveScript script, Class<?> type, Bindings first) {
    this.script = script;
    this.type = type;
    last = first;
  }

  static Bindings bind(LoadedScript version, Class<?> type, Predicate<String> exported) {
    List<Method> methods =
        Arrays.stream(type.getMethods())
            .filter(
                method ->
                    !Modifier.isStatic(method.getModifiers()) && !JavaMembers.isOfObject(method))
            .toList();
    boolean functional = methods.stream().filter(method -> !method.isDefault()).count() == 1;
    Set<String> missing = new TreeSet<>();
    Map<Method, Binding> bound = new HashMap<>();
    for (Method method : methods) {
      if (exported.test(method.getName())) {
        bound.put(method, bind(type, method, method.getName()));
      } else if (!method.isDefault() && functional && exported.test("default")) {
        bound.put(method, bind(type, method, "default"));
      } else if (!method.isDefault()) {
        missing.add(method.getName());
      }
    }
    if (!missing.isEmpty()) {
      throw new IllegalArgumentException(
          "The script does not export "
              + String.join(", ", missing)
              + ", which "
              + type.getName()
              + " needs");
    }
    return new Bindings(version, new MethodTable<>(bound));
  }

  public static <T> T create(LiveScript script, Class<T> type) {
    if (!type.isInterface()) {
      throw new IllegalArgumentException(type.getName() + " is not an interface");
    }
    LoadedScript version = script.current();
    Bindings first =
        bindingsFrom(script, version.pool().isShut() ? script.after(version) : version, type);
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(), new Class<?>[] {type}, new BoundInterface(script, type, first)));
  }

  /** Those of this version, or of a later one if it is shut. */
  private static Bindings bindingsFrom(LiveScript script, LoadedScript version, Class<?> type) {
    Bindings found = version.bindingsOf(type);
    return found != null ? found : bindingsFrom(script, script.after(version), type);
  }

  private static Binding bind(Class<?> type, Method method, String export) {
    JavaType result =
        JavaType.of(type).resolve(method.getDeclaringClass(), method.getGenericReturnType());
    boolean async =
        result.raw() != Object.class && result.raw().isAssignableFrom(CompletableFuture.class);
    return new Binding(export, async ? result.argument(0) : result, async, method.isVarArgs());
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
      throws Throwable {
    @Nullable Object[] arguments = given == null ? new Object[0] : given;
    for (LoadedScript version = script.current(); ; version = script.after(version)) {
      Bindings bindings = last;
      if (bindings.version != version) {
        bindings = bindingsFrom(script, version, type);
        last = bindings;
        version = bindings.version;
      }
      Binding binding = bindings.methods.get(method);
      if (binding == null) {
        return invokeUnbound(proxy, method, arguments);
      }
      @Nullable Object[] passed = binding.spreads ? spread(arguments) : arguments;
      Object outcome =
          binding.async
              ? version.invokeLater(binding.export, binding.result, passed)
              : version.invoke(binding.export, binding.result, passed, false);
      if (outcome != LoadedScript.TURNED_AWAY) {
        return outcome;
      } else if (binding.async && script.current() == version) {
        return CompletableFuture.failedFuture(new IllegalStateException(version + " is closed"));
      }
    }
  }

  private @Nullable Object invokeUnbound(Object proxy, Method method, @Nullable Object[] arguments)
      throws Throwable {
    return method.isDefault()
        ? invokeDefault(proxy, method, arguments)
        : switch (method.getName()) {
          case "equals" -> proxy == arguments[0];
          case "hashCode" -> System.identityHashCode(proxy);
          default -> type.getName() + " in " + script;
        };
  }

  private static @Nullable Object[] spread(@Nullable Object[] arguments) {
    int fixed = arguments.length - 1;
    Object rest = arguments[fixed];
    int count = rest == null ? 0 : Array.getLength(rest);
    @Nullable Object[] all = Arrays.copyOf(arguments, fixed + count);
    for (int i = 0; i < count; i++) {
      all[fixed + i] = JavaArrays.get(Objects.requireNonNull(rest), i);
    }
    return all;
  }

  private static @Nullable Object invokeDefault(
      Object proxy, Method method, @Nullable Object[] arguments) throws Throwable {
    Class<?> declaring = method.getDeclaringClass();
    if (Modifier.isPublic(declaring.getModifiers())) {
      return InvocationHandler.invokeDefault(proxy, method, arguments);
    }
    return MethodHandles.privateLookupIn(declaring, MethodHandles.lookup())
        .unreflectSpecial(method, declaring)
        .asFixedArity()
        .bindTo(proxy)
        .invokeWithArguments(arguments);
  }
}
