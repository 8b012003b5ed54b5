package org.ellipsisjs.builtins.array;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Comparisons;
import org.ellipsisjs.runtime.value.Strings;

/** IsStrictlyEqual, or SameValueZero, between what is sought and an element. */
abstract class MatchNode extends JsNode {
  private final boolean findsNaN;

  MatchNode(boolean findsNaN) {
    this.findsNaN = findsNaN;
  }

  abstract boolean execute(Object sought, Object element);

  @Specialization
  static boolean ofInts(int sought, int element) {
    return sought == element;
  }

  @Specialization(replaces = "ofInts")
  boolean ofDoubles(double sought, double element) {
    return sought == element || (findsNaN && Double.isNaN(sought) && Double.isNaN(element));
  }

  @Specialization
  static boolean ofStrings(
      TruffleString sought, TruffleString element, @Cached TruffleString.EqualNode equal) {
    return equal.execute(sought, element, Strings.UTF_16);
  }

  @Specialization
  static boolean ofObject(JsObject sought, Object element) {
    return Comparisons.isSameObject(sought, element);
  }

  @Fallback
  boolean ofAny(Object sought, Object element) {
    return findsNaN
        ? Comparisons.sameValueZero(sought, element)
        : Comparisons.isStrictlyEqual(sought, element);
  }
}
