package org.ellipsisjs.builtins.number;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.Undefined;

/**
 * Converts an argument of a built-in node to a number, with code only for the types it has seen.
 */
@GenerateInline
@GenerateCached(false)
public abstract class NumberArgument extends Node {
  abstract Object execute(Node node, Object value);

  public final double toNumber(Node node, Object value) {
    return Numbers.doubleValue(execute(node, value));
  }

  public final int toInt32(Node node, Object value) {
    Object number = execute(node, value);
    return number instanceof Integer whole ? whole : Numbers.toInt32((Double) number);
  }

  /** ToIntegerOrInfinity, saturated to an int. That is enough for a position in a string. */
  public final int toPosition(Node node, Object value) {
    Object number = execute(node, value);
    return number instanceof Integer whole ? whole : (int) (double) (Double) number;
  }

  @Specialization
  static int ofInt(int value) {
    return value;
  }

  @Specialization
  static double ofDouble(double value) {
    return value;
  }

  @Specialization
  static double ofUndefined(Undefined value) {
    return Double.NaN;
  }

  @Fallback
  static double ofAny(Object value) {
    return Conversions.toNumber(value);
  }
}
