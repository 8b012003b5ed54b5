package org.ellipsisjs.builtins.array;

import org.ellipsisjs.runtime.array.JsArrayIterator;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;

/**
 * https://tc39.es/ecma262/#sec-createarrayiterator: {@code keys}, {@code values}, {@code entries}.
 */
abstract class CreateArrayIterator extends ArrayMethod {
  private final JsArrayIterator.Kind kind;

  CreateArrayIterator(Intrinsic owner, String name, JsArrayIterator.Kind kind) {
    super(owner, name);
    this.kind = kind;
  }

  final Object execute(Object receiver) {
    return new JsArrayIterator(
        intrinsic(Intrinsic.ARRAY_ITERATOR_PROTOTYPE), thisObject(receiver), kind);
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.keys */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "keys")
  static final class Keys extends CreateArrayIterator {
    Keys() {
      super(Intrinsic.ARRAY_PROTOTYPE, "keys", JsArrayIterator.Kind.KEYS);
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.keys */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "keys")
  static final class TypedKeys extends CreateArrayIterator {
    TypedKeys() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE, "keys", JsArrayIterator.Kind.KEYS);
    }
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.entries */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "entries")
  static final class Entries extends CreateArrayIterator {
    Entries() {
      super(Intrinsic.ARRAY_PROTOTYPE, "entries", JsArrayIterator.Kind.ENTRIES);
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.entries */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "entries")
  static final class TypedEntries extends CreateArrayIterator {
    TypedEntries() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE, "entries", JsArrayIterator.Kind.ENTRIES);
    }
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.values */
  @Builtin(owner = Intrinsic.ARRAY_VALUES)
  static final class Values extends CreateArrayIterator {
    Values() {
      super(Intrinsic.ARRAY_PROTOTYPE, "values", JsArrayIterator.Kind.VALUES);
    }
  }

  /**
   * https://tc39.es/ecma262/#sec-array.prototype.values
   * https://tc39.es/ecma262/#sec-array.prototype-%symbol.iterator%
   */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "values", kind = Builtin.Kind.VALUE)
  @Builtin(
      owner = Intrinsic.ARRAY_PROTOTYPE,
      name = "@@iterator",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NOT_ENUMERABLE)
  static Object values() {
    return Realm.current().intrinsic(Intrinsic.ARRAY_VALUES);
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.values */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_VALUES)
  static final class TypedValues extends CreateArrayIterator {
    TypedValues() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE, "values", JsArrayIterator.Kind.VALUES);
    }
  }

  /**
   * https://tc39.es/ecma262/#sec-%typedarray%.prototype.values
   * https://tc39.es/ecma262/#sec-%typedarray%.prototype-%symbol.iterator%
   */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "values", kind = Builtin.Kind.VALUE)
  @Builtin(
      owner = Intrinsic.TYPED_ARRAY_PROTOTYPE,
      name = "@@iterator",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NOT_ENUMERABLE)
  static Object typedValues() {
    return Realm.current().intrinsic(Intrinsic.TYPED_ARRAY_VALUES);
  }
}
