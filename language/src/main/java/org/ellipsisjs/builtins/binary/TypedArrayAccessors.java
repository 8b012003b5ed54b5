package org.ellipsisjs.builtins.binary;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** The getters of https://tc39.es/ecma262/#sec-properties-of-the-%typedarrayprototype%-object. */
final class TypedArrayAccessors {
  private TypedArrayAccessors() {}

  /** A getter that a program may poll, to learn that another thread has grown the buffer. */
  abstract static class Size extends Node {
    private final BranchProfile growable = BranchProfile.create();

    final JsTypedArray require(Object receiver) {
      JsTypedArray array = JsTypedArray.require(receiver);
      if (array.followsSharedGrowth()) {
        growable.enter();
        array.observeGrowth();
      }
      return array;
    }
  }

  /** https://tc39.es/ecma262/#sec-get-%typedarray%.prototype.buffer */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "buffer", kind = Builtin.Kind.GETTER)
  static final class Buffer extends Node {
    Object execute(Object receiver) {
      return JsTypedArray.require(receiver).buffer();
    }
  }

  /** https://tc39.es/ecma262/#sec-get-%typedarray%.prototype.bytelength */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "byteLength", kind = Builtin.Kind.GETTER)
  static final class ByteLength extends Size {
    int execute(Object receiver) {
      return require(receiver).byteLength();
    }
  }

  /** https://tc39.es/ecma262/#sec-get-%typedarray%.prototype.byteoffset */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "byteOffset", kind = Builtin.Kind.GETTER)
  static final class ByteOffset extends Node {
    int execute(Object receiver) {
      JsTypedArray array = JsTypedArray.require(receiver);
      return array.isOutOfBounds() ? 0 : array.byteOffset();
    }
  }

  /** https://tc39.es/ecma262/#sec-get-%typedarray%.prototype.length */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "length", kind = Builtin.Kind.GETTER)
  static final class Length extends Size {
    int execute(Object receiver) {
      return require(receiver).length();
    }
  }

  /** https://tc39.es/ecma262/#sec-get-%typedarray%.prototype-%symbol.tostringtag% */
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
