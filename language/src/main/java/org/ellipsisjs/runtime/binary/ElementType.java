package org.ellipsisjs.runtime.binary;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Idempotent;
import com.oracle.truffle.api.memory.ByteArraySupport;
import java.math.BigInteger;
import java.util.Objects;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.JsBigInt;

/**
 * https://tc39.es/ecma262/#table-the-typedarray-constructors. An element travels as its raw bits in
 * a long. Where the type is a constant, each method folds to one case.
 */
public enum ElementType {
  INT8(0, Intrinsic.INT8_ARRAY),
  UINT8(0, Intrinsic.UINT8_ARRAY),
  UINT8_CLAMPED(0, Intrinsic.UINT8_CLAMPED_ARRAY),
  INT16(1, Intrinsic.INT16_ARRAY),
  UINT16(1, Intrinsic.UINT16_ARRAY),
  INT32(2, Intrinsic.INT32_ARRAY),
  UINT32(2, Intrinsic.UINT32_ARRAY),
  FLOAT16(1, Intrinsic.FLOAT16_ARRAY),
  FLOAT32(2, Intrinsic.FLOAT32_ARRAY),
  FLOAT64(3, Intrinsic.FLOAT64_ARRAY),
  BIG_INT64(3, Intrinsic.BIG_INT64_ARRAY),
  BIG_UINT64(3, Intrinsic.BIG_UINT64_ARRAY);

  /** How many types there are. */
  public static final int COUNT = 12;

  private static final ElementType[] ALL = values();

  private final int shift;
  private final Intrinsic constructor;

  ElementType(int shift, Intrinsic constructor) {
    this.shift = shift;
    this.constructor = constructor;
  }

  /** The type whose constructor or prototype this is. */
  public static ElementType ownerOf(Intrinsic intrinsic) {
    for (ElementType type : ALL) {
      if (type.constructor == intrinsic || type.prototype() == intrinsic) {
        return type;
      }
    }
    throw new IllegalArgumentException(intrinsic.name());
  }

  /** The base-two logarithm of the size. */
  public int shift() {
    return shift;
  }

  public int size() {
    return 1 << shift;
  }

  public Intrinsic constructor() {
    return constructor;
  }

  public Intrinsic prototype() {
    return Objects.requireNonNull(constructor.instancePrototype());
  }

  /** Such as "Uint8Array". */
  public String arrayName() {
    return constructor.functionName();
  }

  @Idempotent
  public boolean isBigInt() {
    return this == BIG_INT64 || this == BIG_UINT64;
  }

  public boolean isFloat() {
    return this == FLOAT16 || this == FLOAT32 || this == FLOAT64;
  }

  /** Whether every value is an int. */
  @Idempotent
  public boolean fitsInt() {
    return !isFloat() && !isBigInt() && this != UINT32;
  }

  /** https://tc39.es/ecma262/#sec-getvaluefrombuffer */
  public Object read(byte[] bytes, int offset, boolean littleEndian) {
    return decode(readBits(bytes, offset, littleEndian));
  }

  public long readBits(byte[] bytes, int offset, boolean littleEndian) {
    ByteArraySupport memory = ByteArraySupport.littleEndian();
    long bits =
        switch (shift) {
          case 0 -> memory.getByte(bytes, offset);
          case 1 -> memory.getShort(bytes, offset);
          case 2 -> memory.getInt(bytes, offset);
          default -> memory.getLong(bytes, offset);
        };
    return littleEndian ? bits : reverse(bits);
  }

  /** https://tc39.es/ecma262/#sec-setvalueinbuffer */
  public void writeBits(byte[] bytes, int offset, boolean littleEndian, long bits) {
    ByteArraySupport memory = ByteArraySupport.littleEndian();
    long ordered = littleEndian ? bits : reverse(bits);
    switch (shift) {
      case 0 -> memory.putByte(bytes, offset, (byte) ordered);
      case 1 -> memory.putShort(bytes, offset, (short) ordered);
      case 2 -> memory.putInt(bytes, offset, (int) ordered);
      default -> memory.putLong(bytes, offset, ordered);
    }
  }

  private long reverse(long bits) {
    return Long.reverseBytes(bits) >> (Long.SIZE - Byte.SIZE * size());
  }

  /** https://tc39.es/ecma262/#sec-rawbytestonumeric */
  public Object decode(long bits) {
    if (fitsInt()) {
      return decodeInt(bits);
    }
    if (this == UINT32) {
      return Numbers.of(bits & 0xffff_ffffL);
    }
    return isBigInt() ? decodeBigInt(bits) : (Object) decodeDouble(bits);
  }

  /** For a type that {@link #fitsInt}. */
  public int decodeInt(long bits) {
    return switch (this) {
      case INT8 -> (byte) bits;
      case UINT8, UINT8_CLAMPED -> (int) bits & 0xff;
      case INT16 -> (short) bits;
      case UINT16 -> (int) bits & 0xffff;
      default -> (int) bits;
    };
  }

  /** For any type but the BigInt ones. */
  public double decodeDouble(long bits) {
    return switch (this) {
      case UINT32 -> (double) (bits & 0xffff_ffffL);
      case FLOAT16 -> Float16.toDouble((int) bits);
      case FLOAT32 -> Float.intBitsToFloat((int) bits);
      case FLOAT64 -> Double.longBitsToDouble(bits);
      default -> decodeInt(bits);
    };
  }

  @TruffleBoundary
  private JsBigInt decodeBigInt(long bits) {
    return this == BIG_INT64 || bits >= 0
        ? JsBigInt.of(bits)
        : new JsBigInt(BigInteger.valueOf(bits & Long.MAX_VALUE).setBit(Long.SIZE - 1));
  }

  /** ToNumber or ToBigInt, and then https://tc39.es/ecma262/#sec-numerictorawbytes. */
  @TruffleBoundary
  public long encode(Object value) {
    return isBigInt()
        ? Conversions.toBigInt(value).value().longValue()
        : encodeDouble(Conversions.toNumber(value));
  }

  /** For any type but the BigInt ones. */
  public long encodeInt(int value) {
    if (isFloat()) {
      return encodeDouble(value);
    }
    return this == UINT8_CLAMPED ? Math.max(0, Math.min(value, 255)) : value;
  }

  /** For any type but the BigInt ones. */
  public long encodeDouble(double value) {
    return switch (this) {
      case UINT8_CLAMPED -> encodeInt((int) Math.rint(value));
      case FLOAT16 -> Float16.fromDouble(value);
      case FLOAT32 -> Float.floatToRawIntBits((float) value);
      case FLOAT64 -> Double.doubleToRawLongBits(value);
      default -> Numbers.toInt32(value);
    };
  }
}
