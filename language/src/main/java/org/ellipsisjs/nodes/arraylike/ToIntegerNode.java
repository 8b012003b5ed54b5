package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-tointegerorinfinity, saturating at the ends of a long. */
public abstract class ToIntegerNode extends JsNode {
  public abstract long execute(Object value);

  /** https://tc39.es/ecma262/#sec-tolength */
  public final long toLength(Object value) {
    return Math.max(0, Math.min(execute(value), Numbers.MAX_SAFE_INTEGER));
  }

  @Specialization
  static long ofInt(int value) {
    return value;
  }

  @Specialization
  static long ofDouble(double value) {
    return (long) value;
  }

  @Specialization
  static long ofUndefined(Undefined value) {
    return 0;
  }

  @Fallback
  static long ofAny(Object value) {
    return (long) Conversions.toNumber(value);
  }
}
