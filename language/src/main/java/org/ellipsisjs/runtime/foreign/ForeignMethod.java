package org.ellipsisjs.runtime.foreign;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;

/** A Java method with all its overloads, bound to the object that it was read from. */
public final class ForeignMethod extends ForeignWrapper {
  /* Compiled code reads these. */
  public final ForeignObject owner;
  public final ForeignMember member;

  public ForeignMethod(ForeignObject owner, ForeignMember member, JsObject prototype) {
    super(ObjectKind.DEFERRED, prototype, true);
    this.owner = owner;
    this.member = member;
  }

  @Override
  ForeignObject subject() {
    return owner;
  }

  public ForeignObject owner() {
    return owner;
  }

  public ForeignMember member() {
    return member;
  }

  /** Whether a call has to be looked at before Java gets it; see {@link SharedNames}. */
  @TruffleBoundary
  public boolean hasSharedName() {
    return owner.isCallable()
        ? member.name().equals("apply")
        : owner instanceof ForeignList && member.name().equals("sort");
  }

  @Override
  protected void populate() {
    define(Keys.LENGTH, 0, Attributes.CONFIGURABLE);
    define(Keys.NAME, Strings.of(member.name()), Attributes.CONFIGURABLE);
  }

  @Override
  @TruffleBoundary
  public Object foreign() {
    return ForeignErrors.guard(
        "read",
        member.name(),
        () -> ForeignValues.INTEROP.readMember(owner.foreign(), member.name()));
  }

  @Override
  @TruffleBoundary
  public Object invoke(Object[] frame) {
    Object[] call = frame;
    if (hasSharedName()) {
      if (!owner.isCallable()) {
        call = SharedNames.withIntComparator(frame);
      } else if (SharedNames.isFunctionApply(frame)) {
        return SharedNames.callInherited(owner, member, frame);
      }
    }
    return JavaCalls.invoke(owner, member, call, ForeignValues.INTEROP);
  }
}
