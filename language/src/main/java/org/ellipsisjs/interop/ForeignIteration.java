package org.ellipsisjs.interop;

import static org.ellipsisjs.interop.ForeignValues.INTEROP;

import com.oracle.truffle.api.interop.StopIterationException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;

/** The iteration protocol over a foreign iterable or iterator. */
final class ForeignIteration {
  private ForeignIteration() {}

  static boolean supports(Object foreign) {
    return INTEROP.hasIterator(foreign)
        || INTEROP.isIterator(foreign)
        || INTEROP.hasHashEntries(foreign);
  }

  /** The {@code Symbol.iterator} method of this one object. */
  static JsFunction methodFor(Object foreign) {
    return NativeClosure.create(
        "[Symbol.iterator]", 0, call -> wrap(ForeignErrors.guard("iterate", () -> open(foreign))));
  }

  private static Object open(Object foreign) throws UnsupportedMessageException {
    if (INTEROP.hasIterator(foreign)) {
      return INTEROP.getIterator(foreign);
    }
    return INTEROP.isIterator(foreign) ? foreign : INTEROP.getHashEntriesIterator(foreign);
  }

  private static JsObject wrap(Object iterator) {
    JsObject object = new PlainObject(Realm.current().intrinsic(Intrinsic.ITERATOR_PROTOTYPE));
    object.define(
        Keys.NEXT,
        NativeClosure.create(
            "next", 0, call -> ForeignErrors.guard("iterate", () -> step(iterator))),
        Attributes.NOT_ENUMERABLE);
    return object;
  }

  private static JsObject step(Object iterator) throws UnsupportedMessageException {
    try {
      Object value = ForeignValues.importValue(INTEROP.getIteratorNextElement(iterator));
      return IteratorRecord.createResult(value, false);
    } catch (StopIterationException end) {
      return IteratorRecord.createResult(Undefined.INSTANCE, true);
    }
  }
}
