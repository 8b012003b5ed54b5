package org.ellipsisjs.interop;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.collection.JsMap;
import org.ellipsisjs.runtime.collection.OrderedTable;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.foreign.Bytes;
import org.ellipsisjs.runtime.foreign.ForeignFutures;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.foreign.JavaParameter;
import org.ellipsisjs.runtime.foreign.Narrowing;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.promise.Promises;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Dialect;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Symbol;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** The conversions of {@code Java.to}. An array or a collection is a copy. */
final class JavaConversion {
  /** Naming these gives a script nothing that it could not make, so they need no class lookup. */
  private static final List<Class<?>> PLAIN =
      List.of(
          boolean.class,
          byte.class,
          char.class,
          short.class,
          int.class,
          long.class,
          float.class,
          double.class,
          Object.class,
          String.class,
          List.class,
          Set.class,
          Map.class,
          CompletableFuture.class);

  private JavaConversion() {}

  static Class<?> classNamed(String name) {
    if (name.endsWith("[]")) {
      return classNamed(name.substring(0, name.length() - 2)).arrayType();
    }
    for (Class<?> type : PLAIN) {
      if (type.getName().equals(name)) {
        return type;
      }
    }
    return (Class<?>) Objects.requireNonNull(JavaObject.requireType(name).host());
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The script gets the future.
  static @Nullable Object convert(Object value, Class<?> type) {
    if (Null.isNullish(value) && !type.isPrimitive()) {
      return type == String.class ? JavaParameter.of(type).convert(value) : null;
    }
    if (Bytes.isHolder(type) && Bytes.has(value)) {
      return Bytes.as(type, Bytes.copyOf((JsObject) value));
    }
    if (type.isArray()) {
      List<Object> elements = elementsOf(value);
      Object array = Array.newInstance(type.getComponentType(), elements.size());
      for (int i = 0; i < elements.size(); i++) {
        Array.set(
            array,
            i,
            convert(
                Narrowing.fitElement(elements.get(i), type.getComponentType()),
                type.getComponentType()));
      }
      return array;
    }
    Dialect dialect = Agent.current().shared().dialect();
    Object scalar =
        dialect != null && JavaParameter.of(type).sort() != JavaParameter.Sort.OTHER
            ? dialect.linker().convert(value, type)
            : JavaParameter.UNFIT;
    if (scalar != JavaParameter.UNFIT) {
      return scalar;
    } else if (type == List.class || type == Collection.class) {
      return fill(new ArrayList<>(), value);
    } else if (type == Set.class) {
      return fill(new LinkedHashSet<>(), value);
    } else if (type == Deque.class || type == Queue.class) {
      return fill(nullableDeque(), value);
    } else if (type == CompletableFuture.class || type == CompletionStage.class) {
      return ForeignFutures.current().toFuture(Promises.resolved(value));
    } else if (type == Map.class && value instanceof JsObject object) {
      return toMap(object);
    }
    try {
      return Value.asValue(ForeignValues.export(Narrowing.fit(coerce(value, type), type))).as(type);
    } catch (ClassCastException | NullPointerException refused) {
      throw Errors.typeError("Cannot convert %s to %s", Errors.quote(value), type.getTypeName());
    }
  }

  @SuppressWarnings("JdkObsolete") // An ArrayDeque cannot hold null.
  private static Deque<@Nullable Object> nullableDeque() {
    return new LinkedList<>();
  }

  /** Changes the kind of a primitive as JavaScript would. A number must then fit exactly. */
  private static Object coerce(Object value, Class<?> type) {
    if (type == String.class) {
      return Conversions.toString(value);
    } else if (type == boolean.class) {
      return Conversions.toBoolean(value);
    } else if (type == float.class) {
      return (double) (float) Conversions.toNumber(value);
    }
    return type.isPrimitive() && type != char.class ? Conversions.toNumeric(value) : value;
  }

  private static Object fill(Collection<@Nullable Object> collection, Object value) {
    elementsOf(value).forEach(element -> collection.add(convert(element, Object.class)));
    return collection;
  }

  private static Object toMap(JsObject object) {
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    if (object instanceof JsMap entries) {
      for (OrderedTable.Cursor cursor = entries.table().cursor(); cursor.advance(); ) {
        map.put(convert(cursor.key(), Object.class), convert(cursor.value(), Object.class));
      }
    } else {
      for (Object key : Operations.enumerableOwnKeys(object)) {
        map.put(key.toString(), convert(object.get(key), Object.class));
      }
    }
    return map;
  }

  /** The values of an iterable, or else of an array-like. */
  static List<Object> elementsOf(Object value) {
    if (!(value instanceof JsObject object)) {
      throw Errors.typeError("%s is not an array or an iterable", Errors.quote(value));
    }
    if (!Calls.isCallable(object.get(Symbol.ITERATOR))) {
      return Arrays.asList(Operations.createListFromArrayLike(object));
    }
    List<Object> elements = new ArrayList<>();
    IteratorRecord iterator = IteratorRecord.getIterator(object);
    for (Object element = iterator.stepValue(); element != null; element = iterator.stepValue()) {
      if (elements.size() == Elements.MAX_DENSE) {
        throw Errors.rangeError("Invalid array length");
      }
      elements.add(element);
      Safepoint.poll(null);
    }
    return elements;
  }
}
