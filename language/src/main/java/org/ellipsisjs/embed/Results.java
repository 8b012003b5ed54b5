package org.ellipsisjs.embed;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.collection.JsMap;
import org.ellipsisjs.runtime.collection.JsWeakMap;
import org.ellipsisjs.runtime.collection.JsWeakSet;
import org.ellipsisjs.runtime.collection.OrderedTable;
import org.ellipsisjs.runtime.date.JavaTimeValue;
import org.ellipsisjs.runtime.date.JsDate;
import org.ellipsisjs.runtime.error.JsError;
import org.ellipsisjs.runtime.foreign.Bytes;
import org.ellipsisjs.runtime.foreign.ForeignMap;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.foreign.JavaArrays;
import org.ellipsisjs.runtime.foreign.JavaType;
import org.ellipsisjs.runtime.foreign.Mismatches;
import org.ellipsisjs.runtime.foreign.Narrowing;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.QuickAccess;
import org.ellipsisjs.runtime.object.QuickElements;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.regexp.JsRegExp;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Copies a JavaScript value into a Java type. The copy does not need the context. */
public final class Results {
  private final DataTypes types;
  private int depth;

  /** The innermost record or bean, while within a declared bean. What it names is data too. */
  private @Nullable Layout enclosing;

  private Results(DataTypes types) {
    this.types = types;
  }

  /** It may run the script's getters. Throws a {@link Mismatch} for what does not fit. */
  public static @Nullable Object copy(Object value, JavaType type, DataTypes types) {
    return isReady(value, type.raw()) ? value : new Results(types).convert(value, type);
  }

  private static boolean isReady(Object value, Class<?> raw) {
    return raw == int.class
        ? value instanceof Integer
        : raw == double.class
            ? value instanceof Double
            : raw == boolean.class && value instanceof Boolean;
  }

  private @Nullable Object convert(Object value, JavaType type) {
    Class<?> raw = type.raw();
    Converter converter =
        types.hasConverters() ? types.ruleFor(JavaType.boxed(raw)).converter() : null;
    if (converter == null
        || Null.isNullish(value)
        || (value instanceof ForeignObject object && raw.isInstance(object.host()))) {
      return convertAsItIs(value, type);
    }
    Object data = Objects.requireNonNull(convertAsItIs(value, converter.as()));
    Object result;
    try {
      result = converter.fromData().apply(data);
    } catch (RuntimeException refusal) {
      throw refusedBy(raw, refusal.toString(), refusal);
    }
    if (result == null ? raw.isPrimitive() : !JavaType.boxed(raw).isInstance(result)) {
      throw refusedBy(
          raw, "its converter gave " + (result == null ? null : result.getClass().getName()), null);
    }
    return result;
  }

  private @Nullable Object convertAsItIs(Object value, JavaType type) {
    Class<?> raw = type.raw();
    boolean absent = Null.isNullish(value);
    if (raw == void.class || raw == Void.class) {
      return null;
    } else if (raw == Optional.class) {
      return Optional.ofNullable(absent ? null : convert(value, type.argument(0)));
    } else if (absent) {
      if (raw.isPrimitive()) {
        throw new Mismatch("is null or undefined, not " + raw);
      }
      return null;
    }
    Object opaque = opaqueIn(value);
    if (raw.isInstance(opaque)) {
      return opaque;
    }
    Object result = Scalars.convert(value, raw);
    if (result == null
        && opaque == null
        && value instanceof JsObject object
        && !object.isCallable()
        && !(value instanceof JsPromise)) {
      result = convertContainer(object, type);
    }
    if (result == null) {
      throw new Mismatch(
          "is "
              + Mismatches.describe(value)
              + ", not "
              + (raw == Object.class ? "data" : raw.getTypeName()));
    }
    return result;
  }

  /** The Java object that the script has only held, unless its contents can be copied. */
  private static @Nullable Object opaqueIn(Object value) {
    return value instanceof ForeignObject object && !isIterable(object) ? object.host() : null;
  }

