package org.ellipsisjs.builtins.binary;

import java.util.function.LongBinaryOperator;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-atomics-object, but for waiting. */
final class AtomicOperations {
  private AtomicOperations() {}

  /** https://tc39.es/ecma262/#sec-atomics.load */
  @Builtin(owner = Intrinsic.ATOMICS, name = "load", length = 2)
  static Object load(Object receiver, Object array, Object index) {
    AtomicCell cell = AtomicCell.of(array, index);
    cell.revalidate();
    return cell.type().decode(cell.load());
  }

  /** https://tc39.es/ecma262/#sec-atomics.store */
  @Builtin(owner = Intrinsic.ATOMICS, name = "store", length = 3)
  static Object store(Object receiver, Object array, Object index, Object value) {
    AtomicCell cell = AtomicCell.of(array, index);
    Object integer =
        cell.type().isBigInt()
            ? Conversions.toBigInt(value)
            : Numbers.of(Conversions.toIntegerOrInfinity(value));
    readModifyWrite(cell, integer, (old, operand) -> operand);
    return integer;
  }

  /** https://tc39.es/ecma262/#sec-atomics.add */
  @Builtin(owner = Intrinsic.ATOMICS, name = "add", length = 3)
  static Object add(Object receiver, Object array, Object index, Object value) {
    return readModifyWrite(AtomicCell.of(array, index), value, (old, operand) -> old + operand);
  }

  /** https://tc39.es/ecma262/#sec-atomics.sub */
  @Builtin(owner = Intrinsic.ATOMICS, name = "sub", length = 3)
  static Object sub(Object receiver, Object array, Object index, Object value) {
    return readModifyWrite(AtomicCell.of(array, index), value, (old, operand) -> old - operand);
  }

  /** https://tc39.es/ecma262/#sec-atomics.and */
  @Builtin(owner = Intrinsic.ATOMICS, name = "and", length = 3)
  static Object and(Object receiver, Object array, Object index, Object value) {
    return readModifyWrite(AtomicCell.of(array, index), value, (old, operand) -> old & operand);
  }

  /** https://tc39.es/ecma262/#sec-atomics.or */
  @Builtin(owner = Intrinsic.ATOMICS, name = "or", length = 3)
  static Object or(Object receiver, Object array, Object index, Object value) {
    return readModifyWrite(AtomicCell.of(array, index), value, (old, operand) -> old | operand);
  }

  /** https://tc39.es/ecma262/#sec-atomics.xor */
  @Builtin(owner = Intrinsic.ATOMICS, name = "xor", length = 3)
  static Object xor(Object receiver, Object array, Object index, Object value) {
    return readModifyWrite(AtomicCell.of(array, index), value, (old, operand) -> old ^ operand);
  }

  /** https://tc39.es/ecma262/#sec-atomics.exchange */
  @Builtin(owner = Intrinsic.ATOMICS, name = "exchange", length = 3)
  static Object exchange(Object receiver, Object array, Object index, Object value) {
    return readModifyWrite(AtomicCell.of(array, index), value, (old, operand) -> operand);
  }

  /** https://tc39.es/ecma262/#sec-atomics.compareexchange */
  @Builtin(owner = Intrinsic.ATOMICS, name = "compareExchange", length = 4)
  static Object compareExchange(
      Object receiver, Object array, Object index, Object expected, Object replacement) {
    AtomicCell cell = AtomicCell.of(array, index);
    long expectedBits = cell.type().encode(expected);
    long bits = cell.type().encode(replacement);
    cell.revalidate();
    return cell.type().decode(cell.compareAndExchange(expectedBits, bits));
  }

  /** https://tc39.es/ecma262/#sec-atomics.islockfree */
  @Builtin(owner = Intrinsic.ATOMICS, name = "isLockFree", length = 1)
  static boolean isLockFree(Object receiver, Object size) {
    double bytes = Conversions.toIntegerOrInfinity(size);
    return bytes == Byte.BYTES
        || bytes == Short.BYTES
        || bytes == Integer.BYTES
        || bytes == Long.BYTES;
  }

  /** https://tc39.es/ecma262/#sec-atomics.pause */
  @Builtin(owner = Intrinsic.ATOMICS, name = "pause")
  static void pause(Object receiver, Object iteration) {
    boolean whole = Numbers.isNumber(iteration) && Numbers.doubleValue(iteration) % 1 == 0;
    if (!whole && iteration != Undefined.INSTANCE) {
      throw Errors.typeError("Atomics.pause argument must be undefined or an integer");
    }
    Thread.onSpinWait();
  }

  /** https://tc39.es/ecma262/#sec-atomics-%symbol.tostringtag% */
  @Builtin(owner = Intrinsic.ATOMICS, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "Atomics";
  }

  /** https://tc39.es/ecma262/#sec-atomicreadmodifywrite */
  private static Object readModifyWrite(
      AtomicCell cell, Object value, LongBinaryOperator operation) {
    long operand = cell.type().encode(value);
    cell.revalidate();
    long old;
    do {
      old = cell.load();
    } while (cell.compareAndExchange(old, operation.applyAsLong(old, operand)) != old);
    return cell.type().decode(old);
  }
}
