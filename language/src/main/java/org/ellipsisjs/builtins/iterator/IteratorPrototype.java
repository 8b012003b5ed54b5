package org.ellipsisjs.builtins.iterator;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-%iterator.prototype%-object: the members that are not helpers. */
final class IteratorPrototype {
  private IteratorPrototype() {}

  /** https://tc39.es/ecma262/#sec-iterator.prototype-%symbol.iterator% */
  @Builtin(owner = Intrinsic.ITERATOR_PROTOTYPE, name = "@@iterator")
  static Object iterator(Object receiver) {
    return receiver;
  }

  /** https://tc39.es/ecma262/#sec-iterator.prototype-%symbol.dispose% */
  @Builtin(owner = Intrinsic.ITERATOR_PROTOTYPE, name = "@@dispose")
  static void dispose(Object receiver) {
    Object method = Operations.getMethod(receiver, Keys.RETURN);
    if (method != Undefined.INSTANCE) {
      Calls.call(method, receiver);
    }
  }

  /** https://tc39.es/ecma262/#sec-get-iterator.prototype.constructor */
  @Builtin(owner = Intrinsic.ITERATOR_PROTOTYPE, name = "constructor", kind = Builtin.Kind.GETTER)
  static Object constructor() {
    return Realm.current().intrinsic(Intrinsic.ITERATOR);
  }

  /** https://tc39.es/ecma262/#sec-get-iterator.prototype-%symbol.tostringtag% */
  @Builtin(owner = Intrinsic.ITERATOR_PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.GETTER)
  static String toStringTag() {
    return "Iterator";
  }

  /** https://tc39.es/ecma262/#sec-SetterThatIgnoresPrototypeProperties */
  @Builtin(
      owner = Intrinsic.ITERATOR_PROTOTYPE,
      name = "constructor",
      length = 1,
      kind = Builtin.Kind.SETTER)
  @Builtin(
      owner = Intrinsic.ITERATOR_PROTOTYPE,
      name = "@@toStringTag",
      length = 1,
      kind = Builtin.Kind.SETTER)
  static void setOwn(Object receiver, Object value, Arguments call) {
    Object key = ((BuiltinCode) call.callee().code()).key();
    if (!(receiver instanceof JsObject object)) {
      throw Errors.incompatibleReceiver(call.callee().initialName(), receiver);
    }
    if (object == Realm.current().intrinsic(Intrinsic.ITERATOR_PROTOTYPE)) {
      throw Errors.typeError(
          "Cannot assign to read only property '%s' of object '%s'", key, receiver);
    }
    if (Operations.hasOwnProperty(object, key)) {
      object.setOrThrow(key, value);
    } else {
      Operations.createDataPropertyOrThrow(object, key, value);
    }
  }
}
