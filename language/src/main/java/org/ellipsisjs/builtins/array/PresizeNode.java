package org.ellipsisjs.builtins.array;

import com.oracle.truffle.api.profiles.ConditionProfile;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.arraylike.CountProfile;
import org.ellipsisjs.nodes.arraylike.StoreKindProfile;
import org.ellipsisjs.runtime.array.StoreKind;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;

/** Gives a result that is about to be filled in order a store of the right size and kind. */
final class PresizeNode extends JsNode {
  /** A length alone promises no elements, so it earns only this much room. */
  private static final int MOST_ON_TRUST = 1 << 16;

  private final CountProfile lengths = new CountProfile();
  private final StoreKindProfile kinds = new StoreKindProfile();
  private final ConditionProfile fits = ConditionProfile.create();

  /** {@code stored} is how many elements the source is known to hold. */
  void reserve(JsObject result, long length, int stored) {
    long capacity = lengths.profile(length);
    if (capacity > 0
        && fits.profile(
            result instanceof JsArray
                && result.elements() == Elements.EMPTY
                && capacity <= Math.max(stored, MOST_ON_TRUST)
                && fastPaths())) {
      result.setElements(kinds.widest().allocate((int) capacity), 0);
    }
  }

  /** Later results start with the kind that this one came to need. */
  void learn(JsObject result) {
    if (result.elementCount() > 0) {
      kinds.widen(StoreKind.ofStore(result.elements()));
    }
  }
}
