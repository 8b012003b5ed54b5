package org.ellipsisjs.builtins.iterator;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.operation.Comparisons;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** The methods of {@code Iterator.prototype} that run the iterator and give a value. */
final class IteratorConsumers {
  private IteratorConsumers() {}

  /** https://tc39.es/ecma262/#sec-iterator.prototype.reduce */
  @Builtin(owner = Intrinsic.ITERATOR_PROTOTYPE, name = "reduce", length = 1)
  static Object reduce(Object receiver, Object reducer, Arguments call) {
    Upstream source = Upstream.withCallback(call);
    boolean seeded = call.count() > 1;
    Object total = seeded ? call.get(1) : source.next();
    if (total == null) {
      throw Errors.typeError("Reduce of a done iterator with no initial value");
    }
    long index = seeded ? 0 : 1;
    for (Object value = source.next(); value != null; value = source.next()) {
      try {
        total = Calls.call(reducer, Undefined.INSTANCE, total, value, Numbers.of(index++));
      } catch (JsException thrown) {
        throw source.record().closeAfter(thrown);
      }
    }
    return total;
  }

  /** https://tc39.es/ecma262/#sec-iterator.prototype.toarray */
  @Builtin(owner = Intrinsic.ITERATOR_PROTOTYPE, name = "toArray")
  static Object toArray(Arguments call) {
    return JsArray.fromList(new Upstream(call).record().toList());
  }

  /** https://tc39.es/ecma262/#sec-iterator.prototype.foreach */
  @Builtin(owner = Intrinsic.ITERATOR_PROTOTYPE, name = "forEach", length = 1)
  static void forEach(Object receiver, Object callback, Arguments call) {
    Upstream source = Upstream.withCallback(call);
    for (Object value = source.next(); value != null; value = source.next()) {
      source.visit(callback, value);
    }
  }

  /** https://tc39.es/ecma262/#sec-iterator.prototype.some */
  @Builtin(owner = Intrinsic.ITERATOR_PROTOTYPE, name = "some", length = 1)
  static boolean some(Arguments call) {
    return search(call, true) != null;
  }

  /** https://tc39.es/ecma262/#sec-iterator.prototype.every */
  @Builtin(owner = Intrinsic.ITERATOR_PROTOTYPE, name = "every", length = 1)
  static boolean every(Arguments call) {
    return search(call, false) == null;
  }

  /** https://tc39.es/ecma262/#sec-iterator.prototype.find */
  @Builtin(owner = Intrinsic.ITERATOR_PROTOTYPE, name = "find", length = 1)
  static Object find(Arguments call) {
    return Undefined.ifAbsent(search(call, true));
  }

  private static @Nullable Object search(Arguments call, boolean verdict) {
    Upstream source = Upstream.withCallback(call);
    Object found = source.nextWhere(call.get(0), verdict);
    if (found != null) {
      source.record().close();
    }
    return found;
  }

  @Builtin(owner = Intrinsic.ITERATOR_PROTOTYPE, name = "includes", length = 1)
  static boolean includes(Object receiver, Object wanted, Arguments call) {
    double toSkip = Upstream.validate(call, () -> toSkipCount(call.get(1)));
    Upstream source = new Upstream(call);
    for (Object value = source.next(); value != null; value = source.next()) {
      if (toSkip > 0) {
        toSkip--;
      } else if (Comparisons.sameValueZero(value, wanted)) {
        source.record().close();
        return true;
      }
    }
    return false;
  }

  private static double toSkipCount(Object value) {
    if (value == Undefined.INSTANCE) {
      return 0;
    }
    double count = Numbers.isNumber(value) ? Numbers.doubleValue(value) : Double.NaN;
    if (count != Math.floor(count)) {
      throw Errors.typeError("%s is not an integer", Errors.quote(value));
    }
    if (count < 0 || (Double.isFinite(count) && count > Numbers.MAX_SAFE_INTEGER)) {
      throw Errors.rangeError("%s is not a valid number of elements to skip", value);
    }
    return count;
  }
}
