package org.ellipsisjs.builtins.string;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Shared;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.builtins.number.NumberArgument;
import org.ellipsisjs.nodes.variadic.SliceBuiltin;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-string.fromcharcode */
@Builtin(owner = Intrinsic.STRING, name = "fromCharCode", length = 1)
abstract class StringFromCharCode extends Node implements SliceBuiltin {
  @Child
  private TruffleString.FromCharArrayUTF16Node fromChars =
      TruffleString.FromCharArrayUTF16Node.create();

  @Override
  public final @Nullable Object callWithSlice(Object receiver, Slice arguments) {
    if (!(arguments.store() instanceof int[] codes)) {
      return null;
    }
    char[] units = new char[arguments.count()];
    for (int i = 0; i < units.length; i++) {
      units[i] = (char) codes[arguments.offset() + i];
    }
    return fromChars.execute(units);
  }

  abstract TruffleString execute(Arguments arguments);

  @Specialization(guards = "arguments.count() == 1")
  final TruffleString one(
      Arguments arguments,
      @Shared @Cached NumberArgument unit,
      @Cached TruffleString.FromCodePointNode fromCodePoint) {
    return fromCodePoint.execute((char) unit.toInt32(this, arguments.get(0)), Strings.UTF_16, true);
  }

  @Specialization(guards = "arguments.count() != 1")
  final TruffleString many(Arguments arguments, @Shared @Cached NumberArgument unit) {
    char[] units = new char[arguments.count()];
    for (int i = 0; i < units.length; i++) {
      units[i] = (char) unit.toInt32(this, arguments.get(i));
    }
    return fromChars.execute(units);
  }
}
