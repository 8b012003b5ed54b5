package org.ellipsisjs.builtins.iterator;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** The methods of {@code Iterator.prototype} that give another iterator. */
final class IteratorAdapters {
  private static final TruffleString ONLY_FULL = Strings.of("only-full");
  private static final TruffleString ALLOW_PARTIAL = Strings.of("allow-partial");

  /** A lazy iterator over one other. */
  private abstract static class Adapter extends LazyIterator {
    final Upstream source;

    Adapter(Upstream source) {
      this.source = source;
    }

    @Override
    void close() {
      if (!source.record().isDone()) {
        source.record().close();
      }
    }

    /** Reads on until the buffer has this size, or the source has ended. */
    final void fill(Collection<Object> buffer, long size) {
      while (buffer.size() < size && !source.record().isDone()) {
        if (buffer.size() == Elements.MAX_DENSE) {
          throw source.record().closeAfter(Errors.rangeError("Invalid array length"));
        }
        Object value = source.next();
        if (value != null) {
          buffer.add(value);
        }
      }
    }
  }

  private IteratorAdapters() {}

  /** https://tc39.es/ecma262/#sec-iterator.prototype.map */
  @Builtin(owner = Intrinsic.ITERATOR_PROTOTYPE, name = "map", length = 1)
  static Object map(Object receiver, Object mapper, Arguments call) {
    return new Adapter(Upstream.withCallback(call)) {
      @Override
      @Nullable Object produce() {
        Object value = source.next();
        return value == null ? null : source.visit(mapper, value);
      }
    };
  }

  /** https://tc39.es/ecma262/#sec-iterator.prototype.filter */
  @Builtin(owner = Intrinsic.ITERATOR_PROTOTYPE, name = "filter", length = 1)
  static Object filter(Object receiver, Object predicate, Arguments call) {
    return new Adapter(Upstream.withCallback(call)) {
      @Override
      @Nullable Object produce() {
        return source.nextWhere(predicate, true);
      }
    };
  }

  /** https://tc39.es/ecma262/#sec-iterator.prototype.take */
  @Builtin(owner = Intrinsic.ITERATOR_PROTOTYPE, name = "take", length = 1)
  static Object take(Arguments call) {
    double limit = Upstream.validate(call, () -> toLimit(call.get(0)));
    return new Adapter(new Upstream(call)) {
      private double remaining = limit;

      @Override
      @Nullable Object produce() {
        if (remaining-- > 0) {
          return source.next();
        }
        close();
        return null;
      }
    };
  }

  /** https://tc39.es/ecma262/#sec-iterator.prototype.drop */
  @Builtin(owner = Intrinsic.ITERATOR_PROTOTYPE, name = "drop", length = 1)
  static Object drop(Arguments call) {
    double limit = Upstream.validate(call, () -> toLimit(call.get(0)));
    return new Adapter(new Upstream(call)) {
      private double remaining = limit;

      @Override
      @Nullable Object produce() {
        for (; remaining > 0; remaining--) {
          if (source.record().step() == null) {
            return null;
          }
          Safepoint.poll(null);
        }
        return source.next();
      }
    };
  }

  /** https://tc39.es/ecma262/#sec-iterator.prototype.flatmap */
  @Builtin(owner = Intrinsic.ITERATOR_PROTOTYPE, name = "flatMap", length = 1)
  static Object flatMap(Object receiver, Object mapper, Arguments call) {
    return new Adapter(Upstream.withCallback(call)) {
      private @Nullable IteratorRecord inner;

      @Override
      @Nullable Object produce() {
        Object value = nextOfInner(null);
        while (value == null) {
          Object outer = source.next();
          if (outer == null) {
            return null;
          }
          value = nextOfInner(source.visit(mapper, outer));
        }
        return value;
      }

      /** Steps the inner iterator, after opening a new one if an iterable is given. */
      private @Nullable Object nextOfInner(@Nullable Object iterable) {
        try {
          if (iterable != null) {
            inner = Iterators.getIteratorFlattenable(iterable, false, "Iterator.prototype.flatMap");
          }
          return inner == null ? null : inner.stepValue();
        } catch (JsException thrown) {
          throw source.record().closeAfter(thrown);
        }
      }

      @Override
      void close() {
        Iterators.closeAll(
            inner == null ? List.of(source.record()) : List.of(source.record(), inner));
      }
    };
  }

  @Builtin(owner = Intrinsic.ITERATOR_PROTOTYPE, name = "chunks", length = 1)
  static Object chunks(Arguments call) {
    long size = Upstream.validate(call, () -> toSize(call.get(0)));
    return new Adapter(new Upstream(call)) {
      @Override
      @Nullable Object produce() {
        List<Object> chunk = new ArrayList<>();
        fill(chunk, size);
        return chunk.isEmpty() ? null : JsArray.fromList(chunk);
      }
    };
  }

  @Builtin(owner = Intrinsic.ITERATOR_PROTOTYPE, name = "windows", length = 1)
  static Object windows(Arguments call) {
    long size = Upstream.validate(call, () -> toSize(call.get(0)));
    boolean allowsPartial = Upstream.validate(call, () -> allowsPartial(call.get(1)));
    return new Adapter(new Upstream(call)) {
      private final Deque<Object> window = new ArrayDeque<>();

      @Override
      @Nullable Object produce() {
        boolean first = window.poll() == null;
        fill(window, size);
        return window.size() == size || (first && allowsPartial && !window.isEmpty())
            ? JsArray.of(window.toArray())
            : null;
      }
    };
  }

  private static double toLimit(Object value) {
    double number = Conversions.toNumber(value);
    if (Double.isNaN(number) || number <= -1) {
      throw Errors.rangeError("%s must be positive", value);
    }
    if (Double.isFinite(number) && number > Numbers.MAX_SAFE_INTEGER) {
      throw Errors.rangeError("%s is greater than the largest safe integer", value);
    }
    return Numbers.truncate(number);
  }

  private static long toSize(Object value) {
    double size = Numbers.isNumber(value) ? Numbers.doubleValue(value) : Double.NaN;
    if (!Double.isFinite(size) || size != Math.floor(size)) {
      throw Errors.typeError("%s is not an integer", Errors.quote(value));
    }
    if (size < 1 || size > JsArray.MAX_LENGTH) {
      throw Errors.rangeError("%s must be between 1 and 4294967295", value);
    }
    return (long) size;
  }

  private static boolean allowsPartial(Object undersized) {
    if (undersized == Undefined.INSTANCE || Keys.equal(undersized, ONLY_FULL)) {
      return false;
    }
    if (!Keys.equal(undersized, ALLOW_PARTIAL)) {
      throw Errors.typeError(
          "%s is neither \"only-full\" nor \"allow-partial\"", Errors.quote(undersized));
    }
    return true;
  }
}