  private static boolean isIterable(JsObject object) {
    return Calls.isCallable(
        read(
            object instanceof ForeignObject foreign ? foreign.inherited() : object,
            Symbol.ITERATOR));
  }

  static Object read(JsObject object, Object key) {
    Object value = QuickAccess.get(object, key, key.hashCode());
    return value != null ? value : object.get(key);
  }

  private @Nullable Object convertContainer(JsObject value, JavaType type) {
    Class<?> raw = type.raw();
    if (Bytes.isHolder(raw) && Bytes.has(value)) {
      return Bytes.as(raw, Bytes.copyOf(value));
    }
    if (hasEntries(value) || !isIterable(value)) {
      Layout layout = layoutOf(raw);
      if (layout != null) {
        return toParts(value, layout, type);
      }
      return raw.isAssignableFrom(LinkedHashMap.class) ? toMap(value, type) : null;
    } else if (raw.isArray()) {
      return toArray(value, type.component());
    } else if (raw.isAssignableFrom(ArrayList.class)) {
      return fill(new ArrayList<>(), value, type.argument(0));
    }
    return raw.isAssignableFrom(LinkedHashSet.class)
        ? fill(new LinkedHashSet<>(), value, type.argument(0))
        : null;
  }

  private @Nullable Layout layoutOf(Class<?> raw) {
    if (raw.isRecord()
        || (enclosing != null && enclosing.nested.contains(raw) && Layout.hasData(raw))) {
      return Layout.of(raw);
    }
    return types.ruleFor(raw).layout() == null ? null : Layout.of(raw);
  }

  private static boolean hasEntries(JsObject value) {
    return value instanceof JsMap || value instanceof ForeignMap;
  }

  private @Nullable Object part(Object value, JavaType type, Object step) {
    if (isReady(value, type.raw())) {
      return value;
    } else if (++depth > JavaData.MAX_DEPTH) {
      throw new Mismatch("contains itself, or is nested more than " + JavaData.MAX_DEPTH + " deep");
    }
    try {
      return convert(value, type);
    } catch (Mismatch mismatch) {
      throw mismatch.at(step);
    } finally {
      depth--;
    }
  }

  private static void forEach(JsObject source, ObjLongConsumer<Object> action) {
    // It may take long, and has to be open to cancellation.
    Agent.current().ensureEntered();
    if (Operations.isArray(source)
        || source instanceof JsTypedArray
        || source instanceof JsArguments) {
      for (long index = 0, size = Operations.lengthOfArrayLike(source); index < size; index++) {
        Object element =
            source instanceof JsArray && index == (int) index
                ? QuickElements.get(source, (int) index)
                : null;
        action.accept(element != null ? element : source.get(Keys.of(index)), index);
        Safepoint.poll(null);
      }
      return;
    }
    IteratorRecord iterator = IteratorRecord.getIterator(source);
    long index = 0;
    for (Object element = iterator.stepValue(); element != null; element = iterator.stepValue()) {
      action.accept(element, index++);
      Safepoint.poll(null);
    }
  }

  private <C extends Collection<@Nullable Object>> C fill(
      C target, JsObject source, JavaType type) {
    forEach(source, (element, index) -> target.add(part(element, type, index)));
    return target;
  }

  private Object toArray(JsObject value, JavaType component) {
    List<@Nullable Object> elements = new ArrayList<>();
    boolean bytes = component.raw() == byte.class;
    forEach(
        value,
        (element, index) ->
            elements.add(
                part(
                    bytes ? Narrowing.fitElement(element, byte.class) : element,
                    component,
                    index)));
    Object array = Array.newInstance(component.raw(), elements.size());
    for (int i = 0; i < elements.size(); i++) {
      JavaArrays.set(array, i, elements.get(i));
    }
    return array;
  }

