package org.ellipsisjs.nodes.operator;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.runtime.object.HtmlDda;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.Null;

/** https://tc39.es/ecma262/#sec-toboolean */
@ImportStatic(Null.class)
public abstract class ToBooleanNode extends JsNode {
  public abstract boolean execute(Object value);

  @Specialization
  static boolean ofBoolean(boolean value) {
    return value;
  }

  @Specialization
  static boolean ofInt(int value) {
    return value != 0;
  }

  @Specialization
  static boolean ofDouble(double value) {
    return value < 0 || value > 0;
  }

  @Specialization(guards = "isNullish(value)")
  static boolean ofNullish(Object value) {
    return false;
  }

  @Specialization
  static boolean ofObject(JsObject value) {
    return !HtmlDda.is(value);
  }

  @Specialization
  static boolean ofString(TruffleString value) {
    return !value.isEmpty();
  }

  @Fallback
  static boolean ofAny(Object value) {
    return Conversions.toBoolean(value);
  }
}
