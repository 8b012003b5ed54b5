package org.ellipsisjs.builtins.binary;

import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** The getters of https://tc39.es/ecma262/#sec-properties-of-the-%typedarrayprototype%-object. */
final class TypedArrayAccessors {
  private TypedArrayAccessors() {}

  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "buffer", kind = Builtin.Kind.GETTER)
  static final class Buffer extends Node {
    Object execute(Object receiver) {
      return JsTypedArray.require(receiver).buffer();
    }
  }

  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "byteLength", kind = Builtin.Kind.GETTER)
  static final class ByteLength extends Node {
    int execute(Object receiver) {
      return JsTypedArray.require(receiver).byteLength();
    }
  }

  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "byteOffset", kind = Builtin.Kind.GETTER)
  static final class ByteOffset extends Node {
    int execute(Object receiver) {
      JsTypedArray array = JsTypedArray.require(receiver);
      return array.isOutOfBounds() ? 0 : array.byteOffset();
    }
  }

  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "length", kind = Builtin.Kind.GETTER)
  static final class Length extends Node {
    int execute(Object receiver) {
      return JsTypedArray.require(receiver).length();
    }
  }

  @Builtin(
      owner = Intrinsic.TYPED_ARRAY_PROTOTYPE,
      name = "@@toStringTag",
      kind = Builtin.Kind.GETTER)
  static Object toStringTag(Object receiver) {
    return receiver instanceof JsTypedArray array
        ? Strings.of(array.type().arrayName())
        : Undefined.INSTANCE;
  }
}
