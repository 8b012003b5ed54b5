package org.ellipsisjs.builtins.binary;

import static org.ellipsisjs.runtime.builtin.Builtin.Kind.VALUE;
import static org.ellipsisjs.runtime.object.Attributes.NONE;
import static org.ellipsisjs.runtime.realm.Intrinsic.BIG_INT64_ARRAY;
import static org.ellipsisjs.runtime.realm.Intrinsic.BIG_INT64_ARRAY_PROTOTYPE;
import static org.ellipsisjs.runtime.realm.Intrinsic.BIG_UINT64_ARRAY;
import static org.ellipsisjs.runtime.realm.Intrinsic.BIG_UINT64_ARRAY_PROTOTYPE;
import static org.ellipsisjs.runtime.realm.Intrinsic.FLOAT16_ARRAY;
import static org.ellipsisjs.runtime.realm.Intrinsic.FLOAT16_ARRAY_PROTOTYPE;
import static org.ellipsisjs.runtime.realm.Intrinsic.FLOAT32_ARRAY;
import static org.ellipsisjs.runtime.realm.Intrinsic.FLOAT32_ARRAY_PROTOTYPE;
import static org.ellipsisjs.runtime.realm.Intrinsic.FLOAT64_ARRAY;
import static org.ellipsisjs.runtime.realm.Intrinsic.FLOAT64_ARRAY_PROTOTYPE;
import static org.ellipsisjs.runtime.realm.Intrinsic.INT16_ARRAY;
import static org.ellipsisjs.runtime.realm.Intrinsic.INT16_ARRAY_PROTOTYPE;
import static org.ellipsisjs.runtime.realm.Intrinsic.INT32_ARRAY;
import static org.ellipsisjs.runtime.realm.Intrinsic.INT32_ARRAY_PROTOTYPE;
import static org.ellipsisjs.runtime.realm.Intrinsic.INT8_ARRAY;
import static org.ellipsisjs.runtime.realm.Intrinsic.INT8_ARRAY_PROTOTYPE;
import static org.ellipsisjs.runtime.realm.Intrinsic.UINT16_ARRAY;
import static org.ellipsisjs.runtime.realm.Intrinsic.UINT16_ARRAY_PROTOTYPE;
import static org.ellipsisjs.runtime.realm.Intrinsic.UINT32_ARRAY;
import static org.ellipsisjs.runtime.realm.Intrinsic.UINT32_ARRAY_PROTOTYPE;
import static org.ellipsisjs.runtime.realm.Intrinsic.UINT8_ARRAY;
import static org.ellipsisjs.runtime.realm.Intrinsic.UINT8_ARRAY_PROTOTYPE;
import static org.ellipsisjs.runtime.realm.Intrinsic.UINT8_CLAMPED_ARRAY;
import static org.ellipsisjs.runtime.realm.Intrinsic.UINT8_CLAMPED_ARRAY_PROTOTYPE;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;

/** https://tc39.es/ecma262/#sec-typedarray.bytes_per_element */
final class BytesPerElement {
  private static final String NAME = "BYTES_PER_ELEMENT";

  private BytesPerElement() {}

  /** https://tc39.es/ecma262/#sec-int8array */
  @Builtin(owner = INT8_ARRAY, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = UINT8_ARRAY, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = UINT8_CLAMPED_ARRAY, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = INT16_ARRAY, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = UINT16_ARRAY, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = INT32_ARRAY, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = UINT32_ARRAY, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = FLOAT16_ARRAY, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = FLOAT32_ARRAY, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = FLOAT64_ARRAY, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = BIG_INT64_ARRAY, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = BIG_UINT64_ARRAY, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = INT8_ARRAY_PROTOTYPE, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = UINT8_ARRAY_PROTOTYPE, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = UINT8_CLAMPED_ARRAY_PROTOTYPE, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = INT16_ARRAY_PROTOTYPE, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = UINT16_ARRAY_PROTOTYPE, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = INT32_ARRAY_PROTOTYPE, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = UINT32_ARRAY_PROTOTYPE, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = FLOAT16_ARRAY_PROTOTYPE, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = FLOAT32_ARRAY_PROTOTYPE, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = FLOAT64_ARRAY_PROTOTYPE, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = BIG_INT64_ARRAY_PROTOTYPE, name = NAME, kind = VALUE, attributes = NONE)
  @Builtin(owner = BIG_UINT64_ARRAY_PROTOTYPE, name = NAME, kind = VALUE, attributes = NONE)
  static int bytesPerElement(Arguments call) {
    return TypedArrayConstructors.typeOf(call.callee()).size();
  }
}
