package org.ellipsisjs.builtins.array;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.call.CallNode;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Creates the result of a method from a constructor that may be {@code Array}, or none at all. */
final class ConstructResultNode extends JsNode {
  /** Calls the constructor with no arguments. */
  static final long NO_LENGTH = -1;

  @Child private @Nullable CallNode construct;
  private final BranchProfile plain = BranchProfile.create();
  private final BranchProfile huge = BranchProfile.create();

  JsObject create(Object constructor, long length) {
    if ((constructor == intrinsic(Intrinsic.ARRAY) && fastPaths())
        || !Calls.isConstructor(constructor)) {
      plain.enter();
      return JsArray.create(Math.max(length, 0), intrinsic(Intrinsic.ARRAY_PROTOTYPE));
    }
    if (construct == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      construct = insert(CallNode.create());
    }
    if (length == NO_LENGTH) {
      return (JsObject)
          construct.execute(
              constructor, FrameLayout.allocate(constructor, Undefined.INSTANCE, constructor, 0));
    }
    Object[] frame = FrameLayout.allocate(constructor, Undefined.INSTANCE, constructor, 1);
    if (length == (int) length) {
      frame[FrameLayout.FIRST_ARGUMENT] = (int) length;
    } else {
      huge.enter();
      frame[FrameLayout.FIRST_ARGUMENT] = (double) length;
    }
    return (JsObject) construct.execute(constructor, frame);
  }
}
