package org.ellipsisjs.intl.service;

import java.util.List;
import java.util.Objects;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Reads the options that a script gave. Each read is one that the script can observe. */
public final class IntlOptions {
  public static final List<String> WIDTHS = List.of("long", "short", "narrow");

  private static final List<String> MATCHERS = List.of("lookup", "best fit");

  private final @Nullable JsObject object;
  private final String method;

  private IntlOptions(@Nullable JsObject object, String method) {
    this.object = object;
    this.method = method;
  }

  /** https://tc39.es/ecma402/#sec-coerceoptionstoobject. Errors name the method. */
  public static IntlOptions coerce(Object value, String method) {
    if (value == Null.INSTANCE) {
      throw Errors.typeError("%s called on null or undefined", method);
    }
    return new IntlOptions(
        value == Undefined.INSTANCE ? null : Conversions.toObject(value), method);
  }

  /** https://tc39.es/ecma402/#sec-getoptionsobject */
  public static IntlOptions require(Object value, String method) {
    if (value != Undefined.INSTANCE && !(value instanceof JsObject)) {
      throw Errors.typeError("invalid_argument");
    }
    return coerce(value, method);
  }

  public String method() {
    return method;
  }

  public Object get(String name) {
    return object == null ? Undefined.INSTANCE : object.get(IntlKeys.of(name));
  }

  /** Null if it is absent. */
  public @Nullable String string(String name) {
    Object value = get(name);
    return value == Undefined.INSTANCE ? null : Conversions.toJavaString(value);
  }

  /** Null if it is absent. */
  public @Nullable Boolean flag(String name) {
    Object value = get(name);
    return value == Undefined.INSTANCE ? null : Conversions.toBoolean(value);
  }

  /** https://tc39.es/ecma402/#sec-getoption. Null if it is absent. */
  public @Nullable String choice(String name, List<String> allowed) {
    String text = string(name);
    return text == null ? null : oneOf(name, text, allowed);
  }

  public String choice(String name, List<String> allowed, String fallback) {
    return Objects.requireNonNullElse(choice(name, allowed), fallback);
  }

  /** The list's own copy of the text, whose hash is known already. */
  public String oneOf(String name, String text, List<String> allowed) {
    int index = allowed.indexOf(text);
    if (index < 0) {
      throw Errors.rangeError(
          "Value %s out of range for %s options property %s", text, method, name);
    }
    return allowed.get(index);
  }

  /** The standard lets "best fit" be the same as "lookup", so the value is only checked. */
  public void checkLocaleMatcher() {
    choice("localeMatcher", MATCHERS);
  }

  /** https://tc39.es/ecma402/#sec-getnumberoption */
  public int number(String name, int least, int most, int fallback) {
    return defaultNumber(name, get(name), least, most, fallback);
  }

  /** https://tc39.es/ecma402/#sec-defaultnumberoption */
  public static int defaultNumber(String name, Object value, int least, int most, int fallback) {
    if (value == Undefined.INSTANCE) {
      return fallback;
    }
    double number = Conversions.toNumber(value);
    if (!(number >= least && number <= most)) {
      throw outOfRange(name);
    }
    return (int) number;
  }

  public static JsException outOfRange(String name) {
    return Errors.rangeError("%s value is out of range.", name);
  }
}
