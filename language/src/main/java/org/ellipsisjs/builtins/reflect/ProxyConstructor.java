package org.ellipsisjs.builtins.reflect;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.proxy.JsProxy;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-proxy-constructor */
final class ProxyConstructor {
  private static final TruffleString PROXY = Strings.of("proxy");
  private static final TruffleString REVOKE = Strings.of("revoke");

  private ProxyConstructor() {}

  /** https://tc39.es/ecma262/#sec-proxy-target-handler */
  @Builtin(owner = Intrinsic.PROXY, length = 2, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object target, Object handler) {
    Constructors.requireNew(newTarget, "Proxy");
    return proxyCreate(target, handler);
  }

  /** https://tc39.es/ecma262/#sec-proxy.revocable */
  @Builtin(owner = Intrinsic.PROXY, name = "revocable", length = 2)
  static Object revocable(Object receiver, Object target, Object handler) {
    JsProxy proxy = proxyCreate(target, handler);
    NativeClosure.Body revoke =
        call -> {
          proxy.revoke();
          return Undefined.INSTANCE;
        };
    JsObject result = PlainObject.create();
    result.define(PROXY, proxy, Attributes.ALL);
    result.define(REVOKE, NativeClosure.create("", 0, revoke), Attributes.ALL);
    return result;
  }

  /** https://tc39.es/ecma262/#sec-proxycreate */
  private static JsProxy proxyCreate(Object target, Object handler) {
    if (target instanceof JsObject targetObject && handler instanceof JsObject handlerObject) {
      return new JsProxy(targetObject, handlerObject);
    }
    throw Errors.typeError("Cannot create proxy with a non-object as target or handler");
  }
}
