package org.ellipsisjs.builtins.generator;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.runtime.coroutine.JsGenerator;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;

/**
 * https://tc39.es/ecma262/#sec-properties-of-generator-prototype; see also {@link GeneratorNext}.
 */
final class GeneratorPrototype {
  private GeneratorPrototype() {}

  /** https://tc39.es/ecma262/#sec-generator.prototype.constructor */
  @Builtin(
      owner = Intrinsic.GENERATOR_PROTOTYPE,
      name = "constructor",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.CONFIGURABLE)
  static Object constructor() {
    return Realm.current().intrinsic(Intrinsic.GENERATOR_FUNCTION_PROTOTYPE);
  }

  /** https://tc39.es/ecma262/#sec-generator.prototype.return */
  @Builtin(owner = Intrinsic.GENERATOR_PROTOTYPE, name = "return", length = 1)
  static Object finish(Object receiver, Object value) {
    return generator(receiver, "return").resume(Coroutine.Resumption.RETURN, value);
  }

  /** https://tc39.es/ecma262/#sec-generator.prototype.throw */
  @Builtin(owner = Intrinsic.GENERATOR_PROTOTYPE, name = "throw", length = 1)
  static Object raise(Object receiver, Object value) {
    return generator(receiver, "throw").resume(Coroutine.Resumption.THROW, value);
  }

  /** https://tc39.es/ecma262/#sec-generator.prototype-%symbol.tostringtag% */
  @Builtin(owner = Intrinsic.GENERATOR_PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "Generator";
  }

  static JsGenerator generator(Object receiver, String method) {
    if (!(receiver instanceof JsGenerator generator)) {
      throw notAGenerator(receiver, method);
    }
    return generator;
  }

  @TruffleBoundary
  private static JsException notAGenerator(Object receiver, String method) {
    return Errors.incompatibleReceiver("[Generator].prototype." + method, receiver);
  }
}
