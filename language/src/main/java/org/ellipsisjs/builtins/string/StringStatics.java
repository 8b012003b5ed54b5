package org.ellipsisjs.builtins.string;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.StringAccumulator;
import org.ellipsisjs.runtime.value.Strings;

/** The less used functions of the String constructor. */
final class StringStatics {
  private static final TruffleString RAW = Strings.of("raw");

  private StringStatics() {}

  /** https://tc39.es/ecma262/#sec-string.fromcodepoint */
  @Builtin(owner = Intrinsic.STRING, name = "fromCodePoint", length = 1)
  static TruffleString fromCodePoint(Arguments arguments) {
    StringAccumulator out = new StringAccumulator();
    for (int i = 0; i < arguments.count(); i++) {
      double number = Conversions.toNumber(arguments.get(i));
      if ((int) number != number || !Character.isValidCodePoint((int) number)) {
        throw Errors.rangeError("Invalid code point %s", arguments.get(i));
      }
      out.appendCodePoint((int) number);
    }
    return out.build();
  }

  /** https://tc39.es/ecma262/#sec-string.raw */
  @Builtin(owner = Intrinsic.STRING, name = "raw", length = 1)
  static TruffleString raw(Object receiver, Object template, Arguments arguments) {
    JsObject literals = Conversions.toObject(Conversions.toObject(template).get(RAW));
    long count = Operations.lengthOfArrayLike(literals);
    StringAccumulator out = new StringAccumulator();
    for (long i = 0; i < count; i++) {
      if (i > 0 && i < arguments.count()) {
        out.append(Conversions.toString(arguments.get((int) i)));
      }
      out.append(Conversions.toString(literals.get(Keys.of(i))));
      Safepoint.poll(null);
    }
    return out.build();
  }
}
