package org.ellipsisjs.builtins.collection;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.Objects;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.collection.JsMap;
import org.ellipsisjs.runtime.collection.JsSet;
import org.ellipsisjs.runtime.collection.JsWeakMap;
import org.ellipsisjs.runtime.collection.JsWeakSet;
import org.ellipsisjs.runtime.collection.OrderedTable;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.operation.KeyedIteration;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;

/** The constructors of Map, Set, WeakMap and WeakSet, with their own properties. */
final class CollectionConstructors {
  private static final TruffleString ADD = Strings.of("add");

  private CollectionConstructors() {}

  /** https://tc39.es/ecma262/#sec-map */
  @Builtin(owner = Intrinsic.MAP, kind = Builtin.Kind.CONSTRUCTOR)
  static Object map(Object newTarget, Object iterable) {
    return addEntries(new JsMap(prototypeFor(newTarget, Intrinsic.MAP)), iterable);
  }

  /** https://tc39.es/ecma262/#sec-weakmap-iterable */
  @Builtin(owner = Intrinsic.WEAK_MAP, kind = Builtin.Kind.CONSTRUCTOR)
  static Object weakMap(Object newTarget, Object iterable) {
    return addEntries(new JsWeakMap(prototypeFor(newTarget, Intrinsic.WEAK_MAP)), iterable);
  }

  /** https://tc39.es/ecma262/#sec-set-o-p-v-throw */
  @Builtin(owner = Intrinsic.SET, kind = Builtin.Kind.CONSTRUCTOR)
  static Object set(Object newTarget, Object iterable) {
    return addValues(new JsSet(prototypeFor(newTarget, Intrinsic.SET)), iterable);
  }

  /** https://tc39.es/ecma262/#sec-weakset-iterable */
  @Builtin(owner = Intrinsic.WEAK_SET, kind = Builtin.Kind.CONSTRUCTOR)
  static Object weakSet(Object newTarget, Object iterable) {
    return addValues(new JsWeakSet(prototypeFor(newTarget, Intrinsic.WEAK_SET)), iterable);
  }

  /** https://tc39.es/ecma262/#sec-map.groupby */
  @Builtin(owner = Intrinsic.MAP, name = "groupBy", length = 2)
  static Object groupBy(Object receiver, Object items, Object callback) {
    JsMap groups = new JsMap(Realm.current().intrinsic(Intrinsic.MAP_PROTOTYPE));
    KeyedIteration.groupBy("Map.groupBy", items, callback, OrderedTable::canonical)
        .forEach(group -> groups.table().put(group.key(), group.items()));
    return groups;
  }

  /**
   * https://tc39.es/ecma262/#sec-get-map-%symbol.species%
   * https://tc39.es/ecma262/#sec-get-set-%symbol.species%
   */
  @Builtin(owner = Intrinsic.MAP, name = "@@species", kind = Builtin.Kind.GETTER)
  @Builtin(owner = Intrinsic.SET, name = "@@species", kind = Builtin.Kind.GETTER)
  static Object species(Object receiver) {
    return receiver;
  }

  private static JsObject prototypeFor(Object newTarget, Intrinsic constructor) {
    Constructors.requireNew(newTarget, constructor.functionName());
    return Constructors.getPrototypeFromConstructor(
        newTarget, Objects.requireNonNull(constructor.instancePrototype()));
  }

  private static JsObject addEntries(JsObject map, Object iterable) {
    if (!Null.isNullish(iterable)) {
      Object adder = adder(map, Keys.SET);
      KeyedIteration.forEachEntry(iterable, (key, value) -> Calls.call(adder, map, key, value));
    }
    return map;
  }

  private static JsObject addValues(JsObject set, Object iterable) {
    if (!Null.isNullish(iterable)) {
      Object adder = adder(set, ADD);
      IteratorRecord.getIterator(iterable).forEach(value -> Calls.call(adder, set, value));
    }
    return set;
  }

  private static Object adder(JsObject collection, Object key) {
    Object adder = collection.get(key);
    if (!Calls.isCallable(adder)) {
      throw Errors.typeError(
          "'%s' returned for property '%s' of object '%s' is not a function",
          adder, key, collection);
    }
    return adder;
  }
}
