package org.ellipsisjs.builtins.generator;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.runtime.coroutine.JsAsyncGenerator;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.promise.Promises;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;

/** https://tc39.es/ecma262/#sec-properties-of-asyncgenerator-prototype */
final class AsyncGeneratorPrototype {
  private AsyncGeneratorPrototype() {}

  /** https://tc39.es/ecma262/#sec-asyncgenerator-prototype-constructor */
  @Builtin(
      owner = Intrinsic.ASYNC_GENERATOR_PROTOTYPE,
      name = "constructor",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.CONFIGURABLE)
  static Object constructor() {
    return Realm.current().intrinsic(Intrinsic.ASYNC_GENERATOR_FUNCTION_PROTOTYPE);
  }

  /** https://tc39.es/ecma262/#sec-asyncgenerator-prototype-next */
  @Builtin(owner = Intrinsic.ASYNC_GENERATOR_PROTOTYPE, name = "next", length = 1)
  static Object next(Arguments call) {
    return request(call, Coroutine.Resumption.NEXT);
  }

  /** https://tc39.es/ecma262/#sec-asyncgenerator-prototype-return */
  @Builtin(owner = Intrinsic.ASYNC_GENERATOR_PROTOTYPE, name = "return", length = 1)
  static Object finish(Arguments call) {
    return request(call, Coroutine.Resumption.RETURN);
  }

  /** https://tc39.es/ecma262/#sec-asyncgenerator-prototype-throw */
  @Builtin(owner = Intrinsic.ASYNC_GENERATOR_PROTOTYPE, name = "throw", length = 1)
  static Object raise(Arguments call) {
    return request(call, Coroutine.Resumption.THROW);
  }

  /** https://tc39.es/ecma262/#sec-asyncgenerator-prototype-%symbol.tostringtag% */
  @Builtin(
      owner = Intrinsic.ASYNC_GENERATOR_PROTOTYPE,
      name = "@@toStringTag",
      kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "AsyncGenerator";
  }

  private static JsPromise request(Arguments call, Coroutine.Resumption how) {
    if (call.receiver() instanceof JsAsyncGenerator generator) {
      return generator.request(how, call.get(0));
    }
    String method = "[AsyncGenerator].prototype." + call.callee().initialName();
    return Promises.rejected(Errors.incompatibleReceiver(method, call.receiver()).value());
  }
}
