package org.ellipsisjs.runtime.proxy;

import com.oracle.truffle.api.CompilerDirectives;
import java.util.List;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.operation.Descriptors;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots */
public final class JsProxy extends JsObject {
  private final JsObject target;
  private @Nullable JsObject handler;

  public JsProxy(JsObject target, JsObject handler) {
    super(ObjectKind.EXOTIC, null);
    this.target = target;
    this.handler = handler;
    setCallable(target.isCallable(), target.isConstructor());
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
  public @Nullable JsObject getPrototypeOf() {
    Trap.Bound trap = Trap.GET_PROTOTYPE_OF.find(this);
    if (trap == null) {
      return target.getPrototypeOf();
    }
    Object result = trap.call(target);
    if (!(result instanceof JsObject) && result != Null.INSTANCE) {
      throw Trap.GET_PROTOTYPE_OF.violation("trap returned neither object nor null");
    }
    JsObject prototype = result instanceof JsObject object ? object : null;
    if (!mayReportPrototype(prototype)) {
      throw Trap.GET_PROTOTYPE_OF.violation(
          "proxy target is non-extensible but the trap did not return its actual prototype");
    }
    return prototype;
  }

  @Override
  public boolean setPrototypeOf(@Nullable JsObject prototype) {
    Trap.Bound trap = Trap.SET_PROTOTYPE_OF.find(this);
    if (trap == null) {
      return target.setPrototypeOf(prototype);
    }
    boolean accepted = trap.test(target, Null.ifAbsent(prototype));
    if (accepted && !mayReportPrototype(prototype)) {
      throw Trap.SET_PROTOTYPE_OF.violation(
          "trap returned truish for setting a new prototype on the non-extensible proxy target");
    }
    return accepted;
  }

  private boolean mayReportPrototype(@Nullable JsObject prototype) {
    return target.isExtensible() || target.getPrototypeOf() == prototype;
  }

  @Override
  public boolean isExtensible() {
    Trap.Bound trap = Trap.IS_EXTENSIBLE.find(this);
    if (trap == null) {
      return target.isExtensible();
    }
    boolean reported = trap.test(target);
    if (reported != target.isExtensible()) {
      throw Trap.IS_EXTENSIBLE.violation(
          "trap result does not reflect extensibility of proxy target (which is '%s')", !reported);
    }
    return reported;
  }

  @Override
  public boolean preventExtensions() {
    Trap.Bound trap = Trap.PREVENT_EXTENSIONS.find(this);
    if (trap == null) {
      return target.preventExtensions();
    }
    boolean accepted = trap.test(target);
    if (accepted && target.isExtensible()) {
      throw Trap.PREVENT_EXTENSIONS.violation(
          "trap returned truish but the proxy target is extensible");
    }
    return accepted;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Object key) {
    Trap.Bound trap = Trap.GET_OWN_PROPERTY_DESCRIPTOR.find(this);
    return trap == null
        ? target.getOwnProperty(key)
        : PropertyInvariants.checkDescribed(target, key, trap.call(target, Keys.toValue(key)));
  }

  @Override
  public boolean defineOwnProperty(Object key, PropertyDescriptor descriptor) {
    Trap.Bound trap = Trap.DEFINE_PROPERTY.find(this);
    if (trap == null) {
      return target.defineOwnProperty(key, descriptor);
    }
    boolean accepted =
        trap.test(target, Keys.toValue(key), Descriptors.fromPropertyDescriptor(descriptor));
    if (accepted) {
      PropertyInvariants.checkDefined(target, key, descriptor);
    }
    return accepted;
  }

  @Override
  public boolean hasProperty(Object key) {
    Trap.Bound trap = Trap.HAS.find(this);
    if (trap == null) {
      return target.hasProperty(key);
    }
    boolean found = trap.test(target, Keys.toValue(key));
    if (!found) {
      PropertyInvariants.checkAbsent(Trap.HAS, "falsish", target, key);
    }
    return found;
  }

  @Override
  public Object get(Object key, Object receiver) {
    Trap.Bound trap = Trap.GET.find(this);
    if (trap == null) {
      return target.get(key, receiver);
    }
    Object value = trap.call(target, Keys.toValue(key), receiver);
    PropertyInvariants.checkRead(target, key, value);
    return value;
  }

  @Override
  public boolean set(Object key, Object value, Object receiver) {
    Trap.Bound trap = Trap.SET.find(this);
    if (trap == null) {
      return target.set(key, value, receiver);
    }
    boolean accepted = trap.test(target, Keys.toValue(key), value, receiver);
    if (accepted) {
      PropertyInvariants.checkWritten(target, key, value);
    }
    return accepted;
  }

  @Override
  public boolean delete(Object key) {
    Trap.Bound trap = Trap.DELETE_PROPERTY.find(this);
    if (trap == null) {
      return target.delete(key);
    }
    boolean accepted = trap.test(target, Keys.toValue(key));
    if (accepted) {
      PropertyInvariants.checkAbsent(Trap.DELETE_PROPERTY, "truish", target, key);
    }
    return accepted;
  }

  @Override
  public List<Object> ownPropertyKeys() {
    Trap.Bound trap = Trap.OWN_KEYS.find(this);
    return trap == null
        ? target.ownPropertyKeys()
        : OwnKeysInvariants.check(target, trap.call(target));
  }

  @Override
  public Object invoke(Object[] frame) {
    Arguments call = new Arguments(frame);
    return call.newTarget() == Undefined.INSTANCE
        ? apply(call.receiver(), call.from(0))
        : construct(call.newTarget(), call.from(0));
  }

  private Object apply(Object receiver, Object[] arguments) {
    Trap.Bound trap = Trap.APPLY.find(this);
    return trap == null
        ? Calls.call(target, receiver, arguments)
        : trap.call(target, receiver, JsArray.of(arguments));
  }

  private Object construct(Object newTarget, Object[] arguments) {
    Trap.Bound trap = Trap.CONSTRUCT.find(this);
    return trap == null
        ? Calls.construct(target, newTarget, arguments)
        : checkConstructed(trap.call(target, JsArray.of(arguments), newTarget));
  }

  /** The result of a {@code construct} trap, which must be an object. */
  public static Object checkConstructed(Object result) {
    if (!(result instanceof JsObject)) {
      CompilerDirectives.transferToInterpreter();
      throw Trap.CONSTRUCT.violation("trap returned non-object ('%s')", result);
    }
    return result;
  }
}
