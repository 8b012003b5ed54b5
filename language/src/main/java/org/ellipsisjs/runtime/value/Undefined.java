package org.ellipsisjs.runtime.value;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.jspecify.annotations.Nullable;

/** The value {@code undefined}. */
@ExportLibrary(InteropLibrary.class)
public final class Undefined implements TruffleObject {
  public static final Undefined INSTANCE = new Undefined();

  private Undefined() {}

  public static Object ifAbsent(@Nullable Object value) {
    return value == null ? INSTANCE : value;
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
    return "undefined";
  }
}
