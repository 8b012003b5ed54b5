package org.ellipsisjs.nodes.foreign;

import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.ellipsisjs.nodes.arraylike.CountProfile;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.foreign.ForeignCalls;
import org.ellipsisjs.runtime.foreign.ForeignMember;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.foreign.JavaCalls;
import org.ellipsisjs.runtime.foreign.LenientCalls;
import org.ellipsisjs.runtime.foreign.Overloads;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.SharedState;
import org.jspecify.annotations.Nullable;

/** Calls one Java method on any object, or any foreign function. */
public final class ForeignCallNode extends ForeignNode {
  /* The sorts of argument, as bits. */
  private static final int NUMBER = 1;
  private static final int SPECIAL = 2;
  private static final int OTHER = 4;
  private static final int FUNCTION = 8;

  private final @Nullable ForeignMember member;
  private final boolean hasDialect = SharedState.get(null).dialect() != null;
  private final boolean isExact = SharedState.get(null).isExact();
  private final BranchProfile special = BranchProfile.create();
  private final BranchProfile settles = BranchProfile.create();
  private final BranchProfile fails = BranchProfile.create();
  private final CountProfile counts = new CountProfile();

  /** Calls the object itself. */
  public ForeignCallNode() {
    this.member = null;
  }

  public ForeignCallNode(ForeignMember member) {
    this.member = member;
  }

  public Object call(ForeignObject target, Object[] frame) {
    if (isExact || isDirect(target)) {
      return JavaCalls.invoke(target, member, frame, this);
    }
    int given = FrameLayout.count(frame);
    int count = counts.profile(member == null ? Math.min(given, target.mostArguments()) : given);
    int found =
        CountProfile.isConstant(count) ? surveyUnrolled(frame, count) : survey(frame, count);
    Overloads overloads = found == 0 && !hasDialect ? null : target.overloadsOf(member);
    // Each copy keeps the frame from escaping on the usual way.
    if (overloads != null
        && ((found & SPECIAL) != 0
            || overloads.keepsClass()
            || (hasDialect && overloads.needsDialect(target)))) {
      special.enter();
      return JavaCalls.invoke(target, member, frame.clone(), this);
    }
    if (overloads != null && (found & NUMBER) != 0 && overloads.settlesNumbers()) {
      settles.enter();
      return send(
          target,
          JavaCalls.settle(target, overloads, withCallbacks(overloads, frame.clone(), found)),
          count);
    }
    if (overloads != null && hasDialect && (found & FUNCTION) != 0) {
      settles.enter();
      return send(target, withCallbacks(overloads, frame.clone(), found), count);
    }
    return send(target, frame, count);
  }

  private Object[] withCallbacks(Overloads overloads, Object[] frame, int found) {
    return hasDialect && (found & FUNCTION) != 0
        ? LenientCalls.withCallbacks(overloads, frame, Agent.get(this))
        : frame;
  }

  private Object send(ForeignObject target, Object[] frame, int count) {
    Object[] arguments = new Object[count];
    if (CountProfile.isConstant(count)) {
      exportUnrolled(frame, arguments, count);
    } else {
      for (int i = 0; i < count; i++) {
        arguments[i] = ForeignValues.export(frame[FrameLayout.FIRST_ARGUMENT + i]);
      }
    }
    try {
      return imported.execute(ForeignCalls.call(interop, target, member, frame, arguments));
    } catch (JsException failure) {
      fails.enter();
      return JavaCalls.recover(failure, target, member, frame.clone(), this);
    }
  }

  @ExplodeLoop
  private static void exportUnrolled(Object[] frame, Object[] arguments, int count) {
    for (int i = 0; i < count; i++) {
      arguments[i] = ForeignValues.export(frame[FrameLayout.FIRST_ARGUMENT + i]);
    }
  }

  @ExplodeLoop
  private static int surveyUnrolled(Object[] frame, int count) {
    int found = 0;
    for (int i = 0; i < count; i++) {
      found |= sortOf(frame[FrameLayout.FIRST_ARGUMENT + i]);
    }
    return found;
  }

  private static int survey(Object[] frame, int count) {
    int found = 0;
    for (int i = 0; i < count; i++) {
      found |= sortOf(frame[FrameLayout.FIRST_ARGUMENT + i]);
    }
    return found;
  }

  private static int sortOf(Object value) {
    if (Numbers.isNumber(value)) {
      return NUMBER;
    }
    return JavaCalls.needsCare(value)
        ? SPECIAL
        : LenientCalls.isScriptFunction(value) ? FUNCTION : OTHER;
  }
}
