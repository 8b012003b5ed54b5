package org.ellipsisjs.runtime.foreign;

import static org.ellipsisjs.runtime.foreign.ForeignValues.INTEROP;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.StopIterationException;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** The iteration protocol over a foreign iterable, iterator or map. */
final class ForeignIteration {
  private ForeignIteration() {}

  static JsObject open(ForeignObject iterable) {
    Object iterator = iteratorOf(iterable.foreign());
    JsObject object = new PlainObject(Realm.current().intrinsic(Intrinsic.ITERATOR_PROTOTYPE));
    NativeClosure.Body next =
        call -> {
          Object value = step(iterator);
          return IteratorRecord.createResult(Undefined.ifAbsent(value), value == null);
        };
    object.define(Keys.NEXT, NativeClosure.create("next", 0, next), Attributes.NOT_ENUMERABLE);
    return object;
  }

  static JsArray toArray(ForeignObject iterable) {
    Object iterator = iteratorOf(iterable.foreign());
    JsArray array = JsArray.of();
    for (Object value = step(iterator); value != null; value = step(iterator)) {
      array.append(value);
      TruffleSafepoint.poll(null);
    }
    return array;
  }

  private static Object iteratorOf(Object foreign) {
    return ForeignErrors.guard(
        "iterate",
        "a foreign object",
        () -> {
          if (INTEROP.hasIterator(foreign)) {
            return INTEROP.getIterator(foreign);
          }
          return INTEROP.isIterator(foreign) ? foreign : INTEROP.getHashEntriesIterator(foreign);
        });
  }

  /** Null at the end. */
  static @Nullable Object step(Object iterator) {
    try {
      return INTEROP.hasIteratorNextElement(iterator)
          ? ForeignValues.importValue(INTEROP.getIteratorNextElement(iterator))
          : null;
    } catch (StopIterationException end) {
      return null;
    } catch (InteropException | AbstractTruffleException failure) {
      throw ForeignErrors.translate(failure, "iterate", "a foreign object", INTEROP);
    }
  }
}
