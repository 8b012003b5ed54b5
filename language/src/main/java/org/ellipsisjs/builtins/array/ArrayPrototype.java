package org.ellipsisjs.builtins.array;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;

/** The members of {@code Array.prototype} that do not touch elements. */
final class ArrayPrototype {
  private static final TruffleString JOIN = Keys.name("join");
  private static final List<String> UNSCOPABLE =
      List.of(
          "at",
          "copyWithin",
          "entries",
          "fill",
          "find",
          "findIndex",
          "findLast",
          "findLastIndex",
          "flat",
          "flatMap",
          "includes",
          "keys",
          "toReversed",
          "toSorted",
          "toSpliced",
          "values");

  private ArrayPrototype() {}

  /** https://tc39.es/ecma262/#sec-array.prototype.tostring */
  @Builtin(owner = Intrinsic.ARRAY_TO_STRING)
  static Object toString(Object receiver) {
    JsObject object = Conversions.toObject(receiver);
    Object join = object.get(JOIN);
    return Calls.call(
        Calls.isCallable(join) ? join : Realm.current().intrinsic(Intrinsic.OBJECT_TO_STRING),
        object);
  }

  /**
   * https://tc39.es/ecma262/#sec-array.prototype.tostring
   * https://tc39.es/ecma262/#sec-%typedarray%.prototype.tostring
   */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "toString", kind = Builtin.Kind.VALUE)
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "toString", kind = Builtin.Kind.VALUE)
  static Object sharedToString() {
    return Realm.current().intrinsic(Intrinsic.ARRAY_TO_STRING);
  }

  /** https://tc39.es/ecma262/#sec-array.prototype-%symbol.unscopables% */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "@@unscopables", kind = Builtin.Kind.VALUE)
  static Object unscopables() {
    JsObject names = new PlainObject(null);
    for (String name : UNSCOPABLE) {
      names.define(Strings.of(name), true, Attributes.ALL);
    }
    return names;
  }
}
