package org.ellipsisjs.builtins.array;

import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.arraylike.ArrayLikeNode;
import org.ellipsisjs.nodes.arraylike.CountProfile;
import org.ellipsisjs.nodes.arraylike.DenseWriteNode;
import org.ellipsisjs.nodes.arraylike.StoredRangeNode;
import org.ellipsisjs.nodes.arraylike.StoredRangeNodeGen;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;

/** Defines a range of one array-like's elements on a method's result. */
final class CopyRangeNode extends JsNode {
  private final boolean keepsHoles;
  @Child private StoredRangeNode stored = StoredRangeNodeGen.create();
  @Child private DenseWriteNode dense;
  @Child private ArrayLikeNode elements = new ArrayLikeNode();
  private final CountProfile starts = new CountProfile();
  private final ConditionProfile unallocated = ConditionProfile.create();
  private final BranchProfile oneByOne = BranchProfile.create();

  private CopyRangeNode(boolean keepsHoles) {
    this.keepsHoles = keepsHoles;
    this.dense = keepsHoles ? DenseWriteNode.keepingHoles() : DenseWriteNode.fillingHoles();
  }

  /** Skips an absent element. */
  static CopyRangeNode keepingHoles() {
    return new CopyRangeNode(true);
  }

  /** Reads every index, so that an absent element gives undefined. */
  static CopyRangeNode fillingHoles() {
    return new CopyRangeNode(false);
  }

  void copy(JsObject source, long from, long count, JsObject target, long at) {
    if (tryInBulk(source, from, count, target, at)) {
      return;
    }
    oneByOne.enter();
    for (long i = 0; i < count; i++) {
      if (!keepsHoles || elements.has(source, from + i)) {
        elements.define(target, at + i, elements.get(source, from + i));
      }
      Safepoint.poll(this);
    }
    ArrayMethod.reportLoop(this, count);
  }

  /** Fast path: from storage or a frame to the end of a dense array. If false, it did nothing. */
  boolean tryInBulk(JsObject source, long from, long count, JsObject target, long at) {
    Slice range = stored.execute(source, starts.profile(from), count);
    return range != null && tryAppend(range, target, at);
  }

  /** Defines the values of a slice of a frame. */
  void copy(Slice arguments, JsObject target, long at) {
    if (fastPaths() && tryAppend(arguments, target, at)) {
      return;
    }
    oneByOne.enter();
    for (int i = 0; i < arguments.count(); i++) {
      elements.define(target, at + i, ((Object[]) arguments.store())[arguments.offset() + i]);
    }
  }

  private boolean tryAppend(Slice values, JsObject target, long at) {
    if (!(target instanceof JsArray array)
        || array.elementCount() != at
        || at + values.count() > Elements.MAX_DENSE
        || !Elements.isDense(array.elements())) {
      return false;
    }
    if (unallocated.profile(array.elements() == Elements.EMPTY)) {
      dense.assign(array, values);
    } else {
      dense.append(array, values);
    }
    return true;
  }
}
