package org.ellipsisjs.runtime.foreign;

import java.lang.reflect.Array;
import java.util.concurrent.CompletableFuture;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.date.JavaTimeValue;
import org.ellipsisjs.runtime.error.JsError;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Dialect;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.graalvm.polyglot.HostAccess;
import org.jspecify.annotations.Nullable;

/** The conversions that interop refuses, and a script expects. */
public final class Narrowing {
  private static final int LARGEST_UNSIGNED_BYTE = 0xff;

  private Narrowing() {}

  /** Lets a number round to a float where interop converts by itself, as in a list of them. */
  public static HostAccess.Builder addTo(HostAccess.Builder access) {
    return access.targetTypeMapping(
        Double.class,
        Float.class,
        number -> number != null && toFloat(number) != null,
        Double::floatValue,
        HostAccess.TargetMappingPrecedence.LOWEST);
  }

  /** A JavaScript value that interop converts to the type, or else the same value. */
  public static Object fit(Object value, Class<?> type) {
    Object converted = null;
    if (type == float.class || type == Float.class) {
      Float rounded = toFloat(value);
      return rounded == null ? value : JavaNumber.of(rounded);
    } else if (Bytes.isHolder(type) && Bytes.has(value)) {
      converted = Bytes.as(type, Bytes.copyOf((JsObject) value));
    } else if ((type == byte[].class || type == float[].class)
        && (value instanceof JsArray || value instanceof JsTypedArray)) {
      converted = toArray((JsObject) value, type.getComponentType());
    } else if (value instanceof JavaTimeValue time) {
      converted = time.toJava(type);
    } else if (value instanceof JsPromise promise
        && type.isAssignableFrom(CompletableFuture.class)) {
      converted = ForeignFutures.current().toFuture(promise);
    } else if (value instanceof JsError && Throwable.class.isAssignableFrom(type)) {
      Object origin = ForeignErrors.originOf(value);
      return origin == null ? value : ForeignValues.importValue(origin);
    }
    return converted == null ? value : ForeignValues.importByReference(converted);
  }

  /** The same for an element of an array. JavaScript's bytes are usually unsigned. */
  public static Object fitElement(Object value, Class<?> type) {
    return type == byte.class
            && Numbers.of(numberOf(value)) instanceof Integer whole
            && whole > Byte.MAX_VALUE
            && whole <= LARGEST_UNSIGNED_BYTE
        ? (Object) (int) whole.byteValue()
        : fit(value, type);
  }

  /** For a field or an element that has refused the value. It is exported. */
  static Object forStore(Object fitted, Class<?> type) {
    Agent agent = Agent.current();
    Dialect dialect = agent.shared().dialect();
    Object converted =
        dialect == null ? JavaParameter.UNFIT : dialect.linker().convert(fitted, type);
    return converted == JavaParameter.UNFIT
        ? ForeignValues.export(fitted)
        : agent.env().asGuestValue(converted);
  }

  /** The nearest float. Null for what is no number, or is beyond every float. */
  public static @Nullable Float toFloat(Object value) {
    double number = numberOf(value);
    return JavaNumber.isAnyNumber(value)
            && Float.isInfinite((float) number) == Double.isInfinite(number)
        ? Float.valueOf((float) number)
        : null;
  }

  private static double numberOf(Object value) {
    return JavaNumber.isAnyNumber(value)
        ? Numbers.doubleValue(JavaNumber.plain(value))
        : Double.NaN;
  }

  private static @Nullable Object toArray(JsObject source, Class<?> component) {
    Object[] elements = Operations.createListFromArrayLike(source);
    Object array = Array.newInstance(component, elements.length);
    JavaParameter element = JavaParameter.of(component);
    for (int i = 0; i < elements.length; i++) {
      Object converted = element.convert(fitElement(elements[i], component));
      if (converted == JavaParameter.UNFIT) {
        return null;
      }
      Array.set(array, i, converted);
    }
    return array;
  }
}
