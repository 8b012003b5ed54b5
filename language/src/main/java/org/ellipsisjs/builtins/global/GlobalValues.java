package org.ellipsisjs.builtins.global;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-value-properties-of-the-global-object, and {@code eval}. */
final class GlobalValues {
  private GlobalValues() {}

  /** https://tc39.es/ecma262/#sec-globalthis */
  @Builtin(owner = Intrinsic.GLOBAL, name = "globalThis", kind = Builtin.Kind.VALUE)
  static Object globalThis(Object global) {
    return global;
  }

  /** https://tc39.es/ecma262/#sec-terms-and-definitions-infinity */
  @Builtin(
      owner = Intrinsic.GLOBAL,
      name = "Infinity",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NONE)
  static double infinity() {
    return Double.POSITIVE_INFINITY;
  }

  /** https://tc39.es/ecma262/#sec-terms-and-definitions-nan */
  @Builtin(
      owner = Intrinsic.GLOBAL,
      name = "NaN",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NONE)
  static double notANumber() {
    return Double.NaN;
  }

  /** https://tc39.es/ecma262/#sec-undefined */
  @Builtin(
      owner = Intrinsic.GLOBAL,
      name = "undefined",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NONE)
  static Object undefined() {
    return Undefined.INSTANCE;
  }

  /** https://tc39.es/ecma262/#sec-eval-x; a direct eval never gets here. */
  @Builtin(owner = Intrinsic.EVAL, length = 1)
  static Object eval(Object receiver, Object source) {
    return source instanceof TruffleString text
        ? Agent.current().shared().services().indirectEval(Strings.toJava(text))
        : source;
  }
}
