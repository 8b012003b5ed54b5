package org.ellipsisjs.runtime.proxy;

import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots */
public final class JsProxy extends JsObject {
  private final JsObject target;
  private final boolean callable;
  private final boolean constructs;
  private @Nullable JsObject handler;

  public JsProxy(JsObject target, JsObject handler) {
    super(ObjectKind.EXOTIC, null);
    this.target = target;
    this.handler = handler;
    this.callable = target.isCallable();
    this.constructs = target.isConstructor();
  }

  public JsObject target() {
    return target;
  }

  /** Null once revoked. */
  public @Nullable JsObject handler() {
    return handler;
  }

  public void revoke() {
    handler = null;
  }

  /** https://tc39.es/ecma262/#sec-validatenonrevokedproxy */
  public JsObject requireHandler(String operation) {
    if (handler == null) {
      throw Errors.typeError("Cannot perform '%s' on a proxy that has been revoked", operation);
    }
    return handler;
  }

  @Override
  public boolean isCallable() {
    return callable;
  }

  @Override
  public boolean isConstructor() {
    return constructs;
  }
}
