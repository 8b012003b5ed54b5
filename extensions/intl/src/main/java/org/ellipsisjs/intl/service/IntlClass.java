package org.ellipsisjs.intl.service;

import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;

/**
 * One of Intl's constructors, with the class of its instances.
 *
 * @param name such as "Intl.Collator"
 */
public record IntlClass<T extends JsObject>(String name, String prototypeName, Class<T> type) {
  public IntlClass(String name, Class<T> type) {
    this(name, name + ".prototype", type);
  }

  /** The prototype of a new instance. The constructor may have been called as a function. */
  public JsObject prototypeFor(Object newTarget) {
    return Constructors.getPrototypeFromConstructor(newTarget, prototypeName);
  }

  /** The same for a constructor that needs {@code new}. */
  public JsObject prototypeForNew(Object newTarget) {
    Constructors.requireNew(newTarget, name);
    return prototypeFor(newTarget);
  }

  /** https://tc39.es/ecma262/#sec-requireinternalslot */
  public T cast(Object receiver, String method) {
    if (!type.isInstance(receiver)) {
      throw Errors.incompatibleReceiver(prototypeName + "." + method, receiver);
    }
    return type.cast(receiver);
  }

  /** https://tc39.es/ecma402/#sec-chainnumberformat, which serves DateTimeFormat too. */
  public Object chain(T instance, Arguments call) {
    if (call.newTarget() == Undefined.INSTANCE
        && call.receiver() instanceof JsObject receiver
        && isInherited(receiver)) {
      Operations.definePropertyOrThrow(
          receiver, fallbackSymbol(), PropertyDescriptor.data(instance, Attributes.NONE));
      return receiver;
    }
    return instance;
  }

  /** https://tc39.es/ecma402/#sec-unwrapnumberformat, which serves DateTimeFormat too. */
  public T unwrap(Object receiver, String method) {
    boolean isWrapper =
        !type.isInstance(receiver) && receiver instanceof JsObject object && isInherited(object);
    return cast(isWrapper ? Operations.getV(receiver, fallbackSymbol()) : receiver, method);
  }

  private boolean isInherited(JsObject object) {
    return Constructors.ordinaryHasInstance(Realm.current().namedIntrinsic(name), object);
  }

  private static Symbol fallbackSymbol() {
    return Realm.current()
        .state(
            IntlClass.class,
            Symbol.class,
            () -> new Symbol(Strings.of("IntlLegacyConstructedSymbol"), false));
  }
}
