package org.ellipsisjs.nashorn;

import com.oracle.truffle.api.strings.TruffleString;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Collection;
import java.util.Date;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import javax.script.Bindings;
import org.ellipsisjs.interop.ScriptValues;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.date.JsDate;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.foreign.JavaParameter;
import org.ellipsisjs.runtime.foreign.JavaParameter.Sort;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.graalvm.polyglot.Value;

/**
 * How far a value is from a parameter's type. Below {@link #CONVERTED} Java itself would pass it;
 * from there on JavaScript's conversions do.
 */
final class Distances {
  static final int NEVER = Integer.MAX_VALUE;
  static final int CONVERTED = 20;

  /** As Object, or as another type that all such values have. */
  private static final int GENERAL = 14;

  private static final int AS_TEXT = 40;
  private static final int BY_COERCION = 50;

  /** The farthest that any value can be. */
  static final int AS_TRUTH = 90;

  /* The number types, from the best to the worst for each kind of number. */
  private static final List<Sort> FOR_INT =
      List.of(Sort.INT, Sort.LONG, Sort.DOUBLE, Sort.FLOAT, Sort.SHORT, Sort.BYTE, Sort.CHAR);
  private static final List<Sort> FOR_LONG =
      List.of(Sort.LONG, Sort.DOUBLE, Sort.FLOAT, Sort.INT, Sort.SHORT, Sort.BYTE, Sort.CHAR);
  private static final List<Sort> FOR_FRACTION =
      List.of(Sort.DOUBLE, Sort.FLOAT, Sort.LONG, Sort.INT, Sort.SHORT, Sort.BYTE, Sort.CHAR);

  private Distances() {}

  static int of(Object value, JavaParameter parameter) {
    Class<?> type = parameter.type();
    if (value instanceof Symbol) {
      return type == Object.class ? GENERAL : NEVER;
    } else if (JavaNumber.isAnyNumber(value) || value instanceof JsBigInt) {
      return ofNumber(ScriptValues.number(value), parameter);
    } else if (value instanceof TruffleString text) {
      return ofText(text, parameter);
    } else if (value instanceof Boolean) {
      return parameter.sort() == Sort.BOOLEAN
          ? (type.isPrimitive() ? 0 : 1)
          : type.isInstance(value) ? GENERAL : coerced(parameter);
    } else if (value == Null.INSTANCE) {
      return type.isPrimitive() ? coerced(parameter) : type == String.class ? 0 : 1;
    } else if (value == Undefined.INSTANCE) {
      if (type.isAssignableFrom(String.class)) {
        return type == String.class ? 0 : GENERAL;
      }
      return parameter.sort() == Sort.OTHER ? AS_TRUTH : coerced(parameter);
    }
    return value instanceof ForeignObject object
        ? ofJava(object, parameter)
        : ofObject((JsObject) value, parameter);
  }

  private static int ofNumber(Number number, JavaParameter parameter) {
    Class<?> type = parameter.type();
    Sort sort = parameter.sort();
    List<Sort> order =
        number instanceof Double || number instanceof Float || number instanceof BigDecimal
            ? FOR_FRACTION
            : number instanceof Long || number instanceof BigInteger ? FOR_LONG : FOR_INT;
    int rank = order.indexOf(sort);
    if (rank < 0) {
      return type.isInstance(number)
          ? (type == number.getClass() ? 0 : GENERAL)
          : coerced(parameter);
    }
    boolean widens =
        rank == 0
            || (type.isPrimitive()
                && rank <= order.indexOf(Sort.DOUBLE) + (order.get(0) == Sort.DOUBLE ? 0 : 1));
    return (widens ? 0 : CONVERTED) + 2 * rank + (type.isPrimitive() ? 0 : 1);
  }

  private static int ofText(TruffleString text, JavaParameter parameter) {
    Sort sort = parameter.sort();
    if (parameter.type().isAssignableFrom(String.class)) {
      return sort == Sort.STRING ? 0 : GENERAL;
    } else if (sort == Sort.CHAR) {
      return Strings.length(text) == 1 ? CONVERTED : NEVER;
    }
    return FOR_INT.contains(sort)
        ? BY_COERCION
            + ofNumber(ScriptValues.number(Numbers.of(Conversions.toNumber(text))), parameter)
        : coerced(parameter);
  }

  private static int ofJava(ForeignObject object, JavaParameter parameter) {
    Object host = object.host();
    if (host instanceof Long large) {
      return ofNumber(large, parameter);
    } else if (parameter.type().isInstance(host) || parameter.type() == Object.class) {
      return 0;
    } else if (host instanceof Number number && FOR_INT.contains(parameter.sort())) {
      return CONVERTED + ofNumber(number, parameter);
    }
    // Text is the only sense that any Java object has, and interop may well know a better one.
    return parameter.sort() == Sort.STRING ? AS_TRUTH : NEVER;
  }

  private static int ofObject(JsObject object, JavaParameter parameter) {
    Class<?> type = parameter.type();
    if (object instanceof JsArray
        || object instanceof JsArguments
        || object instanceof JsTypedArray) {
      if (type == List.class
          || type == Collection.class
          || type == Iterable.class
          || type == Deque.class
          || type == Queue.class) {
        return 0;
      } else if (type.isArray()) {
        return ofElements(object, type.getComponentType());
      }
    } else if (object.isCallable() && NashornConversions.takesFunction(type)) {
      return 0;
    } else if (object instanceof JsDate
        && (type == Date.class || type == Instant.class || type == long.class)) {
      return type == long.class ? CONVERTED : 0;
    } else if (object instanceof PrimitiveWrapper wrapper && parameter.sort() != Sort.OTHER) {
      return Math.max(CONVERTED, of(wrapper.value(), parameter));
    }
    if (type == Object.class || type == Value.class) {
      return GENERAL;
    } else if (type == Map.class || type == Bindings.class) {
      return GENERAL - 1;
    }
    // An object's functions may implement an interface.
    return object instanceof PlainObject
            && type.isInterface()
            && parameter.sort() == Sort.OTHER
            && !Iterable.class.isAssignableFrom(type)
        ? CONVERTED
        : coerced(parameter);
  }

  /** An array is nearer than Object is, unless its first element needs converting. */
  private static int ofElements(JsObject array, Class<?> component) {
    int first =
        Operations.lengthOfArrayLike(array) == 0
            ? (component == Object.class ? 0 : 1)
            : of(array.get(Keys.of(0)), JavaParameter.of(component));
    return first >= CONVERTED ? first : 1 + first / 2;
  }

  private static int coerced(JavaParameter parameter) {
    return switch (parameter.sort()) {
      case STRING -> AS_TEXT;
      case BOOLEAN -> AS_TRUTH;
      case OTHER -> parameter.type() == Number.class ? AS_TRUTH : NEVER;
      default -> BY_COERCION + CONVERTED + FOR_INT.indexOf(parameter.sort());
    };
  }
}
