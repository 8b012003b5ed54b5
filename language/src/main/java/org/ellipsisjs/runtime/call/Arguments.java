package org.ellipsisjs.runtime.call;

import com.oracle.truffle.api.CompilerDirectives.ValueType;
import java.util.Arrays;

/** A built-in's view of its call, for when the count matters. */
@ValueType
public record Arguments(Object[] frame) {
  public int count() {
    return FrameLayout.count(frame);
  }

  /** Undefined when the argument is missing. */
  public Object get(int index) {
    return FrameLayout.argument(frame, index);
  }

  /** A copy of the arguments from {@code start} on. */
  public Object[] from(int start) {
    return Arrays.copyOfRange(
        frame, FrameLayout.FIRST_ARGUMENT + Math.min(start, count()), frame.length);
  }

  public JsFunction callee() {
    return (JsFunction) FrameLayout.callee(frame);
  }

  public Object receiver() {
    return FrameLayout.receiver(frame);
  }

  public Object newTarget() {
    return FrameLayout.newTarget(frame);
  }
}
