package org.ellipsisjs.runtime.value;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import org.ellipsisjs.runtime.number.NumberText;
import org.ellipsisjs.runtime.number.Numbers;

/**
 * A number that a script has given a Java class, as {@code Long.valueOf(5)} does. It is a primitive
 * Number to JavaScript. Only general paths know it, so that no store unboxes it and loses the
 * class.
 */
@ExportLibrary(value = InteropLibrary.class, delegateTo = "box")
public final class JavaNumber implements TruffleObject {
  final Object box;
  private final Object plain;

  private JavaNumber(Object box, Object plain) {
    this.box = box;
    this.plain = plain;
  }

  /** The number alone, if that would reach Java as the same box. A Long must be a safe integer. */
  @TruffleBoundary
  public static Object of(Number box) {
    Object plain = Numbers.of(box.doubleValue());
    return plain.getClass() == box.getClass() ? plain : new JavaNumber(box, plain);
  }

  /** An Integer or a Double for one of these, and any other value as it is. */
  public static Object plain(Object value) {
    return value instanceof JavaNumber number ? number.plain : value;
  }

  /** Whether the value is a Number of any representation. */
  public static boolean isAnyNumber(Object value) {
    return Numbers.isNumber(value) || value instanceof JavaNumber;
  }

  public Object box() {
    return box;
  }

  @Override
  @TruffleBoundary
  public String toString() {
    return NumberText.toString(Numbers.doubleValue(plain));
  }
}
