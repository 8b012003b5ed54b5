package org.ellipsisjs.nashorn;

import java.lang.ref.Reference;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.foreign.Callback;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.foreign.Gate;
import org.ellipsisjs.runtime.foreign.JavaMembers;
import org.ellipsisjs.runtime.foreign.JavaParameter;
import org.ellipsisjs.runtime.foreign.ThreadBase;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;

/**
 * The object that a generated subclass calls. Each of its functions calls the script's, and gives
 * the result the type that Java wants.
 */
final class Delegates {
  /** The methods that a subclass can override, by name. */
  private static final ClassValue<Map<String, List<Method>>> METHODS =
      new ClassValue<>() {
        @Override
        protected Map<String, List<Method>> computeValue(Class<?> type) {
          List<Method> all = new ArrayList<>(List.of(type.getMethods()));
          for (Class<?> above = type; above != null; above = above.getSuperclass()) {
            Arrays.stream(above.getDeclaredMethods())
                .filter(method -> Modifier.isProtected(method.getModifiers()))
                .forEach(all::add);
          }
          return all.stream()
              .filter(method -> !Modifier.isStatic(method.getModifiers()) && !method.isBridge())
              .collect(Collectors.groupingBy(Method::getName));
        }
      };

  private Delegates() {}

  static JsObject create(JsObject implementation, List<Class<?>> types) {
    Agent agent = Agent.current();
    agent.noteSharedCode();
    Gate gate = Gate.current(agent);
    Map<String, List<Method>> methods = new HashMap<>();
    for (Class<?> type : types) {
      METHODS
          .get(type)
          .forEach(
              (name, some) ->
                  methods.computeIfAbsent(name, unused -> new ArrayList<>()).addAll(some));
    }
    boolean isFunction = implementation.isCallable();
    if (isFunction && methods.values().stream().filter(Delegates::isAbstract).count() != 1) {
      return implementation;
    }
    // A method that the script adds later is found through the prototype.
    JsObject delegate = new PlainObject(isFunction ? null : implementation);
    methods.forEach(
        (name, overloads) -> {
          Object key = Keys.of(name);
          if (isFunction ? isAbstract(overloads) : overrides(implementation, key)) {
            if (ThreadBase.FIXED.contains(name)
                && types.stream().anyMatch(Thread.class::isAssignableFrom)) {
              throw Errors.typeError(
                  "A script cannot override Thread.%s, which the engine needs", name);
            }
            NativeClosure.Body body =
                call -> {
                  try {
                    Object result =
                        isFunction
                            ? Calls.call(implementation, Undefined.INSTANCE, call.from(0))
                            : Calls.invoke(implementation, key, call.from(0));
                    return fit(result, overloads, call.count());
                  } finally {
                    // Java's object keeps the bindings of its script alive.
                    Reference.reachabilityFence(gate);
                  }
                };
            delegate.define(key, NativeClosure.create(name, 0, body), Attributes.ALL);
          } else if (delegate.hasProperty(key)) {
            delegate.define(key, Undefined.INSTANCE, Attributes.ALL);
          }
        });
    return delegate;
  }

  private static boolean isAbstract(List<Method> overloads) {
    return overloads.stream().anyMatch(JavaMembers::needsImplementing);
  }

  /** The {@code toString} that every object inherits is no override. */
  private static boolean overrides(JsObject implementation, Object key) {
    if (!implementation.hasProperty(key)) {
      return false;
    }
    Object function = implementation.get(key);
    return Calls.isCallable(function)
        && function != Realm.current().intrinsic(Intrinsic.OBJECT_PROTOTYPE).get(key);
  }

  private static Object fit(Object result, List<Method> overloads, int count) {
    Class<?> type = null;
    for (Method method : overloads) {
      if (method.getParameterCount() != count) {
        continue;
      } else if (method.getDeclaringClass() == Comparator.class
          && method.getName().equals("compare")) {
        return Callback.orderOf(result);
      } else if (type != null && type != method.getReturnType()) {
        return result;
      }
      type = method.getReturnType();
    }
    // Interop knows the type arguments of any other result.
    if (type == null
        || (JavaParameter.of(type).sort() == JavaParameter.Sort.OTHER && !type.isArray())) {
      return result;
    }
    Object converted = NashornConversions.convert(result, type);
    return converted == JavaParameter.UNFIT ? result : ForeignValues.importJava(converted);
  }
}
