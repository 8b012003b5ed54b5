package org.ellipsisjs.runtime.call;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.stack.Headroom;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-bound-function-exotic-objects */
public final class BoundFunction extends JsObject {
  private final boolean constructs;
  private final JsObject target;
  private final Object boundThis;
  private final Object[] boundArguments;
  private final double length;

  /** A {@code TruffleString} or a {@code String}: joined with "bound " only if it is read. */
  private final Object targetName;

  public BoundFunction(
      @Nullable JsObject prototype,
      JsObject target,
      Object boundThis,
      Object[] boundArguments,
      double length,
      Object targetName) {
    super(ObjectKind.FUNCTION, prototype);
    this.target = target;
    this.boundThis = boundThis;
    this.boundArguments = boundArguments;
    this.constructs = target.isConstructor();
    this.length = length;
    this.targetName = targetName;
  }

  /** For a target that has only the properties that it was born with. */
  public static BoundFunction ofUntouched(JsFunction target, Object boundThis, Object[] arguments) {
    return new BoundFunction(
        target.prototype(),
        target,
        boundThis,
        arguments,
        Math.max(target.initialLength() - arguments.length, 0),
        target.initialName());
  }

  public JsObject target() {
    return target;
  }

  public Object boundThis() {
    return boundThis;
  }

  public Object[] boundArguments() {
    return boundArguments;
  }

  /** The target's frame, with room for the bound and the passed arguments. */
  public Object[] allocateFrame(Object newTarget, int count) {
    return FrameLayout.allocate(
        target,
        newTarget == Undefined.INSTANCE ? boundThis : Undefined.INSTANCE,
        newTarget == this ? target : newTarget,
        count);
  }

  @Override
  protected void populate() {
    define(Keys.LENGTH, Numbers.of(length), Attributes.CONFIGURABLE);
    // A lazy join, or the names in a chain of bound functions would take quadratic room.
    TruffleString rest =
        targetName instanceof TruffleString name ? name : Strings.of((String) targetName);
    define(Keys.NAME, Strings.concat(Strings.of("bound "), rest), Attributes.CONFIGURABLE);
  }

  @Override
  public Object invoke(Object[] frame) {
    int passed = FrameLayout.count(frame);
    Object[] inner =
        allocateFrame(
            FrameLayout.newTarget(frame),
            FrameLayout.checkCount((long) boundArguments.length + passed));
    System.arraycopy(boundArguments, 0, inner, FrameLayout.FIRST_ARGUMENT, boundArguments.length);
    System.arraycopy(frame, FrameLayout.FIRST_ARGUMENT, inner, inner.length - passed, passed);
    if (!(target instanceof JsFunction)) {
      Headroom.require();
    }
    return target.invoke(inner);
  }

  /** The length that the function was born with. */
  public double initialLength() {
    return length;
  }

  public Object targetName() {
    return targetName;
  }

  public boolean constructs() {
    return constructs;
  }
}
