package org.ellipsisjs.wasm;

import com.dylibso.chicory.wasm.types.ExternalType;
import com.dylibso.chicory.wasm.types.ValType;
import com.dylibso.chicory.wasm.types.Value;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * https://webassembly.github.io/spec/js-api/#towebassemblyvalue and its reverse. Chicory keeps each
 * value in a long.
 */
final class WasmValues {
  private WasmValues() {}

  static ValType typeNamed(Object name) {
    return switch (Conversions.toJavaString(name)) {
      case "i32" -> ValType.I32;
      case "i64" -> ValType.I64;
      case "f32" -> ValType.F32;
      case "f64" -> ValType.F64;
      case "externref" -> ValType.ExternRef;
      case "anyfunc" -> ValType.FuncRef;
      default ->
          throw Errors.typeError("The type must be i32, i64, f32, f64, externref or anyfunc");
    };
  }

  /** A function is a number within the owner, so it must be one that the owner has. */
  static long toWasm(Object value, ValType type, @Nullable LiveInstance owner) {
    if (type.isNumeric()) {
      return switch (type.opcode()) {
        case ValType.ID.I32 -> Conversions.toInt32(value);
        case ValType.ID.I64 -> Conversions.toBigInt(value).value().longValue();
        case ValType.ID.F32 -> Float.floatToRawIntBits((float) Conversions.toNumber(value));
        default -> Double.doubleToRawLongBits(Conversions.toNumber(value));
      };
    }
    requireReference(type);
    if (value == Null.INSTANCE) {
      return Value.REF_NULL_VALUE;
    } else if (isExtern(type)) {
      return WasmStore.current().numberOf(value);
    }
    Integer index = owner == null ? null : owner.indexOf(ExternalType.FUNCTION, value);
    if (index == null) {
      ExportedFunction unused = ExportedFunction.require(value);
      throw Errors.typeError("In Ellipsis only a table can hold a function of another instance");
    }
    return index;
  }

  static Object toJs(long bits, ValType type, @Nullable LiveInstance owner) {
    if (type.isNumeric()) {
      return switch (type.opcode()) {
        case ValType.ID.I32 -> (int) bits;
        case ValType.ID.I64 -> JsBigInt.of(bits);
        case ValType.ID.F32 -> Numbers.of((double) Float.intBitsToFloat((int) bits));
        default -> Numbers.of(Double.longBitsToDouble(bits));
      };
    }
    requireReference(type);
    if ((int) bits == Value.REF_NULL_VALUE) {
      return Null.INSTANCE;
    }
    return isExtern(type)
        ? WasmStore.current().valueOf((int) bits)
        : Objects.requireNonNull(owner).objectFor(ExternalType.FUNCTION, (int) bits);
  }

  static boolean isExtern(ValType type) {
    return type.isReference() && type.typeIdx() == ValType.TypeIdxCode.EXTERN.code();
  }

  private static void requireReference(ValType type) {
    if (!type.isReference() || type.equals(ValType.ExnRef)) {
      throw Errors.typeError("type incompatibility when transforming from/to JS");
    }
  }

  /** What stands for a value that was not given. */
  static Object defaultOf(ValType type) {
    if (type.isNumeric()) {
      return type.equals(ValType.I64) ? JsBigInt.of(0) : (Object) 0;
    }
    return isExtern(type) ? Undefined.INSTANCE : Null.INSTANCE;
  }

  /** Values that are missing count as undefined. */
  static long[] toWasm(Object[] values, List<ValType> types, @Nullable LiveInstance owner) {
    long[] all = new long[types.size()];
    for (int i = 0; i < all.length; i++) {
      all[i] = toWasm(i < values.length ? values[i] : Undefined.INSTANCE, types.get(i), owner);
    }
    return all;
  }

  static Object[] toJs(long[] bits, List<ValType> types, @Nullable LiveInstance owner) {
    Object[] all = new Object[types.size()];
    for (int i = 0; i < all.length; i++) {
      all[i] = toJs(bits[i], types.get(i), owner);
    }
    return all;
  }
}
