package org.ellipsisjs.builtins.generator;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;

/** The prototypes of generator, async and async generator functions. */
final class SuspendingFunctionPrototypes {
  private SuspendingFunctionPrototypes() {}

  /** https://tc39.es/ecma262/#sec-generatorfunction.prototype.prototype */
  @Builtin(
      owner = Intrinsic.GENERATOR_FUNCTION_PROTOTYPE,
      name = "prototype",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.CONFIGURABLE)
  static Object generatorPrototype() {
    return Realm.current().intrinsic(Intrinsic.GENERATOR_PROTOTYPE);
  }

  /** https://tc39.es/ecma262/#sec-asyncgeneratorfunction-prototype-prototype */
  @Builtin(
      owner = Intrinsic.ASYNC_GENERATOR_FUNCTION_PROTOTYPE,
      name = "prototype",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.CONFIGURABLE)
  static Object asyncGeneratorPrototype() {
    return Realm.current().intrinsic(Intrinsic.ASYNC_GENERATOR_PROTOTYPE);
  }

  /**
   * The usual link, declared again because here it is read-only.
   * https://tc39.es/ecma262/#sec-generatorfunction.prototype.constructor
   */
  @Builtin(
      owner = Intrinsic.GENERATOR_FUNCTION_PROTOTYPE,
      name = "constructor",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.CONFIGURABLE)
  @Builtin(
      owner = Intrinsic.ASYNC_FUNCTION_PROTOTYPE,
      name = "constructor",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.CONFIGURABLE)
  @Builtin(
      owner = Intrinsic.ASYNC_GENERATOR_FUNCTION_PROTOTYPE,
      name = "constructor",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.CONFIGURABLE)
  static Object constructor(Object prototype) {
    return ((JsObject) prototype).get(Keys.CONSTRUCTOR);
  }

  /** https://tc39.es/ecma262/#sec-generatorfunction.prototype-%symbol.tostringtag% */
  @Builtin(
      owner = Intrinsic.GENERATOR_FUNCTION_PROTOTYPE,
      name = "@@toStringTag",
      kind = Builtin.Kind.VALUE)
  @Builtin(
      owner = Intrinsic.ASYNC_FUNCTION_PROTOTYPE,
      name = "@@toStringTag",
      kind = Builtin.Kind.VALUE)
  @Builtin(
      owner = Intrinsic.ASYNC_GENERATOR_FUNCTION_PROTOTYPE,
      name = "@@toStringTag",
      kind = Builtin.Kind.VALUE)
  static String toStringTag(Object prototype) {
    return ((JsFunction) constructor(prototype)).initialName();
  }
}
