package org.ellipsisjs.builtins.iterator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-iterator-constructor */
final class IteratorConstructor {
  /** What {@code Iterator.from} makes of an iterator that does not inherit the helpers. */
  private static final class Wrapper extends JsObject {
    private final IteratorRecord iterated;

    Wrapper(IteratorRecord iterated) {
      super(Realm.current().intrinsic(Intrinsic.WRAP_FOR_VALID_ITERATOR_PROTOTYPE));
      this.iterated = iterated;
    }
  }

  private IteratorConstructor() {}

  /** https://tc39.es/ecma262/#sec-iterator */
  @Builtin(owner = Intrinsic.ITERATOR, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Arguments call) {
    Constructors.requireNew(newTarget, "Iterator");
    if (newTarget == call.callee()) {
      throw Errors.typeError("Abstract class Iterator not directly constructable");
    }
    return new PlainObject(
        Constructors.getPrototypeFromConstructor(newTarget, Intrinsic.ITERATOR_PROTOTYPE));
  }

  /** https://tc39.es/ecma262/#sec-iterator.from */
  @Builtin(owner = Intrinsic.ITERATOR, name = "from", length = 1)
  static Object from(Object receiver, Object source) {
    IteratorRecord iterated = Iterators.getIteratorFlattenable(source, true, "Iterator.from");
    JsObject constructor = Realm.current().intrinsic(Intrinsic.ITERATOR);
    return Constructors.ordinaryHasInstance(constructor, iterated.iterator())
        ? iterated.iterator()
        : new Wrapper(iterated);
  }

  /** https://tc39.es/ecma262/#sec-%wrapforvaliditeratorprototype%.next */
  @Builtin(owner = Intrinsic.WRAP_FOR_VALID_ITERATOR_PROTOTYPE, name = "next")
  static Object wrapperNext(Object receiver) {
    IteratorRecord iterated = unwrap(receiver, "next");
    return Calls.call(iterated.nextMethod(), iterated.iterator());
  }

  /** https://tc39.es/ecma262/#sec-%wrapforvaliditeratorprototype%.return */
  @Builtin(owner = Intrinsic.WRAP_FOR_VALID_ITERATOR_PROTOTYPE, name = "return")
  static Object wrapperReturn(Object receiver) {
    JsObject iterator = unwrap(receiver, "return").iterator();
    Object method = Operations.getMethod(iterator, Keys.RETURN);
    return method == Undefined.INSTANCE
        ? IteratorRecord.createResult(Undefined.INSTANCE, true)
        : Calls.call(method, iterator);
  }

  private static IteratorRecord unwrap(Object receiver, String method) {
    if (!(receiver instanceof Wrapper wrapper)) {
      throw Errors.incompatibleReceiver("%WrapForValidIteratorPrototype%." + method, receiver);
    }
    return wrapper.iterated;
  }

  /** https://tc39.es/ecma262/#sec-iterator.concat */
  @Builtin(owner = Intrinsic.ITERATOR, name = "concat")
  static Object concat(Arguments call) {
    Deque<Supplier<IteratorRecord>> sources = new ArrayDeque<>();
    for (Object item : call.from(0)) {
      if (!(item instanceof JsObject)) {
        throw Errors.typeError("Iterator.concat called on non-object");
      }
      Object open = Operations.getMethod(item, Symbol.ITERATOR);
      if (open == Undefined.INSTANCE) {
        throw IteratorRecord.notIterable(item);
      }
      sources.add(() -> IteratorRecord.fromMethod(item, open));
    }
    return new LazyIterator() {
      private @Nullable IteratorRecord current;

      @Override
      @Nullable Object produce() {
        while (current != null || !sources.isEmpty()) {
          if (current == null) {
            current = sources.remove().get();
          }
          Object value = current.stepValue();
          if (value != null) {
            return value;
          }
          current = null;
        }
        return null;
      }

      @Override
      void close() {
        if (current != null) {
          current.close();
        }
      }
    };
  }
}
