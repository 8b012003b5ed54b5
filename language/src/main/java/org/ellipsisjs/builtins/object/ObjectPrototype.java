package org.ellipsisjs.builtins.object;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.ellipsisjs.nodes.property.HasOwnPropertyNode;
import org.ellipsisjs.nodes.property.HasOwnPropertyNodeGen;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.operation.Prototypes;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-properties-of-the-object-prototype-object */
final class ObjectPrototype {
  private ObjectPrototype() {}

  /** https://tc39.es/ecma262/#sec-object.prototype.__defineGetter__ */
  @Builtin(owner = Intrinsic.OBJECT_PROTOTYPE, name = "__defineGetter__", length = 2)
  static void defineGetter(Object receiver, Object key, Object getter) {
    defineAccessor(receiver, key, getter, true);
  }

  /** https://tc39.es/ecma262/#sec-object.prototype.__defineSetter__ */
  @Builtin(owner = Intrinsic.OBJECT_PROTOTYPE, name = "__defineSetter__", length = 2)
  static void defineSetter(Object receiver, Object key, Object setter) {
    defineAccessor(receiver, key, setter, false);
  }

  private static void defineAccessor(Object receiver, Object key, Object function, boolean getter) {
    JsObject object = Conversions.toObject(receiver);
    if (!Calls.isCallable(function)) {
      throw Errors.typeError(
          "Object.prototype.__define%s__: Expecting function", getter ? "Getter" : "Setter");
    }
    Operations.definePropertyOrThrow(
        object,
        Conversions.toPropertyKey(key),
        PropertyDescriptor.accessor(
            getter ? function : null, getter ? null : function, Attributes.ALL));
  }

  /** https://tc39.es/ecma262/#sec-object.prototype.hasownproperty */
  @Builtin(owner = Intrinsic.OBJECT_PROTOTYPE, name = "hasOwnProperty", length = 1)
  static final class HasOwnProperty extends Node {
    @Child private HasOwnPropertyNode has = HasOwnPropertyNodeGen.create();
    private final BranchProfile primitive = BranchProfile.create();

    boolean execute(Object receiver, Object name) {
      if (receiver instanceof JsObject object) {
        return has.execute(object, name);
      }
      primitive.enter();
      return ofPrimitive(receiver, name);
    }

    @TruffleBoundary
    private static boolean ofPrimitive(Object receiver, Object name) {
      Object key = Conversions.toPropertyKey(name);
      return Operations.hasOwnProperty(Conversions.toObject(receiver), key);
    }
  }

  /** https://tc39.es/ecma262/#sec-object.prototype.__lookupGetter__ */
  @Builtin(owner = Intrinsic.OBJECT_PROTOTYPE, name = "__lookupGetter__", length = 1)
  static Object lookupGetter(Object receiver, Object key) {
    PropertyDescriptor found = lookUp(receiver, key);
    return found == null ? Undefined.INSTANCE : found.getterOrUndefined();
  }

  /** https://tc39.es/ecma262/#sec-object.prototype.__lookupSetter__ */
  @Builtin(owner = Intrinsic.OBJECT_PROTOTYPE, name = "__lookupSetter__", length = 1)
  static Object lookupSetter(Object receiver, Object key) {
    PropertyDescriptor found = lookUp(receiver, key);
    return found == null ? Undefined.INSTANCE : found.setterOrUndefined();
  }

  private static @Nullable PropertyDescriptor lookUp(Object receiver, Object name) {
    JsObject object = Conversions.toObject(receiver);
    Object key = Conversions.toPropertyKey(name);
    int steps = 0;
    for (JsObject holder = object;
        holder != null;
        holder = Operations.nextInChain(holder, steps++)) {
      PropertyDescriptor own = holder.getOwnProperty(key);
      if (own != null) {
        return own;
      }
    }
    return null;
  }

  /** https://tc39.es/ecma262/#sec-object.prototype.isprototypeof */
  @Builtin(owner = Intrinsic.OBJECT_PROTOTYPE, name = "isPrototypeOf", length = 1)
  static boolean isPrototypeOf(Object receiver, Object value) {
    return value instanceof JsObject object
        && Constructors.inherits(object, Conversions.toObject(receiver));
  }

  /** https://tc39.es/ecma262/#sec-object.prototype.propertyisenumerable */
  @Builtin(owner = Intrinsic.OBJECT_PROTOTYPE, name = "propertyIsEnumerable", length = 1)
  static boolean propertyIsEnumerable(Object receiver, Object name) {
    Object key = Conversions.toPropertyKey(name);
    return Operations.isOwnEnumerable(Conversions.toObject(receiver), key);
  }

  /** https://tc39.es/ecma262/#sec-object.prototype.tostring */
  @Builtin(owner = Intrinsic.OBJECT_PROTOTYPE, name = "toString", kind = Builtin.Kind.VALUE)
  static Object intrinsicToString() {
    return Realm.current().intrinsic(Intrinsic.OBJECT_TO_STRING);
  }

  /** https://tc39.es/ecma262/#sec-object.prototype.valueof */
  @Builtin(owner = Intrinsic.OBJECT_PROTOTYPE, name = "valueOf")
  static Object valueOf(Object receiver) {
    return Conversions.toObject(receiver);
  }

  /** https://tc39.es/ecma262/#sec-get-object.prototype.__proto__ */
  @Builtin(owner = Intrinsic.OBJECT_PROTOTYPE, name = "__proto__", kind = Builtin.Kind.GETTER)
  static Object getProto(Object receiver) {
    return Null.ifAbsent(Conversions.toObject(receiver).getPrototypeOf());
  }

  /** https://tc39.es/ecma262/#sec-set-object.prototype.__proto__ */
  @Builtin(
      owner = Intrinsic.OBJECT_PROTOTYPE,
      name = "__proto__",
      length = 1,
      kind = Builtin.Kind.SETTER)
  static void setProto(Object receiver, Object value) {
    if (Conversions.requireObjectCoercible(receiver) instanceof JsObject object
        && (value instanceof JsObject || value == Null.INSTANCE)) {
      Prototypes.setOrThrow(object, Prototypes.require(value));
    }
  }

  /** https://tc39.es/ecma262/#sec-object.prototype.tolocalestring */
  @Builtin(owner = Intrinsic.OBJECT_PROTOTYPE, name = "toLocaleString")
  static Object toLocaleString(Object receiver) {
    return Calls.invoke(receiver, Keys.TO_STRING);
  }
}
