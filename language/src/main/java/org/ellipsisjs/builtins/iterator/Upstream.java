package org.ellipsisjs.builtins.iterator;

import java.util.function.Supplier;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** The iterator that a method of {@code Iterator.prototype} was called on. */
final class Upstream {
  private final IteratorRecord record;
  private long calls;

  /** Reads {@code next}, so the method's arguments must have been checked. */
  Upstream(Arguments call) {
    record = IteratorRecord.direct(receiverOf(call));
  }

  /** For a method whose first argument must be a function. */
  static Upstream withCallback(Arguments call) {
    validate(call, () -> Calls.requireCallable(call.get(0)));
    return new Upstream(call);
  }

  /** Checks an argument, and closes the receiver if the check throws. */
  static <T> T validate(Arguments call, Supplier<T> check) {
    JsObject iterator = receiverOf(call);
    try {
      return check.get();
    } catch (JsException thrown) {
      throw new IteratorRecord(iterator, Undefined.INSTANCE).closeAfter(thrown);
    }
  }

  private static JsObject receiverOf(Arguments call) {
    if (!(call.receiver() instanceof JsObject iterator)) {
      throw Errors.typeError(
          "Iterator.prototype.%s called on non-object", call.callee().initialName());
    }
    return iterator;
  }

  IteratorRecord record() {
    return record;
  }

  /** Null at the end. */
  @Nullable Object next() {
    Safepoint.poll(null);
    return record.stepValue();
  }

  /** Calls back with the value and its position, and closes the iterator if that throws. */
  Object visit(Object callback, Object value) {
    try {
      return Calls.call(callback, Undefined.INSTANCE, value, Numbers.of(calls++));
    } catch (JsException thrown) {
      throw record.closeAfter(thrown);
    }
  }

  /** The next value on which the predicate gives this verdict, or null if there is none. */
  @Nullable Object nextWhere(Object predicate, boolean verdict) {
    Object value = next();
    while (value != null && Conversions.toBoolean(visit(predicate, value)) != verdict) {
      value = next();
    }
    return value;
  }
}
