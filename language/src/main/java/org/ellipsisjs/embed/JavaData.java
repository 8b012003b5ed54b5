package org.ellipsisjs.embed;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ellipsisjs.runtime.binary.ElementType;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.collection.JsMap;
import org.ellipsisjs.runtime.collection.JsSet;
import org.ellipsisjs.runtime.date.JsDate;
import org.ellipsisjs.runtime.date.TimeValues;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.foreign.ForeignTypes;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.foreign.JavaArrays;
import org.ellipsisjs.runtime.number.NumberText;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.spi.JavaTimeReader;
import org.jspecify.annotations.Nullable;

/**
 * Copies Java data into plain JavaScript values, so that a script can neither change the original
 * nor reach any code through it. An object that is not data crosses by reference.
 */
public final class JavaData {
  /** Deeper data is taken to contain itself. */
  static final int MAX_DEPTH = 500;

  private final DataTypes types;
  private final Agent agent;
  private int depth;

  /** The innermost record or bean, while within a declared bean. What it names is data too. */
  private @Nullable Layout enclosing;

  private JavaData(DataTypes types, Agent agent) {
    this.types = types;
    this.agent = agent;
  }

  /** Whether an object is copied even if the builder has not named its class. */
  static boolean isUsual(Class<?> type) {
    return Collection.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type)
        || type.isRecord()
        || type == String.class
        || type == Boolean.class
        || type == Character.class
        || (Number.class.isAssignableFrom(type) && Comparable.class.isAssignableFrom(type))
        || Date.class.isAssignableFrom(type)
        || type == Optional.class
        || type.isArray()
        || ForeignTypes.isTextual(type);
  }

  /** Throws a {@link Mismatch} for data that cannot be copied whole. */
  public static Object copy(@Nullable Object value, DataTypes types, Agent agent) {
    return isPrimitive(value) && !types.hasConverters()
        ? ForeignValues.importJava(value, agent)
        : new JavaData(types, agent).copy(value);
  }

  /** The same, for what a Java method gives to a running script. */
  public static Object copyResult(Object value, DataTypes types) {
    try {
      return copy(value, types, Agent.current());
    } catch (Mismatch mismatch) {
      throw Errors.typeError(
          "Cannot read a %s: %s", value.getClass().getName(), mismatch.getMessage());
    }
  }

  private static boolean isPrimitive(@Nullable Object value) {
    return value instanceof Integer
        || value instanceof String
        || value instanceof Double
        || value instanceof Boolean
        || value instanceof Long;
  }

  private Object part(@Nullable Object value, Object step) {
    if (++depth > MAX_DEPTH) {
      throw new Mismatch("contains itself, or is nested more than " + MAX_DEPTH + " deep");
    }
    try {
      return copy(value);
    } catch (Mismatch mismatch) {
      throw mismatch.at(step);
    } finally {
      depth--;
    }
  }

  private Object copy(@Nullable Object value) {
    if (value == null || (isPrimitive(value) && !types.hasConverters())) {
      return ForeignValues.importJava(value, agent);
    }
    Converter converter = types.ruleFor(value.getClass()).converter();
    return copyAsItIs(converter == null ? value : convert(converter, value));
  }

  private static @Nullable Object convert(Converter converter, Object value) {
    try {
      return converter.toData().apply(value);
    } catch (RuntimeException refusal) {
      throw new Mismatch("was refused by its converter: " + refusal, refusal);
    }
  }

  private Object copyAsItIs(@Nullable Object value) {
    if (value == null || isPrimitive(value)) {
      return ForeignValues.importJava(value, agent);
    }
    Layout layout =
        value instanceof Record
            ? Layout.of(value.getClass())
            : types.ruleFor(value.getClass()).layout();
    if (layout == null && enclosing != null && Layout.mayBeBean(value.getClass())) {
      layout = DataTypes.layoutAmong(enclosing.nested, value.getClass());
    }
    if (layout != null) {
      return copyParts(layout, value);
    } else if (value instanceof Collection<?> collection) {
      return copyCollection(collection);
    } else if (value instanceof Map<?, ?> map) {
      return copyMap(map);
    } else if (value instanceof Optional<?> optional) {
      return copy(optional.orElse(null));
    } else if (value instanceof byte[] bytes) {
      return JsTypedArray.of(ElementType.UINT8, bytes.clone());
    } else if (value.getClass().isArray()) {
      Object[] elements = new Object[Array.getLength(value)];
      Arrays.setAll(elements, index -> part(JavaArrays.get(value, index), index));
      return JsArray.of(elements);
    }
    return copyScalar(value);
  }

  @SuppressWarnings("JavaUtilDate") // It is the embedder's.
  private Object copyScalar(Object value) {
    JavaTimeReader times = types.timeReaderFor(value.getClass());
    if (times != null) {
      return asTemporal(times, value);
    } else if (value instanceof Instant instant) {
      return date(instant.toEpochMilli());
    } else if (value instanceof Date date) {
      return date(date.getTime());
    } else if (value instanceof BigDecimal decimal) {
      return exactly(decimal);
    } else if (value instanceof Enum<?> constant) {
      return Strings.of(constant.name());
    } else if (ForeignTypes.isTextual(value.getClass())) {
      return Strings.of(value.toString());
    }
    if (types.hasConverter(value.getClass())) {
      throw new Mismatch(
          "was converted to a " + value.getClass().getName() + ", which is not data");
    }
    return ForeignValues.importJava(value, agent);
  }

  private static Object asTemporal(JavaTimeReader times, Object value) {
    try {
      return times.read(value);
    } catch (JsException refusal) {
      throw new Mismatch("is " + value + ", which Temporal cannot hold");
    }
  }

  private JsObject prototype(Intrinsic which) {
    return agent.realm(null).intrinsic(which);
  }

  private JsDate date(long milliseconds) {
    return new JsDate(
        prototype(Intrinsic.DATE_PROTOTYPE), TimeValues.timeClip((double) milliseconds));
  }

  private static Object exactly(BigDecimal decimal) {
    double number = decimal.doubleValue();
    if (!Double.isFinite(number)
        || new BigDecimal(NumberText.toString(number)).compareTo(decimal) != 0) {
      throw new Mismatch(
          "is "
              + decimal
              + ", and a JavaScript number cannot hold all its digits; pass it as a string");
    }
    return Numbers.of(number);
  }

  private JsObject copyParts(Layout layout, Object value) {
    Layout outer = enclosing;
    enclosing = outer != null || !(value instanceof Record) ? layout : null;
    JsObject object = new PlainObject(prototype(Intrinsic.OBJECT_PROTOTYPE));
    for (Layout.Part part : layout.parts) {
      if (part.isReadable()) {
        object.define(part.key(), part(read(part, value), part.name()), Attributes.ALL);
      }
    }
    enclosing = outer;
    return object;
  }

  private static @Nullable Object read(Layout.Part part, Object owner) {
    try {
      return part.read(owner);
    } catch (InvocationTargetException e) {
      throw new Mismatch("cannot be read: " + e.getCause(), e.getCause()).at(part.name());
    } catch (ReflectiveOperationException e) {
      throw new Mismatch(
          "cannot be read: open the package of "
              + owner.getClass().getName()
              + " to org.ellipsisjs",
          e);
    }
  }

  /** An object if every key can be a property name, and else a Map. */
  private JsObject copyMap(Map<?, ?> map) {
    boolean named = true;
    for (Object key : map.keySet()) {
      named &= key instanceof String || key instanceof Enum;
    }
    if (named) {
      JsObject object = new PlainObject(prototype(Intrinsic.OBJECT_PROTOTYPE));
      map.forEach(
          (key, value) -> {
            String name = key instanceof Enum<?> constant ? constant.name() : (String) key;
            object.define(Keys.of(name), part(value, name), Attributes.ALL);
          });
      return object;
    }
    JsMap entries = new JsMap(prototype(Intrinsic.MAP_PROTOTYPE));
    map.forEach(
        (key, value) -> {
          int index = entries.table().size();
          entries.table().put(part(key, index), part(value, index));
        });
    return entries;
  }

  private JsObject copyCollection(Collection<?> collection) {
    Object[] elements = collection.toArray(new Object[0]);
    for (int i = 0; i < elements.length; i++) {
      elements[i] = part(elements[i], i);
    }
    if (!(collection instanceof Set)) {
      return JsArray.of(elements);
    }
    JsSet set = new JsSet(prototype(Intrinsic.SET_PROTOTYPE));
    for (Object element : elements) {
      set.add(element);
    }
    return set;
  }
}
