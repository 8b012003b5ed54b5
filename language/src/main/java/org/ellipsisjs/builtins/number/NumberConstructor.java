package org.ellipsisjs.builtins.number;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-number-constructor */
final class NumberConstructor {
  private NumberConstructor() {}

  /** https://tc39.es/ecma262/#sec-number-constructor-number-value */
  @Builtin(owner = Intrinsic.NUMBER, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Arguments arguments) {
    Object numeric = arguments.count() == 0 ? 0 : Conversions.toNumeric(arguments.get(0));
    Object number =
        numeric instanceof JsBigInt big ? Numbers.of(big.value().doubleValue()) : numeric;
    if (newTarget == Undefined.INSTANCE) {
      return number;
    }
    return new PrimitiveWrapper(
        Constructors.getPrototypeFromConstructor(newTarget, Intrinsic.NUMBER_PROTOTYPE), number);
  }

  /** https://tc39.es/ecma262/#sec-number.parsefloat */
  @Builtin(owner = Intrinsic.NUMBER, name = "parseFloat", kind = Builtin.Kind.VALUE)
  static Object parseFloat() {
    return Realm.current().intrinsic(Intrinsic.PARSE_FLOAT);
  }

  /** https://tc39.es/ecma262/#sec-number.parseint */
  @Builtin(owner = Intrinsic.NUMBER, name = "parseInt", kind = Builtin.Kind.VALUE)
  static Object parseInt() {
    return Realm.current().intrinsic(Intrinsic.PARSE_INT);
  }

  /** https://tc39.es/ecma262/#sec-number.max_value */
  @Builtin(
      owner = Intrinsic.NUMBER,
      name = "MAX_VALUE",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NONE)
  static double maxValue() {
    return Double.MAX_VALUE;
  }

  /** https://tc39.es/ecma262/#sec-number.min_value */
  @Builtin(
      owner = Intrinsic.NUMBER,
      name = "MIN_VALUE",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NONE)
  static double minValue() {
    return Double.MIN_VALUE;
  }

  /** https://tc39.es/ecma262/#sec-number.nan */
  @Builtin(
      owner = Intrinsic.NUMBER,
      name = "NaN",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NONE)
  static double nan() {
    return Double.NaN;
  }

  /** https://tc39.es/ecma262/#sec-number.negative_infinity */
  @Builtin(
      owner = Intrinsic.NUMBER,
      name = "NEGATIVE_INFINITY",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NONE)
  static double negativeInfinity() {
    return Double.NEGATIVE_INFINITY;
  }

  /** https://tc39.es/ecma262/#sec-number.positive_infinity */
  @Builtin(
      owner = Intrinsic.NUMBER,
      name = "POSITIVE_INFINITY",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NONE)
  static double positiveInfinity() {
    return Double.POSITIVE_INFINITY;
  }

  /** https://tc39.es/ecma262/#sec-number.max_safe_integer */
  @Builtin(
      owner = Intrinsic.NUMBER,
      name = "MAX_SAFE_INTEGER",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NONE)
  static long maxSafeInteger() {
    return Numbers.MAX_SAFE_INTEGER;
  }

  /** https://tc39.es/ecma262/#sec-number.min_safe_integer */
  @Builtin(
      owner = Intrinsic.NUMBER,
      name = "MIN_SAFE_INTEGER",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NONE)
  static long minSafeInteger() {
    return -Numbers.MAX_SAFE_INTEGER;
  }

  /** https://tc39.es/ecma262/#sec-number.epsilon */
  @Builtin(
      owner = Intrinsic.NUMBER,
      name = "EPSILON",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NONE)
  static double epsilon() {
    return Math.ulp(1.0);
  }
}
