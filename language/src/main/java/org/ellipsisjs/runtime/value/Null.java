package org.ellipsisjs.runtime.value;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.jspecify.annotations.Nullable;

/** The value {@code null}. */
@ExportLibrary(InteropLibrary.class)
public final class Null implements TruffleObject {
  public static final Null INSTANCE = new Null();

  private Null() {}

  public static Object ifAbsent(@Nullable Object value) {
    return value == null ? INSTANCE : value;
  }

  public static boolean isNullish(Object value) {
    return value == Undefined.INSTANCE || value == INSTANCE;
  }

  @ExportMessage
  boolean isNull() {
    return true;
  }

  @ExportMessage
  String toDisplayString(boolean allowSideEffects) {
    return toString();
  }

  @Override
  public String toString() {
    return "null";
  }
}
