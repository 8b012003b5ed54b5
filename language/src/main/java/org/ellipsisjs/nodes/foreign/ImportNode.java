package org.ellipsisjs.nodes.foreign;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.runtime.value.Strings;

/** The JavaScript value for what an interop message gave. */
@ImportStatic(ForeignValues.class)
public abstract class ImportNode extends Node {
  final boolean keepsLongs = SharedState.get(null).isExact();

  public abstract Object execute(Object value);

  @Specialization
  static Object ofInt(int value) {
    return value;
  }

  @Specialization
  static Object ofDouble(double value) {
    return value;
  }

  @Specialization
  static Object ofBoolean(boolean value) {
    return value;
  }

  @Specialization
  static Object ofByte(byte value) {
    return (int) value;
  }

  @Specialization(guards = {"!keepsLongs", "isInt(value)"})
  static Object ofSmallLong(long value) {
    return (int) value;
  }

  @Specialization(guards = {"!keepsLongs", "!isInt(value)", "isSafe(value)"})
  static Object ofSafeLong(long value) {
    return (double) value;
  }

  @Specialization
  static Object ofString(String value, @Cached TruffleString.FromJavaStringNode convert) {
    return convert.execute(value, Strings.UTF_16);
  }

  @Fallback
  static Object ofAny(Object value) {
    return ForeignValues.importValue(value);
  }

  static boolean isInt(long value) {
    return value == (int) value;
  }
}
