package org.ellipsisjs.runtime.operation;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-iterator-records, with the operations on one. */
public final class IteratorRecord {
  private final JsObject iterator;
  private final Object nextMethod;
  private boolean done;

  public IteratorRecord(JsObject iterator, Object nextMethod) {
    this.iterator = iterator;
    this.nextMethod = nextMethod;
  }

  /** https://tc39.es/ecma262/#sec-getiterator, of the sync kind. */
  @TruffleBoundary
  public static IteratorRecord getIterator(Object iterable) {
    Object method =
        Null.isNullish(iterable) ? iterable : Operations.getV(iterable, Symbol.ITERATOR);
    if (!Calls.isCallable(method)) {
      throw notIterable(iterable);
    }
    return fromMethod(iterable, method);
  }

  @TruffleBoundary
  public static JsException notIterable(Object value) {
    String shown =
        value instanceof JsObject || value == Undefined.INSTANCE ? "" : " " + Errors.quote(value);
    return Errors.typeError(
        "%s%s is not iterable (cannot read property Symbol(Symbol.iterator))",
        Comparisons.typeOf(value), shown);
  }

  /** https://tc39.es/ecma262/#sec-getiteratorfrommethod */
  @TruffleBoundary
  public static IteratorRecord fromMethod(Object iterable, Object method) {
    return direct(requireIterator(Calls.call(method, iterable)));
  }

  /** https://tc39.es/ecma262/#sec-getiteratordirect */
  public static IteratorRecord direct(JsObject iterator) {
    return new IteratorRecord(iterator, iterator.get(Keys.NEXT));
  }

  public static JsObject requireIterator(Object value) {
    if (Errors.isFault(!(value instanceof JsObject))) {
      throw Errors.typeError("Result of the Symbol.iterator method is not an object");
    }
    return (JsObject) value;
  }

  public static JsObject requireResult(Object result) {
    if (Errors.isFault(!(result instanceof JsObject))) {
      throw Errors.typeError("Iterator result %s is not an object", result);
    }
    return (JsObject) result;
  }

  /** https://tc39.es/ecma262/#sec-createiterresultobject */
  @TruffleBoundary
  public static JsObject createResult(Object value, boolean done) {
    JsObject result = PlainObject.create();
    result.define(Keys.VALUE, value, Attributes.ALL);
    result.define(Keys.DONE, done, Attributes.ALL);
    return result;
  }

  public JsObject iterator() {
    return iterator;
  }

  public Object nextMethod() {
    return nextMethod;
  }

  /** True once the iterator has ended or thrown; it is then not closed. */
  public boolean isDone() {
    return done;
  }

  public void setDone(boolean value) {
    done = value;
  }

  /** https://tc39.es/ecma262/#sec-iteratorstep: the result object, or null at the end. */
  @TruffleBoundary
  public @Nullable JsObject step() {
    done = true;
    JsObject result = requireResult(Calls.call(nextMethod, iterator));
    done = Conversions.toBoolean(result.get(Keys.DONE));
    return done ? null : result;
  }

  /** https://tc39.es/ecma262/#sec-iteratorstepvalue: null at the end. */
  @TruffleBoundary
  public @Nullable Object stepValue() {
    JsObject result = step();
    if (result == null) {
      return null;
    }
    done = true;
    Object value = result.get(Keys.VALUE);
    done = false;
    return value;
  }

  /** Calls {@code next} for a {@code for await}, which awaits what this returns. */
  public Object beginAsyncStep() {
    done = true;
    return Calls.call(nextMethod, iterator);
  }

  /** Takes the awaited result, and gives its value unless the iterator is now done. */
  public Object endAsyncStep(Object result) {
    if (Conversions.toBoolean(requireResult(result).get(Keys.DONE))) {
      return Undefined.INSTANCE;
    }
    Object value = ((JsObject) result).get(Keys.VALUE);
    done = false;
    return value;
  }

  /** The {@code return} method, at most once, and only if the iterator is not done. */
  public Object takeReturnMethod() {
    boolean wasDone = done;
    done = true;
    return wasDone ? Undefined.INSTANCE : Operations.getMethod(iterator, Keys.RETURN);
  }

  /** https://tc39.es/ecma262/#sec-iteratorclose, for any completion but a throw. */
  @TruffleBoundary
  public void close() {
    Object method = Operations.getMethod(iterator, Keys.RETURN);
    if (method != Undefined.INSTANCE) {
      requireResult(Calls.call(method, iterator));
    }
  }

  /** IteratorClose for a throw, which wins over anything that closing throws; returns it. */
  @TruffleBoundary
  public JsException closeAfter(JsException thrown) {
    try {
      close();
    } catch (JsException superseded) {
      return thrown;
    }
    return thrown;
  }

  /** Passes on each remaining value, and closes the iterator if the action throws. */
  @TruffleBoundary
  public void forEach(Consumer<Object> action) {
    for (Object value = stepValue(); value != null; value = stepValue()) {
      try {
        action.accept(value);
      } catch (JsException thrown) {
        throw closeAfter(thrown);
      }
    }
  }

  /** https://tc39.es/ecma262/#sec-iteratortolist */
  @TruffleBoundary
  public List<Object> toList() {
    List<Object> values = new ArrayList<>();
    forEach(
        value -> {
          if (values.size() == Elements.MAX_DENSE) {
            throw Errors.rangeError("Invalid array length");
          }
          values.add(value);
        });
    return values;
  }
}
