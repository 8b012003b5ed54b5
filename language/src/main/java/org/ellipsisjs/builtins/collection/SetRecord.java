package org.ellipsisjs.builtins.collection;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.function.Predicate;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.value.Strings;

/** https://tc39.es/ecma262/#sec-set-records: anything with a size, a has and a keys. */
record SetRecord(JsObject object, double size, Object hasMethod, Object keysMethod) {
  private static final TruffleString SIZE = Strings.of("size");
  private static final TruffleString HAS = Strings.of("has");
  private static final TruffleString KEYS = Strings.of("keys");

  /** https://tc39.es/ecma262/#sec-getsetrecord */
  static SetRecord of(Object value) {
    if (!(value instanceof JsObject object)) {
      throw Errors.typeError("%s is not a set-like object", Errors.quote(value));
    }
    double size = Conversions.toNumber(object.get(SIZE));
    if (Double.isNaN(size)) {
      throw Errors.typeError("The .size property is NaN");
    }
    if (size <= -1) {
      throw Errors.rangeError("'%s' is an invalid size", size);
    }
    return new SetRecord(object, Numbers.truncate(size), method(object, HAS), method(object, KEYS));
  }

  private static Object method(JsObject object, Object key) {
    Object method = object.get(key);
    if (!Calls.isCallable(method)) {
      throw Errors.typeError("The .%s method is not callable", key);
    }
    return method;
  }

  boolean has(Object value) {
    return Conversions.toBoolean(Calls.call(hasMethod, object, value));
  }

  IteratorRecord keys() {
    return IteratorRecord.fromMethod(object, keysMethod);
  }

  /** Whether any of its keys passes the test; the iterator is closed at the first that does. */
  boolean anyKey(Predicate<Object> test) {
    IteratorRecord keys = keys();
    for (Object key = keys.stepValue(); key != null; key = keys.stepValue()) {
      if (test.test(key)) {
        keys.close();
        return true;
      }
    }
    return false;
  }
}
