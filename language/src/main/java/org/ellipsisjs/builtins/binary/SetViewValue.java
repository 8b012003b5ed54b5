package org.ellipsisjs.builtins.binary;

import org.ellipsisjs.nodes.arraylike.EncodeNode;
import org.ellipsisjs.nodes.arraylike.EncodeNodeGen;
import org.ellipsisjs.runtime.binary.ElementType;
import org.ellipsisjs.runtime.binary.JsDataView;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-setviewvalue */
abstract class SetViewValue extends DataViewAccess {
  @Child private EncodeNode encode;

  SetViewValue(ElementType type, String name) {
    super(type, name);
    encode = EncodeNodeGen.create(type);
  }

  final Object execute(Object receiver, Object position, Object value, Object littleEndian) {
    JsDataView view = thisView(receiver);
    long index = toIndex(position);
    long bits = encode.execute(value);
    int offset = offsetOf(view, index);
    type.writeBits(view.buffer().bytes(), offset, toBoolean.execute(littleEndian), bits);
    return Undefined.INSTANCE;
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype.setint8 */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "setInt8", length = 2)
  static final class SetInt8 extends SetViewValue {
    SetInt8() {
      super(ElementType.INT8, "setInt8");
    }
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype.setuint8 */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "setUint8", length = 2)
  static final class SetUint8 extends SetViewValue {
    SetUint8() {
      super(ElementType.UINT8, "setUint8");
    }
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype.setint16 */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "setInt16", length = 2)
  static final class SetInt16 extends SetViewValue {
    SetInt16() {
      super(ElementType.INT16, "setInt16");
    }
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype.setuint16 */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "setUint16", length = 2)
  static final class SetUint16 extends SetViewValue {
    SetUint16() {
      super(ElementType.UINT16, "setUint16");
    }
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype.setint32 */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "setInt32", length = 2)
  static final class SetInt32 extends SetViewValue {
    SetInt32() {
      super(ElementType.INT32, "setInt32");
    }
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype.setuint32 */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "setUint32", length = 2)
  static final class SetUint32 extends SetViewValue {
    SetUint32() {
      super(ElementType.UINT32, "setUint32");
    }
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype.setfloat16 */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "setFloat16", length = 2)
  static final class SetFloat16 extends SetViewValue {
    SetFloat16() {
      super(ElementType.FLOAT16, "setFloat16");
    }
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype.setfloat32 */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "setFloat32", length = 2)
  static final class SetFloat32 extends SetViewValue {
    SetFloat32() {
      super(ElementType.FLOAT32, "setFloat32");
    }
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype.setfloat64 */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "setFloat64", length = 2)
  static final class SetFloat64 extends SetViewValue {
    SetFloat64() {
      super(ElementType.FLOAT64, "setFloat64");
    }
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype.setbigint64 */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "setBigInt64", length = 2)
  static final class SetBigInt64 extends SetViewValue {
    SetBigInt64() {
      super(ElementType.BIG_INT64, "setBigInt64");
    }
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype.setbiguint64 */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "setBigUint64", length = 2)
  static final class SetBigUint64 extends SetViewValue {
    SetBigUint64() {
      super(ElementType.BIG_UINT64, "setBigUint64");
    }
  }
}
