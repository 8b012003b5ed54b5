package org.ellipsisjs.runtime.operation;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.PropertyErrors;
import org.ellipsisjs.runtime.foreign.ForeignList;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.CellObject;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.object.QuickAccess;
import org.ellipsisjs.runtime.object.StringObject;
import org.ellipsisjs.runtime.proxy.JsProxy;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-operations-on-objects. Keys are canonical; see {@link Keys}. */
public final class Operations {
  private static final int LONGEST_PROXY_CHAIN = 100_000;

  private Operations() {}

  /** https://tc39.es/ecma262/#sec-getv */
  @TruffleBoundary
  public static Object getV(Object value, Object key) {
    if (value instanceof JsObject object) {
      return object.get(key, object);
    }
    if (Null.isNullish(value)) {
      throw PropertyErrors.cannotRead(value, key);
    }
    Object own = value instanceof TruffleString string ? StringObject.ownValue(string, key) : null;
    return own != null
        ? own
        : Realm.current().intrinsic(Conversions.prototypeOfPrimitive(value)).get(key, value);
  }

  /** https://tc39.es/ecma262/#sec-putvalue, for a property reference. */
  @TruffleBoundary
  public static void putValue(Object base, Object key, Object value, boolean strict) {
    if (Null.isNullish(base) || (!Conversions.toObject(base).set(key, value, base) && strict)) {
      throw PropertyErrors.cannotSet(base, key);
    }
  }

  /** {@code super[key]}, where the key is any value. */
  public static Object getSuper(Object base, Object key, Object receiver) {
    if (!(base instanceof JsObject start)) {
      throw PropertyErrors.cannotRead(base, key);
    }
    return start.get(Conversions.toPropertyKey(key), receiver);
  }

  /** {@code super[key] = value}, where the key is any value. */
  public static Object putSuper(
      Object base, Object key, Object value, Object receiver, boolean strict) {
    if (!(base instanceof JsObject start)) {
      throw PropertyErrors.cannotSet(base, key);
    }
    Object canonical = Conversions.toPropertyKey(key);
    if (!start.set(canonical, value, receiver) && strict) {
      throw PropertyErrors.cannotSet(receiver, canonical);
    }
    return value;
  }

  /** {@code delete base[key]}, where the key is any value. */
  public static boolean deleteReference(Object base, Object key, boolean strict) {
    JsObject object = Conversions.toObject(base);
    Object canonical = Conversions.toPropertyKey(key);
    boolean deleted = object.delete(canonical);
    if (!deleted && strict) {
      throw PropertyErrors.cannotDelete(object, canonical);
    }
    return deleted;
  }

  /** The function, or undefined. https://tc39.es/ecma262/#sec-getmethod */
  @TruffleBoundary
  public static Object getMethod(Object value, Object key) {
    Object method = getV(value, key);
    return Null.isNullish(method) ? Undefined.INSTANCE : Calls.requireCallable(method);
  }

  /** An own or inherited data property, stopping with undefined at a getter or a proxy. */
  @TruffleBoundary
  public static Object getWithoutEffects(JsObject object, Object key) {
    for (JsObject holder = object;
        holder != null && holder.kind() != ObjectKind.EXOTIC;
        holder = holder.prototype()) {
      PropertyDescriptor found = holder.getOwnProperty(key);
      if (found != null) {
        return found.valueOrUndefined();
      }
    }
    return Undefined.INSTANCE;
  }

  /** https://tc39.es/ecma262/#sec-hasproperty */
  @TruffleBoundary
  public static boolean hasProperty(JsObject object, Object key) {
    return object.hasProperty(key);
  }

  /** https://tc39.es/ecma262/#sec-hasownproperty */
  @TruffleBoundary
  public static boolean hasOwnProperty(JsObject object, Object key) {
    int stored = QuickAccess.ownAttributes(object, key);
    if (stored != QuickAccess.UNKNOWN) {
      return stored != QuickAccess.ABSENT;
    }
    return object.getOwnProperty(key) != null;
  }

