package org.ellipsisjs.builtins.string;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.StringObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** The methods of String.prototype that unwrap, join, pad and trim. */
final class StringPrototype {
  private StringPrototype() {}

  /** https://tc39.es/ecma262/#sec-string.prototype.tostring */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "toString")
  static TruffleString toString(Object receiver) {
    return thisStringValue(receiver, "toString");
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.valueof */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "valueOf")
  static TruffleString valueOf(Object receiver) {
    return thisStringValue(receiver, "valueOf");
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.concat */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "concat", length = 1)
  static TruffleString concat(Object receiver, Arguments arguments) {
    TruffleString result = ThisString.of(receiver, "concat");
    for (int i = 0; i < arguments.count(); i++) {
      result = Strings.concat(result, Conversions.toString(arguments.get(i)));
    }
    return result;
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.repeat */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "repeat", length = 1)
  static TruffleString repeat(Object receiver, Object count) {
    TruffleString string = ThisString.of(receiver, "repeat");
    double times = Conversions.toIntegerOrInfinity(count);
    if (times < 0 || Double.isInfinite(times)) {
      throw Errors.rangeError("Invalid count value: %s", count);
    }
    Strings.checkLength((long) (times * Strings.length(string)));
    return string.isEmpty() ? string : string.repeatUncached((int) times, Strings.UTF_16);
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.padstart */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "padStart", length = 1)
  static TruffleString padStart(Object receiver, Object length, Object filler) {
    TruffleString string = ThisString.of(receiver, "padStart");
    return Strings.concat(padding(string, length, filler), string);
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.padend */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "padEnd", length = 1)
  static TruffleString padEnd(Object receiver, Object length, Object filler) {
    TruffleString string = ThisString.of(receiver, "padEnd");
    return Strings.concat(string, padding(string, length, filler));
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.trim */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "trim")
  static TruffleString trim(Object receiver) {
    TruffleString string = ThisString.of(receiver, "trim");
    return withoutTrailingSpace(string, firstNonSpace(string));
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.trimstart */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "trimStart")
  static TruffleString trimStart(Object receiver) {
    TruffleString string = ThisString.of(receiver, "trimLeft");
    return Strings.substring(string, firstNonSpace(string), Strings.length(string));
  }

  /** https://tc39.es/ecma262/#String.prototype.trimleft */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "trimLeft", kind = Builtin.Kind.VALUE)
  static Object trimLeft(Object prototype) {
    return Operations.getV(prototype, Keys.of("trimStart"));
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.trimend */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "trimEnd")
  static TruffleString trimEnd(Object receiver) {
    return withoutTrailingSpace(ThisString.of(receiver, "trimRight"), 0);
  }

  /** https://tc39.es/ecma262/#String.prototype.trimright */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "trimRight", kind = Builtin.Kind.VALUE)
  static Object trimRight(Object prototype) {
    return Operations.getV(prototype, Keys.of("trimEnd"));
  }

  private static TruffleString padding(TruffleString string, Object length, Object filler) {
    long wanted = Conversions.toLength(length);
    if (wanted <= Strings.length(string)) {
      return Strings.EMPTY;
    }
    String fill = filler == Undefined.INSTANCE ? " " : Conversions.toJavaString(filler);
    if (fill.isEmpty()) {
      return Strings.EMPTY;
    }
    Strings.checkLength(wanted);
    int missing = (int) wanted - Strings.length(string);
    return Strings.of(
        fill.repeat(missing / fill.length()).concat(fill.substring(0, missing % fill.length())));
  }

  private static int firstNonSpace(TruffleString string) {
    int length = Strings.length(string);
    int start = 0;
    while (start < length && Strings.isWhiteSpace(Strings.charAt(string, start))) {
      start++;
    }
    return start;
  }

  private static TruffleString withoutTrailingSpace(TruffleString string, int start) {
    int end = Strings.length(string);
    while (end > start && Strings.isWhiteSpace(Strings.charAt(string, end - 1))) {
      end--;
    }
    return end - start == Strings.length(string) ? string : Strings.substring(string, start, end);
  }

  /** https://tc39.es/ecma262/#sec-thisstringvalue */
  private static TruffleString thisStringValue(Object receiver, String method) {
    if ((receiver instanceof StringObject wrapper ? wrapper.string() : receiver)
        instanceof TruffleString string) {
      return string;
    }
    throw Errors.typeError("String.prototype.%s requires that 'this' be a String", method);
  }
}
