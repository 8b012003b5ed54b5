package org.ellipsisjs.runtime.call;

import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/**
 * The way into a function, in an engine that compiles to bytecode. The callee is of the current
 * realm. Whoever calls from outside compiled code publishes its own activation again afterwards.
 */
public abstract class Entry {
  /** The most arguments that travel without an array. */
  public static final int WIDTH = 6;

  /** Null stands for each argument that is not passed. */
  public abstract Object call(
      Activation caller,
      JsFunction callee,
      Object receiver,
      Object newTarget,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f);

  /** The same with a {@link FrameLayout}. */
  public abstract Object invoke(Activation caller, Object[] frame);

  /**
   * As {@link #call}, with so many of three Java values. Compiled code wraps them itself, since
   * HotSpot removes only a wrapper that it sees made. Null, having done nothing, if it does not.
   */
  public @Nullable Object callFromJava(
      Activation caller,
      JsFunction callee,
      Object receiver,
      Agent agent,
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c) {
    return null;
  }

  /** An entry that wants the array. */
  public abstract static class OfFrame extends Entry {
    @Override
    public final Object call(
        Activation caller,
        JsFunction callee,
        Object receiver,
        Object newTarget,
        @Nullable Object a,
        @Nullable Object b,
        @Nullable Object c,
        @Nullable Object d,
        @Nullable Object e,
        @Nullable Object f) {
      Object[] frame;
      if (c == null) {
        frame =
            a == null
                ? new Object[] {callee, receiver, newTarget}
                : b == null
                    ? new Object[] {callee, receiver, newTarget, a}
                    : new Object[] {callee, receiver, newTarget, a, b};
      } else if (e == null) {
        frame =
            d == null
                ? new Object[] {callee, receiver, newTarget, a, b, c}
                : new Object[] {callee, receiver, newTarget, a, b, c, d};
      } else {
        frame =
            f == null
                ? new Object[] {callee, receiver, newTarget, a, b, c, d, e}
                : new Object[] {callee, receiver, newTarget, a, b, c, d, e, f};
      }
      return invoke(caller, frame);
    }
  }

  /** An entry that reads no more than the first arguments. */
  public abstract static class OfValues extends Entry {
    @Override
    public final Object invoke(Activation caller, Object[] frame) {
      int count = FrameLayout.count(frame);
      return call(
          caller,
          (JsFunction) FrameLayout.callee(frame),
          FrameLayout.receiver(frame),
          FrameLayout.newTarget(frame),
          count > 0 ? frame[FrameLayout.FIRST_ARGUMENT] : null,
          count > 1 ? frame[FrameLayout.FIRST_ARGUMENT + 1] : null,
          count > 2 ? frame[FrameLayout.FIRST_ARGUMENT + 2] : null,
          count > 3 ? frame[FrameLayout.FIRST_ARGUMENT + 3] : null,
          count > 4 ? frame[FrameLayout.FIRST_ARGUMENT + 4] : null,
          count > 5 ? frame[FrameLayout.FIRST_ARGUMENT + 5] : null);
    }
  }
}
