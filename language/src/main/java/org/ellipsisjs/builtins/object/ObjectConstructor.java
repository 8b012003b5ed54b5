package org.ellipsisjs.builtins.object;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Descriptors;
import org.ellipsisjs.runtime.operation.KeyedIteration;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.operation.Prototypes;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-object-constructor: creating objects and describing properties. */
final class ObjectConstructor {
  private ObjectConstructor() {}

  /** https://tc39.es/ecma262/#sec-object-value */
  @Builtin(owner = Intrinsic.OBJECT, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object value, Arguments call) {
    if (newTarget != Undefined.INSTANCE && newTarget != call.callee()) {
      return new PlainObject(
          Constructors.getPrototypeFromConstructor(newTarget, Intrinsic.OBJECT_PROTOTYPE));
    }
    return Null.isNullish(value) ? PlainObject.create() : Conversions.toObject(value);
  }

  /** https://tc39.es/ecma262/#sec-object.create */
  @Builtin(owner = Intrinsic.OBJECT, name = "create", length = 2)
  static Object create(Object receiver, Object prototype, Object properties) {
    JsObject object = new PlainObject(Prototypes.require(prototype));
    return properties == Undefined.INSTANCE ? object : defineAll(object, properties);
  }

  /** https://tc39.es/ecma262/#sec-object.defineproperties */
  @Builtin(owner = Intrinsic.OBJECT, name = "defineProperties", length = 2)
  static Object defineProperties(Object receiver, Object target, Object properties) {
    if (!(target instanceof JsObject object)) {
      throw Errors.typeError("Object.defineProperties called on non-object");
    }
    return defineAll(object, properties);
  }

  /** https://tc39.es/ecma262/#sec-objectdefineproperties */
  private static JsObject defineAll(JsObject object, Object properties) {
    JsObject source = Conversions.toObject(properties);
    Map<Object, PropertyDescriptor> descriptors = new LinkedHashMap<>();
    for (Object key : source.ownPropertyKeys()) {
      if (Operations.isOwnEnumerable(source, key)) {
        descriptors.put(key, Descriptors.toPropertyDescriptor(source.get(key)));
      }
    }
    descriptors.forEach((key, wanted) -> Operations.definePropertyOrThrow(object, key, wanted));
    return object;
  }

  /** https://tc39.es/ecma262/#sec-object.defineproperty */
  @Builtin(owner = Intrinsic.OBJECT, name = "defineProperty", length = 3)
  static Object defineProperty(Object receiver, Object target, Object key, Object attributes) {
    if (!(target instanceof JsObject object)) {
      throw Errors.typeError("Object.defineProperty called on non-object");
    }
    Operations.definePropertyOrThrow(
        object, Conversions.toPropertyKey(key), Descriptors.toPropertyDescriptor(attributes));
    return object;
  }

  /** https://tc39.es/ecma262/#sec-object.fromentries */
  @Builtin(owner = Intrinsic.OBJECT, name = "fromEntries", length = 1)
  static Object fromEntries(Object receiver, Object iterable) {
    JsObject object = PlainObject.create();
    KeyedIteration.forEachEntry(
        iterable,
        (key, value) -> object.define(Conversions.toPropertyKey(key), value, Attributes.ALL));
    return object;
  }

  /** https://tc39.es/ecma262/#sec-object.getownpropertydescriptor */
  @Builtin(owner = Intrinsic.OBJECT, name = "getOwnPropertyDescriptor", length = 2)
  static Object getOwnPropertyDescriptor(Object receiver, Object target, Object key) {
    return Descriptors.fromPropertyDescriptor(
        Conversions.toObject(target).getOwnProperty(Conversions.toPropertyKey(key)));
  }

  /** https://tc39.es/ecma262/#sec-object.getownpropertydescriptors */
  @Builtin(owner = Intrinsic.OBJECT, name = "getOwnPropertyDescriptors", length = 1)
  static Object getOwnPropertyDescriptors(Object receiver, Object target) {
    JsObject object = Conversions.toObject(target);
    JsObject descriptors = PlainObject.create();
    for (Object key : object.ownPropertyKeys()) {
      PropertyDescriptor own = object.getOwnProperty(key);
      if (own != null) {
        descriptors.define(key, Descriptors.fromPropertyDescriptor(own), Attributes.ALL);
      }
    }
    return descriptors;
  }

  /** https://tc39.es/ecma262/#sec-object.groupby */
  @Builtin(owner = Intrinsic.OBJECT, name = "groupBy", length = 2)
  static Object groupBy(Object receiver, Object items, Object callback) {
    JsObject groups = new PlainObject(null);
    KeyedIteration.groupBy("Object.groupBy", items, callback, Conversions::toPropertyKey)
        .forEach(group -> groups.define(group.key(), group.items(), Attributes.ALL));
    return groups;
  }

  /** https://tc39.es/ecma262/#sec-object.hasown */
  @Builtin(owner = Intrinsic.OBJECT, name = "hasOwn", length = 2)
  static boolean hasOwn(Object receiver, Object target, Object key) {
    return Operations.hasOwnProperty(Conversions.toObject(target), Conversions.toPropertyKey(key));
  }

  /** https://tc39.es/ecma262/#sec-object.setprototypeof */
  @Builtin(owner = Intrinsic.OBJECT, name = "setPrototypeOf", length = 2)
  static Object setPrototypeOf(Object receiver, Object target, Object value) {
    if (Null.isNullish(target)) {
      throw Errors.typeError("Object.setPrototypeOf called on null or undefined");
    }
    JsObject prototype = Prototypes.require(value);
    if (target instanceof JsObject object) {
      Prototypes.setOrThrow(object, prototype);
    }
    return target;
  }
}
