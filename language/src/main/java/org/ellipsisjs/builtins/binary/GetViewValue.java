package org.ellipsisjs.builtins.binary;

import org.ellipsisjs.runtime.binary.ElementType;
import org.ellipsisjs.runtime.binary.JsDataView;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-getviewvalue */
abstract class GetViewValue extends DataViewAccess {
  GetViewValue(ElementType type, String name) {
    super(type, name);
  }

  final Object execute(Object receiver, Object position, Object littleEndian) {
    JsDataView view = thisView(receiver);
    int offset = offsetOf(view, toIndex(position));
    return type.read(view.buffer().bytes(), offset, toBoolean.execute(littleEndian));
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype.getint8 */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "getInt8", length = 1)
  static final class GetInt8 extends GetViewValue {
    GetInt8() {
      super(ElementType.INT8, "getInt8");
    }
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype.getuint8 */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "getUint8", length = 1)
  static final class GetUint8 extends GetViewValue {
    GetUint8() {
      super(ElementType.UINT8, "getUint8");
    }
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype.getint16 */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "getInt16", length = 1)
  static final class GetInt16 extends GetViewValue {
    GetInt16() {
      super(ElementType.INT16, "getInt16");
    }
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype.getuint16 */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "getUint16", length = 1)
  static final class GetUint16 extends GetViewValue {
    GetUint16() {
      super(ElementType.UINT16, "getUint16");
    }
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype.getint32 */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "getInt32", length = 1)
  static final class GetInt32 extends GetViewValue {
    GetInt32() {
      super(ElementType.INT32, "getInt32");
    }
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype.getuint32 */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "getUint32", length = 1)
  static final class GetUint32 extends GetViewValue {
    GetUint32() {
      super(ElementType.UINT32, "getUint32");
    }
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype.getfloat16 */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "getFloat16", length = 1)
  static final class GetFloat16 extends GetViewValue {
    GetFloat16() {
      super(ElementType.FLOAT16, "getFloat16");
    }
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype.getfloat32 */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "getFloat32", length = 1)
  static final class GetFloat32 extends GetViewValue {
    GetFloat32() {
      super(ElementType.FLOAT32, "getFloat32");
    }
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype.getfloat64 */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "getFloat64", length = 1)
  static final class GetFloat64 extends GetViewValue {
    GetFloat64() {
      super(ElementType.FLOAT64, "getFloat64");
    }
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype.getbigint64 */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "getBigInt64", length = 1)
  static final class GetBigInt64 extends GetViewValue {
    GetBigInt64() {
      super(ElementType.BIG_INT64, "getBigInt64");
    }
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype.getbiguint64 */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "getBigUint64", length = 1)
  static final class GetBigUint64 extends GetViewValue {
    GetBigUint64() {
      super(ElementType.BIG_UINT64, "getBigUint64");
    }
  }
}
