package org.ellipsisjs.runtime.call;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Undefined;

/** Calls from general paths. Nodes call through their own caches. */
public final class Calls {
  private Calls() {}

  /** https://tc39.es/ecma262/#sec-iscallable */
  public static boolean isCallable(Object value) {
    return value instanceof JsFunction || (value instanceof JsObject object && object.isCallable());
  }

  /** https://tc39.es/ecma262/#sec-isconstructor */
  public static boolean isConstructor(Object value) {

    return value instanceof JsObject object && object.isConstructor();
  }

  public static JsObject requireCallable(Object value) {
    if (Errors.isFault(!isCallable(value))) {
      throw Errors.notAFunction(value);
    }
    return (JsObject) value;
  }

  public static JsObject requireConstructor(Object value) {
    if (Errors.isFault(!isConstructor(value))) {
      throw Errors.typeError("%s is not a constructor", value);
    }
    return (JsObject) value;
  }

  /** https://tc39.es/ecma262/#sec-call */
  @TruffleBoundary
  public static Object call(Object function, Object receiver, Object... arguments) {
    return requireCallable(function)
        .invoke(FrameLayout.of(function, receiver, Undefined.INSTANCE, arguments));
  }

  /** https://tc39.es/ecma262/#sec-construct */
  @TruffleBoundary
  public static JsObject construct(Object constructor, Object newTarget, Object... arguments) {
    Object made =
        requireConstructor(constructor)
            .invoke(FrameLayout.of(constructor, Undefined.INSTANCE, newTarget, arguments));
    // In a dialect, Java's String and its boxes give primitives.
    return made instanceof JsObject object ? object : Conversions.toObject(made);
  }

  /** https://tc39.es/ecma262/#sec-invoke */
  @TruffleBoundary
  public static Object invoke(Object receiver, Object key, Object... arguments) {
    return call(Operations.getV(receiver, key), receiver, arguments);
  }
}
