package org.ellipsisjs.interop;

import com.oracle.truffle.api.strings.TruffleString;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.ellipsisjs.runtime.binary.ElementType;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.collection.JsMap;
import org.ellipsisjs.runtime.collection.JsSet;
import org.ellipsisjs.runtime.date.JsDate;
import org.ellipsisjs.runtime.date.TimeValues;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.number.NumberText;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/**
 * Copies Java data into plain JavaScript values, so that a script can neither change the original
 * nor reach any code through it. An object that is not data crosses by reference.
 */
public final class JavaData {
  /** Deeper data is taken to contain itself. */
  public static final int MAX_DEPTH = 500;

  private static final ClassValue<List<Method>> ACCESSORS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          List<Method> accessors =
              Arrays.stream(type.getRecordComponents()).map(RecordComponent::getAccessor).toList();
          accessors.forEach(Method::trySetAccessible);
          return accessors;
        }
      };

  private JavaData() {}

  /** Whether a value of this class is copied as its text. */
  public static boolean isTextual(Class<?> type) {
    return Enum.class.isAssignableFrom(type)
        || TemporalAccessor.class.isAssignableFrom(type)
        || TemporalAmount.class.isAssignableFrom(type)
        || type == UUID.class
        || type == URI.class;
  }

  /** Whether an object is copied. */
  public static boolean isData(Object value) {
    return isTextual(value.getClass())
        || value.getClass().isArray()
        || value instanceof String
        || value instanceof Boolean
        || value instanceof Character
        || (value instanceof Number && value instanceof Comparable)
        || value instanceof Date
        || value instanceof Optional
        || value instanceof Record
        || value instanceof Collection
        || value instanceof Map;
  }

  static Object copy(@Nullable Object value) {
    return copy(value, 0);
  }

  @SuppressWarnings("JavaUtilDate") // It is the embedder's.
  private static Object copy(@Nullable Object value, int depth) {
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException(
          "Cannot pass data that contains itself, or is nested more than " + MAX_DEPTH + " deep");
    }
    if (value instanceof String text) {
      return Strings.of(text);
    } else if (value == null || !isData(value)) {
      return ForeignValues.importJava(value);
    } else if (value instanceof Record record) {
      return copyRecord(record, depth + 1);
    } else if (value instanceof Map<?, ?> map) {
      return copyMap(map, depth + 1);
    } else if (value instanceof Collection<?> collection) {
      return copyCollection(collection, depth + 1);
    } else if (value instanceof Optional<?> optional) {
      return copy(optional.orElse(null), depth + 1);
    } else if (value instanceof byte[] bytes) {
      return JsTypedArray.of(ElementType.UINT8, bytes.clone());
    } else if (value.getClass().isArray()) {
      Object[] elements = new Object[Array.getLength(value)];
      Arrays.setAll(elements, index -> copy(Array.get(value, index), depth + 1));
      return JsArray.of(elements);
    } else if (value instanceof Instant instant) {
      return date(instant.toEpochMilli());
    } else if (value instanceof Date date) {
      return date(date.getTime());
    } else if (value instanceof BigDecimal decimal) {
      return exactly(decimal);
    } else if (value instanceof Enum<?> constant) {
      return Strings.of(constant.name());
    }
    return isTextual(value.getClass())
        ? Strings.of(value.toString())
        : ForeignValues.importJava(value);
  }

  private static JsDate date(long milliseconds) {
    return new JsDate(
        Realm.current().intrinsic(Intrinsic.DATE_PROTOTYPE),
        TimeValues.timeClip((double) milliseconds));
  }

  private static Object exactly(BigDecimal decimal) {
    double number = decimal.doubleValue();
    if (!Double.isFinite(number)
        || new BigDecimal(NumberText.toString(number)).compareTo(decimal) != 0) {
      throw new IllegalArgumentException(
          "A JavaScript number cannot hold all the digits of " + decimal + "; pass it as a string");
    }
    return Numbers.of(number);
  }

  private static JsObject copyRecord(Record record, int depth) {
    JsObject object = PlainObject.create();
    for (Method accessor : ACCESSORS.get(record.getClass())) {
      try {
        object.define(
            Keys.of(accessor.getName()), copy(accessor.invoke(record), depth), Attributes.ALL);
      } catch (IllegalAccessException e) {
        throw new IllegalArgumentException(
            "Cannot read " + record.getClass().getName() + "; open its package to org.ellipsisjs",
            e);
      } catch (InvocationTargetException e) {
        throw new IllegalArgumentException("Cannot read " + accessor, e.getCause());
      }
    }
    return object;
  }

  /** An object if every key can be a property name, and else a Map. */
  private static JsObject copyMap(Map<?, ?> map, int depth) {
    if (map.keySet().stream().allMatch(key -> key instanceof String || key instanceof Enum)) {
      JsObject object = PlainObject.create();
      map.forEach(
          (key, value) ->
              object.define(
                  Keys.of((TruffleString) copy(key, depth)), copy(value, depth), Attributes.ALL));
      return object;
    }
    JsMap entries = new JsMap(Realm.current().intrinsic(Intrinsic.MAP_PROTOTYPE));
    map.forEach((key, value) -> entries.table().put(copy(key, depth), copy(value, depth)));
    return entries;
  }

  private static JsObject copyCollection(Collection<?> collection, int depth) {
    List<Object> elements = new ArrayList<>(collection.size());
    for (Object element : collection) {
      elements.add(copy(element, depth));
    }
    if (!(collection instanceof Set)) {
      return JsArray.fromList(elements);
    }
    JsSet set = new JsSet(Realm.current().intrinsic(Intrinsic.SET_PROTOTYPE));
    elements.forEach(set::add);
    return set;
  }
}
