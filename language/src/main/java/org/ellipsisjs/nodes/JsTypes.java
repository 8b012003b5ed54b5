package org.ellipsisjs.nodes;

import com.oracle.truffle.api.dsl.ImplicitCast;
import com.oracle.truffle.api.dsl.TypeSystem;

/** The unboxed types that nodes pass. Any int is also a double; a long is only a partial sum. */
@TypeSystem({boolean.class, int.class, long.class, double.class})
public class JsTypes {
  protected JsTypes() {}

  @ImplicitCast
  public static double intToDouble(int value) {
    return value;
  }
}
