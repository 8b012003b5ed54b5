package org.ellipsisjs.builtins.collection;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.collection.JsCollectionIterator;
import org.ellipsisjs.runtime.collection.OrderedTable;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;

/**
 * https://tc39.es/ecma262/#sec-properties-of-the-map-prototype-object; see also {@link
 * CollectionNodes}.
 */
final class MapPrototype {
  private MapPrototype() {}

  /** https://tc39.es/ecma262/#sec-map.prototype.delete */
  @Builtin(owner = Intrinsic.MAP_PROTOTYPE, name = "delete", length = 1)
  static boolean delete(Object receiver, Object key) {
    return Receivers.map(receiver, "delete").remove(key);
  }

  /** https://tc39.es/ecma262/#sec-map.prototype.clear */
  @Builtin(owner = Intrinsic.MAP_PROTOTYPE, name = "clear")
  static void clear(Object receiver) {
    Receivers.map(receiver, "clear").clear();
  }

  /** https://tc39.es/ecma262/#sec-map.prototype.getorinsert */
  @Builtin(owner = Intrinsic.MAP_PROTOTYPE, name = "getOrInsert", length = 2)
  static Object getOrInsert(Object receiver, Object key, Object value) {
    OrderedTable table = Receivers.map(receiver, "getOrInsert");
    Object present = table.get(key);
    if (present != null) {
      return present;
    }
    table.append(key, value);
    return value;
  }

  /** https://tc39.es/ecma262/#sec-map.prototype.getorinsertcomputed */
  @Builtin(owner = Intrinsic.MAP_PROTOTYPE, name = "getOrInsertComputed", length = 2)
  static Object getOrInsertComputed(Object receiver, Object key, Object callback) {
    OrderedTable table = Receivers.map(receiver, "getOrInsertComputed");
    Calls.requireCallable(callback);
    Object value = table.get(key);
    if (value == null) {
      value = Calls.call(callback, Undefined.INSTANCE, OrderedTable.canonical(key));
      // The callback may have added the key.
      table.put(key, value);
    }
    return value;
  }

  /** https://tc39.es/ecma262/#sec-map.prototype.entries */
  @Builtin(owner = Intrinsic.MAP_PROTOTYPE, name = "entries")
  static Object entries(Object receiver) {
    return iterate(Receivers.map(receiver, "entries"), JsCollectionIterator.Kind.ENTRIES);
  }

  /** https://tc39.es/ecma262/#sec-map.prototype.keys */
  @Builtin(owner = Intrinsic.MAP_PROTOTYPE, name = "keys")
  static Object keys(Object receiver) {
    return iterate(Receivers.map(receiver, "keys"), JsCollectionIterator.Kind.KEYS);
  }

  /** https://tc39.es/ecma262/#sec-map.prototype.values */
  @Builtin(owner = Intrinsic.MAP_PROTOTYPE, name = "values")
  static Object values(Object receiver) {
    return iterate(Receivers.map(receiver, "values"), JsCollectionIterator.Kind.VALUES);
  }

  /** https://tc39.es/ecma262/#sec-map.prototype-%symbol.tostringtag% */
  @Builtin(owner = Intrinsic.MAP_PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "Map";
  }

  /** https://tc39.es/ecma262/#sec-map.prototype-%symbol.iterator% */
  @Builtin(
      owner = Intrinsic.MAP_PROTOTYPE,
      name = "@@iterator",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NOT_ENUMERABLE)
  static Object iterator(Object prototype) {
    return ((JsObject) prototype).get(Keys.of("entries"));
  }

  /** https://tc39.es/ecma262/#sec-%mapiteratorprototype%-%symbol.tostringtag% */
  @Builtin(
      owner = Intrinsic.MAP_ITERATOR_PROTOTYPE,
      name = "@@toStringTag",
      kind = Builtin.Kind.VALUE)
  static String iteratorTag() {
    return "Map Iterator";
  }

  private static JsObject iterate(OrderedTable table, JsCollectionIterator.Kind kind) {
    return new JsCollectionIterator(
        Realm.current().intrinsic(Intrinsic.MAP_ITERATOR_PROTOTYPE), table, kind, true);
  }
}
