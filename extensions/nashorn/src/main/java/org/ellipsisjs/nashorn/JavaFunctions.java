package org.ellipsisjs.nashorn;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropLibrary;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.foreign.ForeignErrors;
import org.ellipsisjs.runtime.foreign.ForeignMethod;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.stack.Headroom;
import org.jspecify.annotations.Nullable;

/** The functions of {@code Java} that only old scripts have, or that differ for them. */
final class JavaFunctions {
  static final String JAVA = "nashorn.Java";

  private JavaFunctions() {}

  @Builtin(of = JAVA, name = "isJavaMethod", length = 1)
  static boolean isJavaMethod(Object receiver, Object value) {
    return value instanceof ForeignMethod;
  }

  @Builtin(of = JAVA, name = "synchronized", length = 2)
  static Object synchronizedFunction(Object receiver, Object function, Object monitor) {
    Calls.requireCallable(function);
    return NativeClosure.create(
        "",
        0,
        call -> holding(monitor == Undefined.INSTANCE ? call.receiver() : monitor, function, call));
  }

  /** Waiting for a monitor with the agent's lock would stop the thread that has the monitor. */
  private static Object holding(Object monitor, Object function, Arguments call) {
    Agent agent = Agent.current();
    Object lock =
        monitor instanceof ForeignObject object && object.host() != null
            ? object.host()
            : monitor instanceof JsObject ? monitor : Realm.current().globalObject();
    List<Object> result = new ArrayList<>(1);
    Supplier<Object> body = () -> Calls.call(function, call.receiver(), call.from(0));
    Runnable turn =
        () -> {
          synchronized (lock) {
            result.add(agent.runEntry(body));
          }
        };
    try {
      agent.lendDuring(turn);
    } catch (AbstractTruffleException thrown) {
      throw ForeignErrors.translate(thrown, "call", "a function", InteropLibrary.getUncached());
    }
    return result.get(0);
  }

  /** Where an array reaches Java as a map, this makes a copy in which it is a list. */
  @Builtin(of = JAVA, name = "asJSONCompatible", length = 1)
  static Object asJsonCompatible(Object receiver, Object value) {
    return Agent.current().shared().isExact() && isData(value)
        ? ForeignValues.importJava(copy(value, new IdentityHashMap<>()))
        : value;
  }

  private static boolean isData(Object value) {
    return value instanceof JsArray || value instanceof PlainObject;
  }

  private static @Nullable Object copy(Object value, IdentityHashMap<Object, Object> copies) {
    if (!isData(value)) {
      return NashornConversions.convert(value, Object.class);
    } else if (copies.containsKey(value)) {
      return copies.get(value);
    }
    Headroom.require();
    if (value instanceof JsArray) {
      List<@Nullable Object> list = new ArrayList<>();
      copies.put(value, list);
      for (Object element : Operations.createListFromArrayLike(value)) {
        list.add(copy(element, copies));
      }
      return list;
    }
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    copies.put(value, map);
    for (Object key : Operations.enumerableOwnKeys((JsObject) value)) {
      map.put(key.toString(), copy(((JsObject) value).get(key), copies));
    }
    return map;
  }
}
