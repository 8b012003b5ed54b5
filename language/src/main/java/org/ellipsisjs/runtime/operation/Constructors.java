package org.ellipsisjs.runtime.operation;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.call.BoundFunction;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.proxy.JsProxy;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;

/** The abstract operations on constructors and their prototypes. */
public final class Constructors {
  private Constructors() {}

  /** Throws as a built-in constructor does when it is called without {@code new}. */
  public static void requireNew(Object newTarget, String name) {
    if (newTarget == Undefined.INSTANCE) {
      throw Errors.typeError("Constructor %s requires 'new'", name);
    }
  }

  /** https://tc39.es/ecma262/#sec-getprototypefromconstructor; undefined gives the default. */
  @TruffleBoundary
  public static JsObject getPrototypeFromConstructor(Object newTarget, Intrinsic fallback) {
    if (!(newTarget instanceof JsObject constructor)) {
      return Realm.current().intrinsic(fallback);
    }
    return constructor.get(Keys.PROTOTYPE) instanceof JsObject prototype
        ? prototype
        : getFunctionRealm(constructor).intrinsic(fallback);
  }

  /** The same where the default is an extension's, such as "Intl.Collator.prototype". */
  @TruffleBoundary
  public static JsObject getPrototypeFromConstructor(Object newTarget, String fallback) {
    if (!(newTarget instanceof JsObject constructor)) {
      return Realm.current().namedIntrinsic(fallback);
    }
    return constructor.get(Keys.PROTOTYPE) instanceof JsObject prototype
        ? prototype
        : getFunctionRealm(constructor).namedIntrinsic(fallback);
  }

  /** https://tc39.es/ecma262/#sec-getfunctionrealm */
  @TruffleBoundary
  public static Realm getFunctionRealm(JsObject function) {
    if (function instanceof JsFunction plain) {
      return plain.realm();
    }
    if (function instanceof BoundFunction bound) {
      return getFunctionRealm(bound.target());
    }
    if (function instanceof JsProxy proxy) {
      proxy.requireHandler("GetFunctionRealm");
      return getFunctionRealm(proxy.target());
    }
    return Realm.current();
  }

  /** https://tc39.es/ecma262/#sec-speciesconstructor */
  @TruffleBoundary
  public static JsObject speciesConstructor(JsObject object, Intrinsic fallback) {
    Object constructor = object.get(Keys.CONSTRUCTOR);
    if (constructor == Undefined.INSTANCE) {
      return Realm.current().intrinsic(fallback);
    }
    if (!(constructor instanceof JsObject holder)) {
      throw Errors.typeError("The .constructor property is not an object");
    }
    Object species = holder.get(Symbol.SPECIES);
    if (Null.isNullish(species)) {
      return Realm.current().intrinsic(fallback);
    }
    if (!Calls.isConstructor(species)) {
      throw Errors.typeError("object.constructor[Symbol.species] is not a constructor");
    }
    return (JsObject) species;
  }

  /** https://tc39.es/ecma262/#sec-instanceofoperator */
  @TruffleBoundary
  public static boolean instanceofOperator(Object value, Object target) {
    if (!(target instanceof JsObject)) {
      throw Errors.typeError("Right-hand side of 'instanceof' is not an object");
    }
    Object handler = Operations.getMethod(target, Symbol.HAS_INSTANCE);
    if (handler != Undefined.INSTANCE) {
      return Conversions.toBoolean(Calls.call(handler, target, value));
    }
    if (!Calls.isCallable(target)) {
      throw Errors.typeError("Right-hand side of 'instanceof' is not callable");
    }
    return ordinaryHasInstance(target, value);
  }

  /** https://tc39.es/ecma262/#sec-ordinaryhasinstance */
  @TruffleBoundary
  public static boolean ordinaryHasInstance(Object constructor, Object value) {
    if (constructor instanceof BoundFunction bound) {
      return instanceofOperator(value, bound.target());
    }
    return Calls.isCallable(constructor)
        && value instanceof JsObject object
        && inherits(object, ((JsObject) constructor).get(Keys.PROTOTYPE));
  }

  /** Whether the value of a constructor's {@code prototype} is on the object's chain. */
  public static boolean inherits(JsObject object, Object prototype) {
    if (!(prototype instanceof JsObject)) {
      throw Errors.typeError(
          "Function has non-object prototype '%s' in instanceof check", prototype);
    }
    int proxies = 0;
    for (JsObject at = object; at != null; ) {
      at = at instanceof JsProxy ? Operations.nextInChain(at, proxies++) : at.prototype();
      if (at == prototype) {
        return true;
      }
    }
    return false;
  }
}
