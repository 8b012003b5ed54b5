package org.ellipsisjs.runtime.proxy;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.stack.Headroom;
import org.jspecify.annotations.Nullable;

/** The methods that a proxy's handler may have. */
enum Trap {
  GET_PROTOTYPE_OF("getPrototypeOf"),
  SET_PROTOTYPE_OF("setPrototypeOf"),
  IS_EXTENSIBLE("isExtensible"),
  PREVENT_EXTENSIONS("preventExtensions"),
  GET_OWN_PROPERTY_DESCRIPTOR("getOwnPropertyDescriptor"),
  DEFINE_PROPERTY("defineProperty"),
  HAS("has"),
  GET("get"),
  SET("set"),
  DELETE_PROPERTY("deleteProperty"),
  OWN_KEYS("ownKeys"),
  APPLY("apply"),
  CONSTRUCT("construct");

  /** A trap's function, with the handler that it was found on. */
  record Bound(JsObject handler, Object function) {
    Object call(Object... arguments) {
      return Calls.call(function, handler, arguments);
    }

    boolean test(Object... arguments) {
      return Conversions.toBoolean(call(arguments));
    }
  }

  private final String methodName;

  @SuppressWarnings("ImmutableEnumChecker") // A string only caches what it has computed.
  private final TruffleString key;

  Trap(String methodName) {
    this.methodName = methodName;
    this.key = Strings.of(methodName);
  }

  /** Null if the handler leaves the operation to the target. */
  @Nullable Bound find(JsProxy proxy) {
    JsObject handler = proxy.requireHandler(methodName);
    // Proxies of proxies recurse without a call.
    if (handler instanceof JsProxy) {
      Headroom.require();
    }
    Object function = Operations.getMethod(handler, key);
    if (function == Undefined.INSTANCE) {
      Headroom.require();
    }
    return function == Undefined.INSTANCE ? null : new Bound(handler, function);
  }

  /** The error for a broken invariant. */
  JsException violation(String message, Object... arguments) {
    return Errors.typeError("'" + methodName + "' on proxy: " + message, arguments);
  }
}
