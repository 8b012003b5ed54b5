package org.ellipsisjs.nodes.foreign;

import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.ellipsisjs.nodes.arraylike.CountProfile;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.foreign.ForeignCalls;
import org.ellipsisjs.runtime.foreign.ForeignMember;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.jspecify.annotations.Nullable;

/** Calls one Java method on any object, or any foreign function. */
public final class ForeignCallNode extends ForeignNode {
  private final @Nullable ForeignMember member;
  private final CountProfile counts = new CountProfile();

  /** Calls the object itself. */
  public ForeignCallNode() {
    this.member = null;
  }

  public ForeignCallNode(ForeignMember member) {
    this.member = member;
  }

  public Object call(ForeignObject target, Object[] frame) {
    int given = FrameLayout.count(frame);
    int count = counts.profile(member == null ? Math.min(given, target.mostArguments()) : given);
    Object[] arguments = new Object[count];
    if (CountProfile.isConstant(count)) {
      exportUnrolled(frame, arguments, count);
    } else {
      for (int i = 0; i < count; i++) {
        arguments[i] = ForeignValues.export(frame[FrameLayout.FIRST_ARGUMENT + i]);
      }
    }
    return imported.execute(ForeignCalls.call(interop, target, member, frame, arguments));
  }

  @ExplodeLoop
  private static void exportUnrolled(Object[] frame, Object[] arguments, int count) {
    for (int i = 0; i < count; i++) {
      arguments[i] = ForeignValues.export(frame[FrameLayout.FIRST_ARGUMENT + i]);
    }
  }
}
