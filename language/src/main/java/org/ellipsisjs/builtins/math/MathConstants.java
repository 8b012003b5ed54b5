package org.ellipsisjs.builtins.math;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-value-properties-of-the-math-object */
final class MathConstants {
  private MathConstants() {}

  /** https://tc39.es/ecma262/#sec-math.e */
  @Builtin(
      owner = Intrinsic.MATH,
      name = "E",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NONE)
  static double e() {
    return Math.E;
  }

  /** https://tc39.es/ecma262/#sec-math.ln10 */
  @Builtin(
      owner = Intrinsic.MATH,
      name = "LN10",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NONE)
  static double ln10() {
    return 2.302585092994046;
  }

  /** https://tc39.es/ecma262/#sec-math.ln2 */
  @Builtin(
      owner = Intrinsic.MATH,
      name = "LN2",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NONE)
  static double ln2() {
    return Logarithms.LN_2;
  }

  /** https://tc39.es/ecma262/#sec-math.log10e */
  @Builtin(
      owner = Intrinsic.MATH,
      name = "LOG10E",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NONE)
  static double log10e() {
    return 0.4342944819032518;
  }

  /** https://tc39.es/ecma262/#sec-math.log2e */
  @Builtin(
      owner = Intrinsic.MATH,
      name = "LOG2E",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NONE)
  static double log2e() {
    return Logarithms.LOG2_E;
  }

  /** https://tc39.es/ecma262/#sec-math.pi */
  @Builtin(
      owner = Intrinsic.MATH,
      name = "PI",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NONE)
  static double pi() {
    return Math.PI;
  }

  /** https://tc39.es/ecma262/#sec-math.sqrt1_2 */
  @Builtin(
      owner = Intrinsic.MATH,
      name = "SQRT1_2",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NONE)
  static double sqrt12() {
    return Math.sqrt(0.5);
  }

  /** https://tc39.es/ecma262/#sec-math.sqrt2 */
  @Builtin(
      owner = Intrinsic.MATH,
      name = "SQRT2",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NONE)
  static double sqrt2() {
    return Math.sqrt(2);
  }

  /** https://tc39.es/ecma262/#sec-math-%symbol.tostringtag% */
  @Builtin(owner = Intrinsic.MATH, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "Math";
  }
}
