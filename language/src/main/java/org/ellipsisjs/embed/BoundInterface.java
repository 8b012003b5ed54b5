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
  /** The way to a script's exports. Its text is the script's name. */
  public interface Exports {
    @Nullable Object invoke(String export, JavaType result, @Nullable Object[] arguments);

    CompletableFuture<@Nullable Object> invokeLater(
        String export, JavaType result, @Nullable Object[] arguments);
  }

  private record Binding(String export, JavaType result, boolean async, boolean spreads) {}

  private final Exports script;
  private final Class<?> type;
  private final MethodTable<Binding> bindings;

  private BoundInterface(Exports script, Class<?> type, Predicate<String> exported) {
    this.script = script;
    this.type = type;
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
        bound.put(method, bind(method, method.getName()));
      } else if (!method.isDefault() && functional && exported.test("default")) {
        bound.put(method, bind(method, "default"));
      } else if (!method.isDefault()) {
        missing.add(method.getName());
      }
    }
    bindings = new MethodTable<>(bound);
    if (!missing.isEmpty()) {
      throw new IllegalArgumentException(
          "The script does not export "
              + String.join(", ", missing)
              + ", which "
              + type.getName()
              + " needs");
    }
  }

  public static <T> T create(Exports script, Class<T> type, Predicate<String> exported) {
    if (!type.isInterface()) {
      throw new IllegalArgumentException(type.getName() + " is not an interface");
    }
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            new BoundInterface(script, type, exported)));
  }

  private Binding bind(Method method, String export) {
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
    Binding binding = bindings.get(method);
    if (binding == null) {
      return method.isDefault()
          ? invokeDefault(proxy, method, arguments)
          : switch (method.getName()) {
            case "equals" -> proxy == arguments[0];
            case "hashCode" -> System.identityHashCode(proxy);
            default -> type.getName() + " in " + script;
          };
    }
    @Nullable Object[] passed = binding.spreads ? spread(arguments) : arguments;
    return binding.async
        ? script.invokeLater(binding.export, binding.result, passed)
        : script.invoke(binding.export, binding.result, passed);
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
