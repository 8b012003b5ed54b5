package org.ellipsisjs.builtins.function;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.Accessor;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Undefined;

/**
 * https://tc39.es/ecma262/#sec-properties-of-the-function-prototype-object, but for the methods
 * that make calls.
 */
final class FunctionPrototype {
  private FunctionPrototype() {}

  /** https://tc39.es/ecma262/#sec-properties-of-the-function-prototype-object */
  @Builtin(owner = Intrinsic.FUNCTION_PROTOTYPE)
  static Object body() {
    return Undefined.INSTANCE;
  }

  /** https://tc39.es/ecma262/#sec-addrestrictedfunctionproperties */
  @Builtin(
      owner = Intrinsic.FUNCTION_PROTOTYPE,
      name = "arguments",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.CONFIGURABLE)
  @Builtin(
      owner = Intrinsic.FUNCTION_PROTOTYPE,
      name = "caller",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.CONFIGURABLE)
  static Object restricted() {
    JsObject thrower = Realm.current().intrinsic(Intrinsic.THROW_TYPE_ERROR);
    return new Accessor(thrower, thrower);
  }

  /** https://tc39.es/ecma262/#sec-%throwtypeerror% */
  @Builtin(owner = Intrinsic.THROW_TYPE_ERROR)
  static Object throwTypeError() {
    throw Errors.typeError(
        "'caller', 'callee', and 'arguments' properties may not be accessed on strict mode"
            + " functions or the arguments objects for calls to them");
  }

  /** https://tc39.es/ecma262/#sec-function.prototype.tostring */
  @Builtin(owner = Intrinsic.FUNCTION_PROTOTYPE, name = "toString")
  static String toString(Object receiver) {
    if (receiver instanceof JsFunction function) {
      return function.sourceText();
    }
    if (!Calls.isCallable(receiver)) {
      throw Errors.typeError("Function.prototype.toString requires that 'this' be a Function");
    }
    return "function () { [native code] }";
  }
}
