package org.ellipsisjs.runtime.foreign;

import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;

/**
 * Methods that Java and JavaScript both have on a list or a function. Java's wins if it takes the
 * arguments, which is not enough for two of them.
 */
final class SharedNames {
  private SharedNames() {}

  /** A BiFunction would take {@code f.apply(this, args)} for two arguments of its own. */
  static boolean isFunctionApply(Object[] frame) {
    Object second = FrameLayout.argument(frame, 1);
    return FrameLayout.count(frame) == 2
        && (Operations.isArray(second) || second instanceof JsArguments);
  }

  /** A Comparator must return an int, where a script returns any number. */
  static Object[] withIntComparator(Object[] frame) {
    Object compare = FrameLayout.argument(frame, 0);
    if (FrameLayout.count(frame) != 1
        || !Calls.isCallable(compare)
        || compare instanceof ForeignObject) {
      return frame;
    }
    NativeClosure.Body sign =
        call -> Callback.orderOf(Calls.call(compare, Undefined.INSTANCE, call.from(0)));
    return FrameLayout.call(
        FrameLayout.callee(frame), FrameLayout.receiver(frame), NativeClosure.create("", 2, sign));
  }

  /** Whether there is a JavaScript method for the arguments that Java's refuses. */
  static boolean hasInherited(ForeignObject owner, ForeignMember member) {
    return (owner instanceof ForeignList || owner.isCallable())
        && Calls.isCallable(owner.inherited().get(Keys.of(member.name())));
  }

  static Object callInherited(ForeignObject owner, ForeignMember member, Object[] frame) {
    return Calls.call(
        owner.inherited().get(Keys.of(member.name())), owner, new Arguments(frame).from(0));
  }
}
