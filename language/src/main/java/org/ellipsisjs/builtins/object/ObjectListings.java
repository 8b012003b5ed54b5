package org.ellipsisjs.builtins.object;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.QuickAccess;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Symbol;

/** The functions of {@code Object} that list own properties. */
final class ObjectListings {
  private ObjectListings() {}

  /** https://tc39.es/ecma262/#sec-object.keys */
  @Builtin(owner = Intrinsic.OBJECT, name = "keys", length = 1)
  static Object keys(Object receiver, Object target) {
    Object[] names = target instanceof JsObject plain ? QuickAccess.enumerableNames(plain) : null;
    return names != null
        ? JsArray.of(names)
        : enumerableOwnProperties(target, (object, key) -> Keys.toValue(key));
  }

  /** https://tc39.es/ecma262/#sec-object.values */
  @Builtin(owner = Intrinsic.OBJECT, name = "values", length = 1)
  static Object values(Object receiver, Object target) {
    return enumerableOwnProperties(target, JsObject::get);
  }

  /** https://tc39.es/ecma262/#sec-object.entries */
  @Builtin(owner = Intrinsic.OBJECT, name = "entries", length = 1)
  static Object entries(Object receiver, Object target) {
    return enumerableOwnProperties(
        target, (object, key) -> JsArray.of(Keys.toValue(key), object.get(key)));
  }

  /** https://tc39.es/ecma262/#sec-object.getownpropertynames */
  @Builtin(owner = Intrinsic.OBJECT, name = "getOwnPropertyNames", length = 1)
  static Object getOwnPropertyNames(Object receiver, Object target) {
    return getOwnPropertyKeys(target, false);
  }

  /** https://tc39.es/ecma262/#sec-object.getownpropertysymbols */
  @Builtin(owner = Intrinsic.OBJECT, name = "getOwnPropertySymbols", length = 1)
  static Object getOwnPropertySymbols(Object receiver, Object target) {
    return getOwnPropertyKeys(target, true);
  }

  /** https://tc39.es/ecma262/#sec-enumerableownproperties */
  private static JsArray enumerableOwnProperties(
      Object target, BiFunction<JsObject, Object, Object> item) {
    JsObject object = Conversions.toObject(target);
    List<Object> items = new ArrayList<>();
    for (Object key : object.ownPropertyKeys()) {
      if (!(key instanceof Symbol) && Operations.isOwnEnumerable(object, key)) {
        items.add(item.apply(object, key));
      }
    }
    return JsArray.fromList(items);
  }

  /** https://tc39.es/ecma262/#sec-getownpropertykeys */
  private static JsArray getOwnPropertyKeys(Object target, boolean symbols) {
    List<Object> keys = new ArrayList<>();
    for (Object key : Conversions.toObject(target).ownPropertyKeys()) {
      if ((key instanceof Symbol) == symbols) {
        keys.add(Keys.toValue(key));
      }
    }
    return JsArray.fromList(keys);
  }
}