  @TruffleBoundary
  public static boolean isOwnEnumerable(JsObject object, Object key) {
    if (object instanceof CellObject global && !(key instanceof Long)) {
      // Listing the globals must not load them.
      int attributes = global.attributesOf(key);
      return attributes >= 0 && (attributes & Attributes.ENUMERABLE) != 0;
    }
    int stored = QuickAccess.ownAttributes(object, key);
    if (stored != QuickAccess.UNKNOWN) {
      return stored != QuickAccess.ABSENT && (stored & Attributes.ENUMERABLE) != 0;
    }
    PropertyDescriptor own = object.getOwnProperty(key);
    return own != null && own.isEnumerable();
  }

  public static @Nullable JsObject getPrototypeOf(JsObject object) {
    JsObject stored = object.prototype();
    return stored != null ? stored : askForPrototype(object);
  }

  /** One step of a walk up a prototype chain, which a proxy can make endless. */
  @TruffleBoundary
  public static @Nullable JsObject nextInChain(JsObject object, int stepsTaken) {
    if (object instanceof JsProxy) {
      Safepoint.poll(null);
      if (stepsTaken > LONGEST_PROXY_CHAIN) {
        throw Errors.stackOverflow();
      }
    }
    return object.getPrototypeOf();
  }

  @TruffleBoundary
  private static @Nullable JsObject askForPrototype(JsObject object) {
    return object.getPrototypeOf();
  }

  /** https://tc39.es/ecma262/#sec-createdataproperty */
  @TruffleBoundary
  public static boolean createDataProperty(JsObject object, Object key, Object value) {
    return object.defineOwnProperty(key, PropertyDescriptor.data(value, Attributes.ALL));
  }

  /** https://tc39.es/ecma262/#sec-createdatapropertyorthrow */
  @TruffleBoundary
  public static void createDataPropertyOrThrow(JsObject object, Object key, Object value) {
    definePropertyOrThrow(object, key, PropertyDescriptor.data(value, Attributes.ALL));
  }

  /** https://tc39.es/ecma262/#sec-definepropertyorthrow */
  @TruffleBoundary
  public static void definePropertyOrThrow(
      JsObject object, Object key, PropertyDescriptor descriptor) {
    if (!object.defineOwnProperty(key, descriptor)) {
      throw PropertyErrors.cannotDefine(object, key);
    }
  }

  /** https://tc39.es/ecma262/#sec-deletepropertyorthrow */
  @TruffleBoundary
  public static void deletePropertyOrThrow(JsObject object, Object key) {
    if (!object.delete(key)) {
      throw PropertyErrors.cannotDelete(object, key);
    }
  }

  /** https://tc39.es/ecma262/#sec-lengthofarraylike */
  @TruffleBoundary
  public static long lengthOfArrayLike(JsObject object) {
    return object instanceof JsArray array
        ? array.length()
        : Conversions.toLength(object.get(Keys.LENGTH));
  }

  /** https://tc39.es/ecma262/#sec-createlistfromarraylike */
  @TruffleBoundary
  public static Object[] createListFromArrayLike(Object value) {
    if (!(value instanceof JsObject object)) {
      throw Errors.typeError("CreateListFromArrayLike called on non-object");
    }
    Object[] list = new Object[FrameLayout.checkCount(lengthOfArrayLike(object))];
    for (int i = 0; i < list.length; i++) {
      list[i] = object.get((long) i);
    }
    return list;
  }

  /** The string keys that {@code Object.keys} lists. */
  @TruffleBoundary
  public static List<Object> enumerableOwnKeys(JsObject object) {
    List<Object> keys = new ArrayList<>();
    for (Object key : object.ownPropertyKeys()) {
      if (!(key instanceof Symbol) && isOwnEnumerable(object, key)) {
        keys.add(key);
      }
    }
    return keys;
  }

  /** https://tc39.es/ecma262/#sec-isarray */
  public static boolean isArray(Object value) {
    return value instanceof JsArray
        || value instanceof ForeignList
        || (value instanceof JsProxy proxy && isArrayProxy(proxy));
  }

  @TruffleBoundary
  private static boolean isArrayProxy(JsProxy proxy) {
    proxy.requireHandler("IsArray");
    return isArray(proxy.target());
  }
}
