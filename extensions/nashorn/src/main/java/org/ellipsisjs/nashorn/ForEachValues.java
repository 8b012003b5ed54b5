package org.ellipsisjs.nashorn;

import java.util.Iterator;
import java.util.Map;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.ForInIterator;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** What {@code for each (value in subject)} visits. Null is the end. */
final class ForEachValues {
  private ForEachValues() {}

  static Supplier<@Nullable Object> of(Object subject) {
    if (subject instanceof JsAdapter adapter) {
      Iterator<Object> values = adapter.values().iterator();
      return () -> values.hasNext() ? values.next() : null;
    } else if (subject instanceof ForeignObject object && object.host() instanceof Map) {
      return of(Calls.call(object.getForCall(Keys.of("values")), object));
    } else if (subject instanceof ForeignObject object
        && Calls.isCallable(object.get(Symbol.ITERATOR))) {
      return IteratorRecord.getIterator(object)::stepValue;
    }
    ForInIterator keys = ForInIterator.of(subject);
    return () -> {
      Object key = keys.next();
      return key == Undefined.INSTANCE
          ? null
          : Operations.getV(subject, Conversions.toPropertyKey(key));
    };
  }
}
