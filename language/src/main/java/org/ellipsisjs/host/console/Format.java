package org.ellipsisjs.host.console;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.proxy.JsProxy;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;

/** https://console.spec.whatwg.org/#formatter, with the specifiers that Node has. */
final class Format {
  private static final String SPECIFIERS = "sdifjoOc";

  private Format() {}

  static String of(Object[] values, InspectOptions options) {
    StringBuilder text = new StringBuilder();
    int next = 0;
    if (values.length > 1 && values[0] instanceof TruffleString template) {
      next = substitute(Strings.toJava(template), values, text, options);
    }
    for (; next < values.length; next++) {
      Object value = values[next];
      text.append(next == 0 ? "" : " ")
          .append(
              value instanceof TruffleString
                  ? value.toString()
                  : Inspector.inspect(value, options));
    }
    return text.toString();
  }

  /** Returns the index of the first value that the template left unused. */
  private static int substitute(
      String template, Object[] values, StringBuilder text, InspectOptions options) {
    int next = 1;
    int from = 0;
    for (int at = template.indexOf('%');
        at >= 0 && at + 1 < template.length();
        at = template.indexOf('%', from)) {
      char specifier = template.charAt(at + 1);
      text.append(template, from, at);
      if (next < values.length && SPECIFIERS.indexOf(specifier) >= 0) {
        text.append(convert(specifier, values[next++], options));
      } else {
        text.append(specifier == '%' ? "%" : "%" + specifier);
      }
      from = at + 2;
    }
    text.append(template, from, template.length());
    return next;
  }

  private static String convert(char specifier, Object value, InspectOptions options) {
    return switch (specifier) {
      case 's' -> asString(value, options);
      case 'd', 'i', 'f' -> PrimitiveText.ofNonString(asNumber(specifier, value), options);
      case 'j' -> asJson(value);
      case 'o' ->
          Inspector.inspect(
              value, options.withDepth(4).with("showHidden", true).with("showProxy", true));
      case 'O' -> Inspector.inspect(value, options);
      default -> "";
    };
  }

  private static String asString(Object value, InspectOptions options) {
    if (!(value instanceof JsObject object)) {
      return PrimitiveText.ofNonString(value, options);
    }
    return object.isCallable() || object instanceof JsTypedArray || convertsItself(object)
        ? Conversions.toJavaString(object)
        : Inspector.inspect(object, options.withDepth(0).with("colors", false).with("compact", 3));
  }

  /** Whether the program has given the object a conversion of its own. */
  private static boolean convertsItself(JsObject object) {
    if (object instanceof JsProxy proxy) {
      return proxy.handler() != null && convertsItself(proxy.target());
    }
    return isProgramCode(object.get(Symbol.TO_PRIMITIVE))
        || isProgramCode(object.get(Keys.TO_STRING));
  }

  private static boolean isProgramCode(Object method) {
    return method instanceof JsFunction function
        ? function.code().sourceSection() != null
        : Calls.isCallable(method);
  }

  private static Object asNumber(char specifier, Object value) {
    if (value instanceof Symbol) {
      return Double.NaN;
    }
    if (value instanceof JsBigInt && specifier != 'f') {
      return value;
    }
    if (specifier == 'd') {
      return Conversions.toNumeric(value);
    }
    Intrinsic parse = specifier == 'i' ? Intrinsic.PARSE_INT : Intrinsic.PARSE_FLOAT;
    return Calls.call(Realm.current().intrinsic(parse), Undefined.INSTANCE, value);
  }

  private static String asJson(Object value) {
    try {
      JsFunction stringify = Realm.current().original(Intrinsic.JSON, "stringify");
      return Calls.call(stringify, Undefined.INSTANCE, value).toString();
    } catch (JsException thrown) {
      if (thrown.getMessage().startsWith("TypeError: Converting circular structure")) {
        return "[Circular]";
      }
      throw thrown;
    }
  }
}
