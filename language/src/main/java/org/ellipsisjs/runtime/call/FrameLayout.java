package org.ellipsisjs.runtime.call;

import com.oracle.truffle.api.CompilerDirectives;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.limit.Limits;
import org.ellipsisjs.runtime.value.Undefined;

/**
 * The array that every call passes:
 *
 * <pre>[callee, this, new.target, argument 0, argument 1, ...]</pre>
 *
 * <p>{@code new.target} is undefined for a call; for a construction {@code this} is undefined and
 * the callee creates the object. The array is never written once the call starts, so anything may
 * share it.
 */
public final class FrameLayout {
  public static final int FIRST_ARGUMENT = 3;

  /** The most arguments that one call takes. */
  public static final int MAX_ARGUMENTS = 1 << 24;

  private static final int CALLEE = 0;
  private static final int RECEIVER = 1;
  private static final int NEW_TARGET = 2;

  private FrameLayout() {}

  /** A frame whose arguments the caller has still to fill in. */
  public static Object[] allocate(Object callee, Object receiver, Object newTarget, int count) {
    Object[] frame = new Object[FIRST_ARGUMENT + count];
    frame[CALLEE] = callee;
    frame[RECEIVER] = receiver;
    frame[NEW_TARGET] = newTarget;
    return frame;
  }

  public static Object[] of(Object callee, Object receiver, Object newTarget, Object[] arguments) {
    Object[] frame = allocate(callee, receiver, newTarget, arguments.length);
    System.arraycopy(arguments, 0, frame, FIRST_ARGUMENT, arguments.length);
    return frame;
  }

  public static Object[] call(Object callee, Object receiver) {
    return new Object[] {callee, receiver, Undefined.INSTANCE};
  }

  public static Object[] call(Object callee, Object receiver, Object first) {
    return new Object[] {callee, receiver, Undefined.INSTANCE, first};
  }

  public static Object[] call(Object callee, Object receiver, Object first, Object second) {
    return new Object[] {callee, receiver, Undefined.INSTANCE, first, second};
  }

  public static Object[] call(
      Object callee, Object receiver, Object first, Object second, Object third) {
    return new Object[] {callee, receiver, Undefined.INSTANCE, first, second, third};
  }

  public static Object callee(Object[] frame) {
    return frame[CALLEE];
  }

  public static Object receiver(Object[] frame) {
    return frame[RECEIVER];
  }

  public static Object newTarget(Object[] frame) {
    return frame[NEW_TARGET];
  }

  public static int count(Object[] frame) {
    return frame.length - FIRST_ARGUMENT;
  }

  /** Undefined when the argument is missing. */
  public static Object argument(Object[] frame, int index) {
    return index < count(frame) ? frame[FIRST_ARGUMENT + index] : Undefined.INSTANCE;
  }

  public static int checkCount(long count) {
    if (count > MAX_ARGUMENTS) {
      CompilerDirectives.transferToInterpreter();
      throw Errors.rangeError("Too many arguments in function call (only 16777216 allowed)");
    }
    Limits.beforeAllocating(count * Integer.BYTES);
    return (int) count;
  }
}
