package org.ellipsisjs.runtime.value;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.TruffleObject;
import java.math.BigInteger;

/** https://tc39.es/ecma262/#sec-ecmascript-language-types-bigint-type */
public record JsBigInt(BigInteger value) implements TruffleObject {
  @TruffleBoundary
  public static JsBigInt of(long value) {
    return new JsBigInt(BigInteger.valueOf(value));
  }

  @TruffleBoundary
  public boolean isZero() {
    return value.signum() == 0;
  }

  @Override
  @TruffleBoundary
  public String toString() {
    return value.toString();
  }
}
