package org.ellipsisjs.builtins.string;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Shared;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.builtins.number.NumberArgument;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Strings;

/** https://tc39.es/ecma262/#sec-string.fromcharcode */
@Builtin(owner = Intrinsic.STRING, name = "fromCharCode", length = 1)
abstract class StringFromCharCode extends Node {
  abstract TruffleString execute(Arguments arguments);

  @Specialization(guards = "arguments.count() == 1")
  final TruffleString one(
      Arguments arguments,
      @Shared @Cached NumberArgument unit,
      @Cached TruffleString.FromCodePointNode fromCodePoint) {
    return fromCodePoint.execute((char) unit.toInt32(this, arguments.get(0)), Strings.UTF_16, true);
  }

  @Specialization(guards = "arguments.count() != 1")
  final TruffleString many(
      Arguments arguments,
      @Shared @Cached NumberArgument unit,
      @Cached TruffleString.FromCharArrayUTF16Node fromChars) {
    char[] units = new char[arguments.count()];
    for (int i = 0; i < units.length; i++) {
      units[i] = (char) unit.toInt32(this, arguments.get(i));
    }
    return fromChars.execute(units);
  }
}
