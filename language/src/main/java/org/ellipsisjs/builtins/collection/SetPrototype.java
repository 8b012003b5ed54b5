package org.ellipsisjs.builtins.collection;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.collection.JsCollectionIterator;
import org.ellipsisjs.runtime.collection.OrderedTable;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;

/**
 * https://tc39.es/ecma262/#sec-properties-of-the-set-prototype-object; see also {@link
 * CollectionNodes} and {@link SetAlgebra}.
 */
final class SetPrototype {
  private SetPrototype() {}

  /** https://tc39.es/ecma262/#sec-set.prototype.delete */
  @Builtin(owner = Intrinsic.SET_PROTOTYPE, name = "delete", length = 1)
  static boolean delete(Object receiver, Object value) {
    return Receivers.set(receiver, "delete").remove(value);
  }

  /** https://tc39.es/ecma262/#sec-set.prototype.clear */
  @Builtin(owner = Intrinsic.SET_PROTOTYPE, name = "clear")
  static void clear(Object receiver) {
    Receivers.set(receiver, "clear").clear();
  }

  /** https://tc39.es/ecma262/#sec-set.prototype.entries */
  @Builtin(owner = Intrinsic.SET_PROTOTYPE, name = "entries")
  static Object entries(Object receiver) {
    return iterate(Receivers.set(receiver, "entries"), JsCollectionIterator.Kind.ENTRIES);
  }

  /** https://tc39.es/ecma262/#sec-set.prototype.values */
  @Builtin(owner = Intrinsic.SET_PROTOTYPE, name = "values")
  static Object values(Object receiver) {
    return iterate(Receivers.set(receiver, "values"), JsCollectionIterator.Kind.VALUES);
  }

  /** https://tc39.es/ecma262/#sec-set.prototype-%symbol.tostringtag% */
  @Builtin(owner = Intrinsic.SET_PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "Set";
  }

  /**
   * https://tc39.es/ecma262/#sec-set.prototype.keys
   * https://tc39.es/ecma262/#sec-set.prototype-%symbol.iterator%
   */
  @Builtin(owner = Intrinsic.SET_PROTOTYPE, name = "keys", kind = Builtin.Kind.VALUE)
  @Builtin(
      owner = Intrinsic.SET_PROTOTYPE,
      name = "@@iterator",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NOT_ENUMERABLE)
  static Object sameAsValues(Object prototype) {
    return ((JsObject) prototype).get(Keys.of("values"));
  }

  /** https://tc39.es/ecma262/#sec-%setiteratorprototype%-%symbol.tostringtag% */
  @Builtin(
      owner = Intrinsic.SET_ITERATOR_PROTOTYPE,
      name = "@@toStringTag",
      kind = Builtin.Kind.VALUE)
  static String iteratorTag() {
    return "Set Iterator";
  }

  private static JsObject iterate(OrderedTable table, JsCollectionIterator.Kind kind) {
    return new JsCollectionIterator(
        Realm.current().intrinsic(Intrinsic.SET_ITERATOR_PROTOTYPE), table, kind, false);
  }
}
