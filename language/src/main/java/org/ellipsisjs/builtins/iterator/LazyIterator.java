package org.ellipsisjs.builtins.iterator;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-iterator-helper-objects: a generator whose body is Java. */
abstract class LazyIterator extends JsObject {
  private enum State {
    START,
    SUSPENDED,
    RUNNING,
    DONE
  }

  private State state = State.START;

  LazyIterator() {
    super(Realm.current().intrinsic(Intrinsic.ITERATOR_HELPER_PROTOTYPE));
  }

  /** The next value, or null at the end. After that, or a throw, it is not called again. */
  abstract @Nullable Object produce();

  /** Closes the underlying iterators. */
  abstract void close();

  /** https://tc39.es/ecma262/#sec-%iteratorhelperprototype%.next */
  @Builtin(owner = Intrinsic.ITERATOR_HELPER_PROTOTYPE, name = "next")
  static Object next(Object receiver) {
    LazyIterator iterator = validate(receiver, "next");
    Object value = null;
    if (iterator.state != State.DONE) {
      iterator.state = State.RUNNING;
      try {
        value = iterator.produce();
      } finally {
        iterator.state = value == null ? State.DONE : State.SUSPENDED;
      }
    }
    return IteratorRecord.createResult(Undefined.ifAbsent(value), value == null);
  }

  /** https://tc39.es/ecma262/#sec-%iteratorhelperprototype%.return */
  @Builtin(owner = Intrinsic.ITERATOR_HELPER_PROTOTYPE, name = "return")
  static Object finish(Object receiver) {
    LazyIterator iterator = validate(receiver, "return");
    if (iterator.state != State.DONE) {
      // A body that never started is not running while its iterators close.
      iterator.state = iterator.state == State.START ? State.DONE : State.RUNNING;
      try {
        iterator.close();
      } finally {
        iterator.state = State.DONE;
      }
    }
    return IteratorRecord.createResult(Undefined.INSTANCE, true);
  }

  /** https://tc39.es/ecma262/#sec-%iteratorhelperprototype%-%symbol.tostringtag% */
  @Builtin(
      owner = Intrinsic.ITERATOR_HELPER_PROTOTYPE,
      name = "@@toStringTag",
      kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "Iterator Helper";
  }

  private static LazyIterator validate(Object receiver, String method) {
    if (!(receiver instanceof LazyIterator iterator)) {
      throw Errors.incompatibleReceiver("Iterator Helper.prototype." + method, receiver);
    }
    if (iterator.state == State.RUNNING) {
      throw Errors.typeError("Generator is already running");
    }
    return iterator;
  }
}