  private Object toMap(JsObject value, JavaType type) {
    Agent.current().ensureEntered();
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    if (value instanceof JsMap entries) {
      for (OrderedTable.Cursor cursor = entries.table().cursor(); cursor.advance(); ) {
        Object stored = cursor.value();
        map.put(
            part(cursor.key(), type.argument(0), map.size()),
            part(stored, type.argument(1), map.size()));
      }
    } else if (value instanceof ForeignMap) {
      forEach(
          value,
          (entry, index) ->
              map.put(
                  part(((JsObject) entry).get(Keys.of(0)), type.argument(0), index),
                  part(((JsObject) entry).get(Keys.of(1)), type.argument(1), index)));
    } else {
      for (Object key : keysOf(value)) {
        String name = key.toString();
        map.put(
            key(name, type.argument(0)),
            part(key instanceof Long ? value.get(key) : read(value, key), type.argument(1), name));
      }
    }
    return map;
  }

  /** Some objects keep what matters where enumeration does not see it. */
  private static Collection<Object> keysOf(JsObject object) {
    List<Object> keys = Operations.enumerableOwnKeys(object);
    if (object instanceof JsError) {
      Set<Object> all = new LinkedHashSet<>(List.of(Keys.NAME, Keys.MESSAGE));
      all.addAll(keys);
      return all;
    }
    boolean opaque =
        Bytes.has(object)
            || object instanceof JsDate
            || object instanceof JavaTimeValue
            || object instanceof JsRegExp
            || object instanceof JsWeakMap
            || object instanceof JsWeakSet;
    if (opaque && keys.isEmpty()) {
      String name =
          Operations.getWithoutEffects(object, Keys.CONSTRUCTOR) instanceof JsFunction type
              ? type.initialName()
              : "value";
      throw new Mismatch("is a " + name + " that cannot be copied");
    }
    return keys;
  }

  /** A property name is a string, even where the script wrote a number. */
  private @Nullable Object key(String name, JavaType type) {
    if (type.raw() == String.class || type.raw() == Object.class) {
      return name;
    }
    boolean numeric = Number.class.isAssignableFrom(type.raw()) && name.matches("-?\\d{1,19}");
    return part(numeric ? new JsBigInt(new BigInteger(name)) : Strings.of(name), type, name);
  }

  private Object toParts(JsObject value, Layout layout, JavaType type) {
    Constructor<?> constructor = layout.constructor;
    if (constructor == null) {
      throw refusedBy(
          layout.type, "it needs a constructor without parameters, or a converter", null);
    }
    Layout outer = enclosing;
    enclosing = outer != null || !layout.type.isRecord() ? layout : null;
    @Nullable Object[] arguments = new Object[layout.passed.size()];
    for (int i = 0; i < arguments.length; i++) {
      Layout.Part part = layout.passed.get(i);
      arguments[i] = part(fieldOf(value, part), part.typeIn(type), part.name());
    }
    try {
      Object made = constructor.newInstance(arguments);
      for (Layout.Part part : layout.written) {
        Object field = fieldOf(value, part);
        // What the script leaves out keeps the bean's own default.
        if (field != Undefined.INSTANCE) {
          part.write(made, part(field, part.typeIn(type), part.name()));
        }
      }
      enclosing = outer;
      return made;
    } catch (InvocationTargetException e) {
      throw refusedBy(layout.type, String.valueOf(e.getCause()), e.getCause());
    } catch (ReflectiveOperationException e) {
      throw refusedBy(layout.type, "its package is not open to org.ellipsisjs", e);
    }
  }

  private static Object fieldOf(JsObject value, Layout.Part part) {
    return value instanceof JsMap map
        ? Undefined.ifAbsent(map.table().get(part.key()))
        : read(value, part.key());
  }

  private static Mismatch refusedBy(Class<?> type, String reason, @Nullable Throwable cause) {
    return new Mismatch("cannot become " + type.getName() + ": " + reason, cause);
  }
}
