package org.ellipsisjs.scripting;

import java.util.AbstractMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.script.Bindings;
import org.ellipsisjs.runtime.collection.JsMap;
import org.ellipsisjs.runtime.date.JavaTimeValue;
import org.ellipsisjs.runtime.date.JsDate;
import org.ellipsisjs.runtime.export.Border;
import org.ellipsisjs.runtime.export.ObjectExports;
import org.ellipsisjs.runtime.foreign.Bytes;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.foreign.ForeignWrapper;
import org.ellipsisjs.runtime.foreign.Gate;
import org.ellipsisjs.runtime.foreign.HostCalls;
import org.ellipsisjs.runtime.foreign.Mirror;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** A script's object as Java gets it: a live map of its enumerable properties. */
class ObjectBindings extends AbstractMap<String, @Nullable Object> implements Bindings, Mirror {
  /** A function can be applied too. An array of objects stands for that many arguments. */
  private static final class OfFunction extends ObjectBindings
      implements Function<@Nullable Object, @Nullable Object> {
    OfFunction(Gate gate, JsObject target) {
      super(gate, target);
    }

    @Override
    public @Nullable Object apply(@Nullable Object argument) {
      @Nullable Object[] arguments =
          argument instanceof Object[] all && all.getClass() == Object[].class
              ? all
              : new Object[] {argument};
      Supplier<@Nullable Object> call =
          () -> toJava(HostCalls.call(gate().agent(), target(), Undefined.INSTANCE, arguments));
      return gate().run(call);
    }
  }

  private final Gate gate;
  private final JsObject target;

  private ObjectBindings(Gate gate, JsObject target) {
    this.gate = gate;
    this.target = target;
  }

  /** False for what Java gets with more to it, such as a list, a future or a map of entries. */
  static boolean stands(Object value, Agent agent) {
    if (!(value instanceof JsObject object)
        || value instanceof ForeignWrapper
        || value instanceof JsPromise
        || value instanceof JsMap) {
      return false;
    }
    if (value instanceof JsArray || value instanceof JsDate) {
      return agent.shared().isExact();
    }
    return !ObjectExports.hasElements(object) && !Bytes.has(object);
  }

  static Bindings of(JsObject object, Agent agent) {
    Gate gate = Gate.current(agent);
    ObjectBindings bindings =
        object.isCallable() ? new OfFunction(gate, object) : new ObjectBindings(gate, object);
    return agent.shared().isExact() ? bindings : BindingsFacade.proxyFor(bindings);
  }

  /** Makes interop give these wherever Java takes an Object or Bindings. */
  static HostAccess.Builder addTo(HostAccess.Builder access) {
    for (Class<?> type : List.of(Object.class, Bindings.class)) {
      mapTo(access, type);
    }
    return access;
  }

  private static <T> void mapTo(HostAccess.Builder access, Class<T> type) {
    access.targetTypeMapping(
        Value.class,
        type,
        value ->
            value.hasMembers()
                && !value.isHostObject()
                && stands(ForeignValues.importJava(value), Agent.current()),
        value -> type.cast(as(type, (JsObject) ForeignValues.importJava(value))),
        HostAccess.TargetMappingPrecedence.LOW);
  }

  private static Object as(Class<?> type, JsObject object) {
    Object time = object instanceof JavaTimeValue temporal ? temporal.toJava(type) : null;
    return time != null ? time : of(object, Agent.current());
  }

  final @Nullable Object toJava(Object value) {
    if (value instanceof Double) {
      return Border.outward(value);
    }
    Object begun = JavaResults.begin(value, gate.agent());
    return begun instanceof Value general ? general.as(Object.class) : begun;
  }

  @Override
  public final Gate gate() {
    return gate;
  }

  @Override
  public final JsObject target() {
    return target;
  }

  @Override
  public final boolean containsKey(@Nullable Object key) {
    return key instanceof String name && gate.run(() -> target.hasProperty(Keys.of(name)));
  }

  @Override
  public final @Nullable Object get(@Nullable Object key) {
    if (!(key instanceof String name)) {
      return null;
    }
    Supplier<@Nullable Object> read = () -> toJava(target.get(Keys.of(name)));
    return gate.run(read);
  }

  @Override
  public final @Nullable Object put(String name, @Nullable Object value) {
    Object previous = get(Objects.requireNonNull(name, "The key is null"));
    if (!gate.run(
        () -> target.set(Keys.of(name), ForeignValues.importJava(value, gate.agent()), target))) {
      throw new UnsupportedOperationException("The property " + name + " cannot be written");
    }
    return previous;
  }

  @Override
  public final @Nullable Object remove(@Nullable Object key) {
    Object previous = get(key);
    if (key instanceof String name && !gate.run(() -> target.delete(Keys.of(name)))) {
      throw new UnsupportedOperationException("The property " + name + " cannot be removed");
    }
    return previous;
  }

  @Override
  public final Set<Entry<String, @Nullable Object>> entrySet() {
    return new LiveEntries(
        this,
        () ->
            gate.run(
                () ->
                    Operations.enumerableOwnKeys(target).stream().map(Object::toString).toList()));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof ObjectBindings mirror && mirror.target == target;
  }

  @Override
  public final int hashCode() {
    return System.identityHashCode(target);
  }

  @Override
  public final String toString() {
    return gate.agent().shared().isExact()
        ? gate.run(
            () -> target instanceof JsArray ? "[object Array]" : Conversions.toJavaString(target))
        : gate.context().asValue(target).toString();
  }
}
