package org.ellipsisjs.nodes.iteration;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NonIdempotent;
import com.oracle.truffle.api.dsl.Specialization;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.runtime.foreign.ForeignList;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Protector;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Undefined;

/** Looks up {@code Symbol.iterator}, and tells when iterating is the same as reading by index. */
public abstract class IteratorMethodNode extends JsNode {
  /**
   * The iterable is an array, a foreign list or an arguments object, and nobody could observe its
   * iterator.
   */
  public static final Object BY_INDEX = new Object();

  /** Returns {@link #BY_INDEX} or the property's value, which need not be callable. */
  public abstract Object execute(Object iterable);

  @Specialization(guards = "isPlainArray(iterable)")
  static Object ofPlainArray(JsArray iterable) {
    return BY_INDEX;
  }

  @Specialization(guards = {"iterable.isLazy()", "isUnobserved()"})
  static Object ofUntouchedArguments(JsArguments iterable) {
    return BY_INDEX;
  }

  @Specialization(guards = "isPlainList(iterable)")
  static Object ofForeign(ForeignList iterable) {
    return BY_INDEX;
  }

  @Fallback
  Object ofAny(Object iterable, @Cached("createForSyntax(ITERATOR)") GetPropertyNode property) {
    if (Null.isNullish(iterable)) {
      return Undefined.INSTANCE;
    }
    Object method = property.get(iterable);
    boolean indexed = iterable instanceof JsArray || iterable instanceof JsArguments;
    return indexed && method == intrinsic(Intrinsic.ARRAY_VALUES) && isUnobserved()
        ? BY_INDEX
        : method;
  }

  final boolean isPlainArray(JsArray array) {
    return array.hasNoNamedProperties()
        && array.prototype() == intrinsic(Intrinsic.ARRAY_PROTOTYPE)
        && isUnobserved();
  }

  /** The same, for code that has its realm at hand. */
  public static boolean isPlainArray(JsArray array, Realm realm) {
    return array.hasNoNamedProperties()
        && array.prototype() == realm.intrinsic(Intrinsic.ARRAY_PROTOTYPE)
        && realm.isIntact(Protector.ARRAY_ITERATION);
  }

  final boolean isPlainList(ForeignList list) {
    return list.prototype() == intrinsic(Intrinsic.ARRAY_PROTOTYPE) && isUnobserved();
  }

  @NonIdempotent
  final boolean isUnobserved() {
    return isIntact(Protector.ARRAY_ITERATION);
  }
}
