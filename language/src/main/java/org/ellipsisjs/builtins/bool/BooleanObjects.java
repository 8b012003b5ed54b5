package org.ellipsisjs.builtins.bool;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-boolean-objects */
final class BooleanObjects {
  private BooleanObjects() {}

  /** https://tc39.es/ecma262/#sec-boolean-constructor-boolean-value */
  @Builtin(owner = Intrinsic.BOOLEAN, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object value) {
    boolean truth = Conversions.toBoolean(value);
    if (newTarget == Undefined.INSTANCE) {
      return truth;
    }
    return new PrimitiveWrapper(
        Constructors.getPrototypeFromConstructor(newTarget, Intrinsic.BOOLEAN_PROTOTYPE), truth);
  }

  /** https://tc39.es/ecma262/#sec-boolean.prototype.tostring */
  @Builtin(owner = Intrinsic.BOOLEAN_PROTOTYPE, name = "toString")
  static String toString(Object receiver) {
    return Boolean.toString(thisBooleanValue(receiver, "toString"));
  }

  /** https://tc39.es/ecma262/#sec-boolean.prototype.valueof */
  @Builtin(owner = Intrinsic.BOOLEAN_PROTOTYPE, name = "valueOf")
  static boolean valueOf(Object receiver) {
    return thisBooleanValue(receiver, "valueOf");
  }

  /** https://tc39.es/ecma262/#sec-thisbooleanvalue */
  private static boolean thisBooleanValue(Object receiver, String method) {
    if ((receiver instanceof PrimitiveWrapper wrapper ? wrapper.value() : receiver)
        instanceof Boolean truth) {
      return truth;
    }
    throw Errors.typeError("Boolean.prototype.%s requires that 'this' be a Boolean", method);
  }
}
