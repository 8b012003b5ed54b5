package org.ellipsisjs.runtime.value;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.DynamicDispatchLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.math.BigInteger;
import org.ellipsisjs.runtime.export.BigIntExports;
import org.ellipsisjs.runtime.number.LargeIntegers;

/** https://tc39.es/ecma262/#sec-ecmascript-language-types-bigint-type */
@ExportLibrary(DynamicDispatchLibrary.class)
public record JsBigInt(BigInteger value) implements TruffleObject {
  @TruffleBoundary
  public static JsBigInt of(long value) {
    return new JsBigInt(BigInteger.valueOf(value));
  }

  @TruffleBoundary
  public boolean isZero() {
    return value.signum() == 0;
  }

  @ExportMessage
  Class<?> dispatch() {
    return BigIntExports.class;
  }

  @Override
  @TruffleBoundary
  public String toString() {
    return LargeIntegers.toString(value, 10);
  }
}
