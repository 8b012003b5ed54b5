package org.ellipsisjs.nashorn;

import com.oracle.truffle.api.strings.TruffleString;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.export.Border;
import org.ellipsisjs.runtime.foreign.Callback;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.foreign.JavaArrays;
import org.ellipsisjs.runtime.foreign.JavaParameter;
import org.ellipsisjs.runtime.foreign.LenientCalls;
import org.ellipsisjs.runtime.foreign.Narrowing;
import org.ellipsisjs.runtime.foreign.Subclasses;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.stack.Headroom;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** A script's value as a Java type. JavaScript's own conversions apply, and may lose digits. */
final class NashornConversions {
  private static final Object UNFIT = JavaParameter.UNFIT;

  private static final ClassValue<JavaParameter> PARAMETERS =
      new ClassValue<>() {
        @Override
        protected JavaParameter computeValue(Class<?> type) {
          return JavaParameter.of(type);
        }
      };

  private NashornConversions() {}

  /** The Java value, or {@link JavaParameter#UNFIT}. */
  static @Nullable Object convert(Object value, Class<?> type) {
    return convert(value, PARAMETERS.get(type));
  }

  static @Nullable Object convert(Object value, JavaParameter parameter) {
    Class<?> type = parameter.type();
    Object simple = parameter.convert(value);
    if (simple != UNFIT || value instanceof Symbol) {
      return simple;
    } else if (value instanceof JsBigInt) {
      // No old script has one, so none needs to lose its digits.
      return parameter.sort() == JavaParameter.Sort.STRING
          ? Conversions.toJavaString(value)
          : byInterop(value, type);
    }
    return switch (parameter.sort()) {
      case BOOLEAN -> Conversions.toBoolean(value);
      case STRING -> Conversions.toJavaString(value);
      case CHAR -> toChar(value);
      case BYTE -> (byte) toInt(value);
      case SHORT -> (short) toInt(value);
      case INT -> toInt(value);
      case LONG -> toLong(value);
      case FLOAT -> (float) Conversions.toNumber(value);
      case DOUBLE -> Conversions.toNumber(value);
      case OTHER -> toReference(value, type);
    };
  }

  private static int toInt(Object value) {
    return value instanceof ForeignObject object && object.host() instanceof Number number
        ? number.intValue()
        : Conversions.toInt32(value);
  }

  private static long toLong(Object value) {
    if (value instanceof ForeignObject object && object.host() instanceof Number number) {
      return number.longValue();
    }
    // An id that was read as text keeps the digits that a double lacks.
    return value instanceof TruffleString text
            && Strings.length(text) > 15
            && text.toString().matches("-?\\d{1,19}")
            && new BigInteger(text.toString()).bitLength() < Long.SIZE
        ? Long.parseLong(text.toString())
        : (long) Conversions.toNumber(value);
  }

  private static Object toChar(Object value) {
    if (JavaNumber.isAnyNumber(value) || Null.isNullish(value)) {
      int code = Conversions.toInt32(value);
      return code == (char) code ? (Object) (char) code : UNFIT;
    }
    String text = Conversions.toJavaString(value);
    return text.length() == 1 ? (Object) text.charAt(0) : UNFIT;
  }

  private static @Nullable Object toReference(Object value, Class<?> type) {
    if (value instanceof JsArray || value instanceof JsArguments || value instanceof JsTypedArray) {
      if (type.isArray()) {
        return toArray(Operations.createListFromArrayLike(value), type.getComponentType());
      } else if (type == List.class || type == Collection.class || type == Iterable.class) {
        return Border.toValue(value).as(List.class);
      } else if (type == Deque.class || type == Queue.class) {
        return new ListDeque(Border.toValue(value).as(ListDeque.OF_OBJECTS));
      }
    } else if (LenientCalls.isScriptFunction(value) && takesFunction(type)) {
      return type.isInterface()
          ? Callback.ofErased(type).implement((JsObject) value, Agent.current())
          : instantiate(type, value);
    } else if (type == Number.class && !(value instanceof ForeignObject)) {
      return Conversions.toNumber(value);
    } else if (!(value instanceof JsObject) && type.isInstance(convert(value, Object.class))) {
      return convert(value, Object.class);
    }
    return byInterop(Narrowing.fit(value, type), type);
  }

  static boolean takesFunction(Class<?> type) {
    return !type.isPrimitive() && !type.isArray() && Callback.isFunctional(type);
  }

  private static @Nullable Object instantiate(Class<?> type, Object function) {
    ForeignObject subclass =
        Subclasses.extend(List.of((ForeignObject) ForeignValues.importJava(type)), null);
    return ((ForeignObject) Calls.construct(subclass, subclass, function)).host();
  }

  private static Object toArray(Object[] elements, Class<?> component) {
    Headroom.require();
    Object array = Array.newInstance(component, elements.length);
    for (int i = 0; i < elements.length; i++) {
      Object element = convert(elements[i], component);
      if (element == UNFIT) {
        return UNFIT;
      }
      JavaArrays.set(array, i, element);
    }
    return array;
  }

  private static @Nullable Object byInterop(Object value, Class<?> type) {
    Agent.current().ensureEntered();
    try {
      return Value.asValue(ForeignValues.export(value)).as(type);
    } catch (ClassCastException | NullPointerException | IllegalArgumentException refused) {
      return UNFIT;
    }
  }
}
