package org.ellipsisjs.builtins.collection;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.collection.JsSet;
import org.ellipsisjs.runtime.collection.OrderedTable;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;

/** The methods of {@code Set.prototype} that take another set. It may change this one meanwhile. */
final class SetAlgebra {
  private SetAlgebra() {}

  /** https://tc39.es/ecma262/#sec-set.prototype.union */
  @Builtin(owner = Intrinsic.SET_PROTOTYPE, name = "union", length = 1)
  static Object union(Object receiver, Object argument) {
    OrderedTable own = Receivers.set(receiver, "union");
    IteratorRecord keys = SetRecord.of(argument).keys();
    JsSet result = copy(own);
    keys.forEach(result::add);
    return result;
  }

  /** https://tc39.es/ecma262/#sec-set.prototype.intersection */
  @Builtin(owner = Intrinsic.SET_PROTOTYPE, name = "intersection", length = 1)
  static Object intersection(Object receiver, Object argument) {
    OrderedTable own = Receivers.set(receiver, "intersection");
    SetRecord other = SetRecord.of(argument);
    JsSet result = emptySet();
    if (own.size() <= other.size()) {
      forEach(own, when(other::has, result::add));
    } else {
      other.keys().forEach(when(own::has, result::add));
    }
    return result;
  }

  /** https://tc39.es/ecma262/#sec-set.prototype.difference */
  @Builtin(owner = Intrinsic.SET_PROTOTYPE, name = "difference", length = 1)
  static Object difference(Object receiver, Object argument) {
    OrderedTable own = Receivers.set(receiver, "difference");
    SetRecord other = SetRecord.of(argument);
    JsSet result = copy(own);
    if (own.size() <= other.size()) {
      forEach(result.table(), when(other::has, result.table()::remove));
    } else {
      other.keys().forEach(result.table()::remove);
    }
    return result;
  }

  /** https://tc39.es/ecma262/#sec-set.prototype.symmetricdifference */
  @Builtin(owner = Intrinsic.SET_PROTOTYPE, name = "symmetricDifference", length = 1)
  static Object symmetricDifference(Object receiver, Object argument) {
    OrderedTable own = Receivers.set(receiver, "symmetricDifference");
    IteratorRecord keys = SetRecord.of(argument).keys();
    JsSet result = copy(own);
    keys.forEach(
        key -> {
          if (own.has(key)) {
            result.table().remove(key);
          } else {
            result.add(key);
          }
        });
    return result;
  }

  /** https://tc39.es/ecma262/#sec-set.prototype.issubsetof */
  @Builtin(owner = Intrinsic.SET_PROTOTYPE, name = "isSubsetOf", length = 1)
  static boolean isSubsetOf(Object receiver, Object argument) {
    OrderedTable own = Receivers.set(receiver, "isSubsetOf");
    SetRecord other = SetRecord.of(argument);
    return own.size() <= other.size() && !any(own, value -> !other.has(value));
  }

  /** https://tc39.es/ecma262/#sec-set.prototype.issupersetof */
  @Builtin(owner = Intrinsic.SET_PROTOTYPE, name = "isSupersetOf", length = 1)
  static boolean isSupersetOf(Object receiver, Object argument) {
    OrderedTable own = Receivers.set(receiver, "isSupersetOf");
    SetRecord other = SetRecord.of(argument);
    return own.size() >= other.size() && !other.anyKey(key -> !own.has(key));
  }

  /** https://tc39.es/ecma262/#sec-set.prototype.isdisjointfrom */
  @Builtin(owner = Intrinsic.SET_PROTOTYPE, name = "isDisjointFrom", length = 1)
  static boolean isDisjointFrom(Object receiver, Object argument) {
    OrderedTable own = Receivers.set(receiver, "isDisjointFrom");
    SetRecord other = SetRecord.of(argument);
    return !(own.size() <= other.size() ? any(own, other::has) : other.anyKey(own::has));
  }

  private static JsSet emptySet() {
    return new JsSet(Realm.current().intrinsic(Intrinsic.SET_PROTOTYPE));
  }

  private static JsSet copy(OrderedTable table) {
    JsSet copy = emptySet();
    forEach(table, copy::add);
    return copy;
  }

  private static Consumer<Object> when(Predicate<Object> test, Consumer<Object> action) {
    return value -> {
      if (test.test(value)) {
        action.accept(value);
      }
    };
  }

  private static void forEach(OrderedTable table, Consumer<Object> action) {
    for (OrderedTable.Cursor cursor = table.cursor(); cursor.advance(); ) {
      action.accept(cursor.key());
    }
  }

  private static boolean any(OrderedTable table, Predicate<Object> test) {
    for (OrderedTable.Cursor cursor = table.cursor(); cursor.advance(); ) {
      if (test.test(cursor.key())) {
        return true;
      }
    }
    return false;
  }
}
