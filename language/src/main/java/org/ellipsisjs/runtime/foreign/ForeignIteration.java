package org.ellipsisjs.runtime.foreign;

import static org.ellipsisjs.runtime.foreign.ForeignValues.INTEROP;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.StopIterationException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** The iteration protocol over a foreign iterable, iterator or map. */
final class ForeignIteration {
  private record Direct(Iterator<?> iterator, Agent agent) {
    @Nullable Object step() {
      Object element;
      try {
        if (!iterator.hasNext()) {
          return null;
        }
        element = iterator.next();
      } catch (NoSuchElementException end) {
        return null;
      } catch (RuntimeException | Error thrown) {
        throw ForeignErrors.fromJava(thrown, INTEROP);
      }
      return ForeignValues.importJava(element, agent);
    }
  }

  private ForeignIteration() {}

  static JsObject open(ForeignObject iterable) {
    Object iterator = iteratorOf(iterable);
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
    Object iterator = iteratorOf(iterable);
    JsArray array = JsArray.of();
    for (Object value = step(iterator); value != null; value = step(iterator)) {
      array.append(value);
      Safepoint.poll(null);
    }
    return array;
  }

  /** An interop iterator, or one of Java's own for a type that is direct. */
  private static Object iteratorOf(ForeignObject iterable) {
    if (iterable.type.isDirect
        && iterable.host instanceof Iterable<?> elements
        && !iterable.type.isMap()
        && iterable.type.has(Trait.ITERABLE)) {
      try {
        return new Direct(elements.iterator(), iterable.agent);
      } catch (RuntimeException | Error thrown) {
        throw ForeignErrors.fromJava(thrown, INTEROP);
      }
    }
    Object foreign = iterable.foreign();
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
    if (iterator instanceof Direct direct) {
      return direct.step();
    }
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
