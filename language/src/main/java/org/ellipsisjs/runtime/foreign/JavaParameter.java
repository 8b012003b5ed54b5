package org.ellipsisjs.runtime.foreign;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.date.JavaTimeValue;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * One parameter, or the result of a callback, and the simple values that it takes without interop.
 * They convert exactly as interop converts them; {@code JavaConversionsTest} holds the two
 * together.
 *
 * @param declared the box that a type variable stands for in the receiver's class, if it is a
 *     number
 */
public record JavaParameter(
    Class<?> type, Sort sort, Role role, @Nullable Class<?> declared, @Nullable Callback callback) {
  /** What {@link #convert} gives for a value that interop has to convert or refuse. */
  public static final Object UNFIT = new Object();

  /** What it takes, whether as a primitive or as its box. */
  public enum Sort {
    BYTE,
    SHORT,
    INT,
    LONG,
    FLOAT,
    DOUBLE,
    BOOLEAN,
    CHAR,
    STRING,
    OTHER;

    private static final Sort[] SORTS = values();

    static Sort of(Class<?> type) {
      Class<?> box = JavaType.boxed(type);
      int index = BOXES.indexOf(box == CharSequence.class ? String.class : box);
      return index < 0 ? OTHER : SORTS[index];
    }

    boolean isNumber() {
      return compareTo(DOUBLE) <= 0;
    }
  }

  /** What decides the class of a number, where erasure has left the type open. */
  enum Role {
    NONE,
    DECLARED,
    /** Of a map: what it looks up or stores by. */
    KEY,
    /** Of a map: what it stores under the first argument. */
    VALUE,
    /** Of a map: what it searches its values for. */
    SOUGHT_VALUE,
    /** Of a collection: what it adds. */
    ELEMENT,
    SOUGHT_ELEMENT,
    /** Of a lambda, whose types show only when it refuses a class. */
    LEARNT
  }

  private static final List<Class<?>> BOXES =
      List.of(
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          Boolean.class,
          Character.class,
          String.class);

  public static JavaParameter of(Class<?> type) {
    return new JavaParameter(type, Sort.of(type), Role.NONE, null, null);
  }

  /** Whether a number may have to take another class first. */
  public boolean settlesNumbers() {
    return role != Role.NONE;
  }

  /** The same as {@link #convert}, for a caller that has not settled the classes of numbers. */
  public @Nullable Object convertUnsettled(Object value) {
    return role != Role.NONE && Numbers.isNumber(value) ? UNFIT : convert(value);
  }

  /** The Java value, or {@link #UNFIT}. */
  public @Nullable Object convert(Object value) {
    if (value instanceof Integer whole) {
      if (sort == Sort.DOUBLE) {
        return whole.doubleValue();
      }
      return sort == Sort.INT || isOpen() ? value : fit(whole);
    } else if (value instanceof TruffleString text) {
      return ofText(Strings.toJava(text));
    } else if (value instanceof ForeignObject object) {
      return type.isInstance(object.host()) ? object.host() : UNFIT;
    } else if (value instanceof Boolean) {
      return sort == Sort.BOOLEAN || type == Object.class ? value : UNFIT;
    }
    return convertRare(value);
  }

  private @Nullable Object convertRare(Object value) {
    if (value instanceof Double number) {
      boolean stays = sort == Sort.DOUBLE || (isOpen() && !Numbers.isInt(number));
      return stays ? value : isOpen() ? (Object) number.intValue() : fit(number);
    } else if (value instanceof JavaNumber number) {
      return isOpen() ? number.box() : convert(JavaNumber.plain(number));
    } else if (value == Undefined.INSTANCE
        && sort == Sort.STRING
        && Agent.current().shared().isExact()) {
      return "undefined";
    } else if (value instanceof JavaTimeValue time) {
      Object nearest = time.toJava(Object.class);
      return type.isInstance(nearest) ? nearest : UNFIT;
    } else if (Null.isNullish(value)) {
      return type.isPrimitive() || type == Value.class ? UNFIT : null;
    }
    return callback != null && value instanceof JsFunction function
        ? callback.implement(function, function.realm.agent())
        : UNFIT;
  }

  private boolean isOpen() {
    return type == Object.class || type == Number.class;
  }

  private Object ofText(String text) {
    if (sort == Sort.STRING || type == Object.class) {
      return text;
    }
    return sort == Sort.CHAR && text.length() == 1 ? (Object) text.charAt(0) : UNFIT;
  }

  private Object fit(double number) {
    return Objects.requireNonNullElse(box(sort, number), UNFIT);
  }

  /** Null unless the sort holds the number exactly. */
  static @Nullable Number box(Sort sort, double number) {
    long whole = (long) number;
    boolean isWhole =
        whole == number && ForeignValues.isSafe(whole) && !Numbers.isNegativeZero(number);
    return switch (sort) {
      case DOUBLE -> Double.valueOf(number);
      case FLOAT ->
          (float) number == number || Double.isNaN(number) ? Float.valueOf((float) number) : null;
      case LONG -> isWhole ? Long.valueOf(whole) : null;
      case INT -> isWhole && whole == (int) whole ? Integer.valueOf((int) whole) : null;
      case SHORT -> isWhole && whole == (short) whole ? Short.valueOf((short) whole) : null;
      case BYTE -> isWhole && whole == (byte) whole ? Byte.valueOf((byte) whole) : null;
      default -> null;
    };
  }

  /** Whether Java would pass an argument of that type for this one with no cast. */
  boolean accepts(JavaParameter other) {
    if (type.isAssignableFrom(other.type)) {
      return true;
    } else if (sort == other.sort && sort.compareTo(Sort.CHAR) <= 0) {
      return other.type.isPrimitive();
    } else if (sort.isNumber()) {
      return other.sort == Sort.CHAR
          ? sort.compareTo(Sort.INT) >= 0
          : other.sort.compareTo(sort) < 0;
    }
    return other.sort == Sort.CHAR
        ? sort == Sort.STRING || type.isAssignableFrom(Character.class)
        : !type.isPrimitive() && type.isAssignableFrom(JavaType.boxed(other.type));
  }
}
