package org.ellipsisjs.builtins.json;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.object.StringObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** What the second and third arguments of {@code JSON.stringify} ask for. */
record JsonOptions(
    @Nullable Object replacerFunction, @Nullable List<Object> propertyList, String gap) {
  private static final int WIDEST_GAP = 10;

  static JsonOptions of(Object replacer, Object space) {
    List<Object> propertyList = Operations.isArray(replacer) ? keysIn((JsObject) replacer) : null;
    return new JsonOptions(
        Calls.isCallable(replacer) ? replacer : null, propertyList, gapFor(space));
  }

  /** The primitive of a Number or String object, by the conversion that the program can see. */
  static Object unwrapNumberOrString(Object value) {
    if (value instanceof StringObject) {
      return Conversions.toString(value);
    }
    return isNumberLike(value) ? Numbers.of(Conversions.toNumber(value)) : value;
  }

  private static List<Object> keysIn(JsObject array) {
    Set<Object> keys = new LinkedHashSet<>();
    for (MemberCursor cursor = new MemberCursor(array, null); cursor.advance(); ) {
      Object item = array.get(cursor.key());
      if (item instanceof TruffleString || item instanceof StringObject || isNumberLike(item)) {
        keys.add(Keys.of(Conversions.toString(item)));
      }
    }
    return List.copyOf(keys);
  }

  private static String gapFor(Object space) {
    Object primitive = JavaNumber.plain(unwrapNumberOrString(space));
    if (Numbers.isNumber(primitive)) {
      return " ".repeat(Math.max(0, Math.min((int) Numbers.doubleValue(primitive), WIDEST_GAP)));
    }
    String gap = primitive instanceof TruffleString string ? Strings.toJava(string) : "";
    return gap.substring(0, Math.min(gap.length(), WIDEST_GAP));
  }

  private static boolean isNumberLike(Object value) {
    return JavaNumber.isAnyNumber(
        value instanceof PrimitiveWrapper wrapper ? wrapper.value() : value);
  }
}
