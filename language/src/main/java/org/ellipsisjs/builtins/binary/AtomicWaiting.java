package org.ellipsisjs.builtins.binary;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.binary.SharedBlock;
import org.ellipsisjs.runtime.binary.WaiterLists;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.limit.Waits;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.EventLoop;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-dowait: one wait, and {@code Atomics.notify}. */
final class AtomicWaiting {
  private static final TruffleString OK = Strings.of("ok");
  private static final TruffleString NOT_EQUAL = Strings.of("not-equal");
  private static final TruffleString TIMED_OUT = Strings.of("timed-out");
  private static final TruffleString ASYNC = Strings.of("async");
  private static final double NANOS_PER_MILLI = 1e6;

  private final SharedBlock block;
  private final AtomicCell cell;
  private final long expected;
  private final long timeoutNanos;

  private AtomicWaiting(Object value, Object index, Object expectedValue, Object timeout) {
    JsTypedArray array = AtomicCell.requireArray(value, true);
    SharedBlock shared = array.buffer().block();
    if (shared == null) {
      throw Errors.typeError("[object %s] is not a shared typed array.", array.type().arrayName());
    }
    block = shared;
    cell = AtomicCell.at(array, index);
    expected = array.type().encode(expectedValue);
    double millis = Conversions.toNumber(timeout);
    timeoutNanos =
        Double.isNaN(millis)
            ? Long.MAX_VALUE
            : (long) Math.ceil(Math.max(millis, 0) * NANOS_PER_MILLI);
  }

  /** https://tc39.es/ecma262/#sec-atomics.wait */
  @Builtin(owner = Intrinsic.ATOMICS, name = "wait", length = 4)
  static Object waitSync(
      Object receiver, Object array, Object index, Object value, Object timeout) {
    AtomicWaiting waiting = new AtomicWaiting(array, index, value, timeout);
    if (!Agent.current().canBlock()) {
      throw Errors.typeError("Atomics.wait cannot be called in this context");
    }
    return waiting.suspend();
  }

  /** https://tc39.es/ecma262/#sec-atomics.waitasync */
  @Builtin(owner = Intrinsic.ATOMICS, name = "waitAsync", length = 4)
  static Object waitAsync(
      Object receiver, Object array, Object index, Object value, Object timeout) {
    Object outcome = new AtomicWaiting(array, index, value, timeout).promise();
    JsObject result = PlainObject.create();
    result.define(ASYNC, outcome instanceof JsPromise, Attributes.ALL);
    result.define(Keys.VALUE, outcome, Attributes.ALL);
    return result;
  }

  /** https://tc39.es/ecma262/#sec-atomics.notify */
  @Builtin(owner = Intrinsic.ATOMICS, name = "notify", length = 3)
  static int notifyWaiters(Object receiver, Object array, Object index, Object count) {
    AtomicCell cell = AtomicCell.at(AtomicCell.requireArray(array, true), index);
    double most =
        count == Undefined.INSTANCE
            ? Double.POSITIVE_INFINITY
            : Conversions.toIntegerOrInfinity(count);
    SharedBlock block = cell.array().buffer().block();
    return block == null ? 0 : block.waiters().wake(cell.offset(), most);
  }

  private boolean isUnchanged() {
    return cell.load() == expected;
  }

  /** Leaves the list. If it was no longer there, a notification came first. */
  private TruffleString leave(WaiterLists.Waiter waiter) {
    return block.waiters().remove(cell.offset(), waiter) ? TIMED_OUT : OK;
  }

  private TruffleString suspend() {
    CountDownLatch woken = new CountDownLatch(1);
    WaiterLists.Waiter waiter = woken::countDown;
    if (!block.waiters().addIf(this::isUnchanged, cell.offset(), waiter)) {
      return NOT_EQUAL;
    }
    long start = System.nanoTime();
    TruffleString outcome;
    try {
      boolean unused =
          Waits.await(
              () -> woken.await(timeoutNanos - (System.nanoTime() - start), TimeUnit.NANOSECONDS));
    } finally {
      outcome = leave(waiter);
    }
    return outcome;
  }

  /** A promise, or the outcome itself if there is nothing to wait for. */
  private Object promise() {
    if (timeoutNanos == 0) {
      return isUnchanged() ? TIMED_OUT : NOT_EQUAL;
    }
    AsyncWaiter waiter = new AsyncWaiter();
    if (block.waiters().addIf(this::isUnchanged, cell.offset(), waiter)) {
      return waiter.promise;
    }
    waiter.handle.close();
    return NOT_EQUAL;
  }

  private final class AsyncWaiter implements WaiterLists.Waiter {
    private final Agent agent = Agent.current();
    private final JsPromise promise = JsPromise.create();
    private final EventLoop.Handle handle = agent.loop().schedule(timeoutNanos, this::settle);

    AsyncWaiter() {
      // Only another thread could end an endless wait.
      handle.setReferenced(timeoutNanos != Long.MAX_VALUE || block.hasSeveralOwners());
    }

    @Override
    public void wake() {
      if (Agent.current() == agent) {
        handle.close();
        settle();
      } else {
        handle.postLast(this::settle);
      }
    }

    private void settle() {
      if (promise.state() == JsPromise.State.PENDING) {
        promise.resolve(leave(this));
      }
    }
  }
}
