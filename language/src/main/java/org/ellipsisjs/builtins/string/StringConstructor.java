package org.ellipsisjs.builtins.string;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.object.StringObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-string-constructor-string-value */
@Builtin(owner = Intrinsic.STRING, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
abstract class StringConstructor extends Node {
  abstract Object execute(Object newTarget, Object value, Arguments arguments);

  @Specialization
  static TruffleString ofString(Undefined newTarget, TruffleString value, Arguments arguments) {
    return value;
  }

  @Specialization
  static TruffleString ofInt(
      Undefined newTarget,
      int value,
      Arguments arguments,
      @Cached TruffleString.FromLongNode fromLong) {
    return fromLong.execute(value, Strings.UTF_16, true);
  }

  @Fallback
  static Object ofAny(Object newTarget, Object value, Arguments arguments) {
    return construct(newTarget, arguments.count() == 0 ? Strings.EMPTY : value);
  }

  @TruffleBoundary
  private static Object construct(Object newTarget, Object value) {
    if (newTarget == Undefined.INSTANCE) {
      return value instanceof Symbol symbol
          ? Strings.of(symbol.toString())
          : Conversions.toString(value);
    }
    TruffleString string = Conversions.toString(value);
    return new StringObject(
        Constructors.getPrototypeFromConstructor(newTarget, Intrinsic.STRING_PROTOTYPE), string);
  }
}
