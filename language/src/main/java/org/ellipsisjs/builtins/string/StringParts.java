package org.ellipsisjs.builtins.string;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.InlinedConditionProfile;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.builtins.number.NumberArgument;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.LongParts;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** The methods that cut a part out of a string. They differ in how they read two numbers. */
final class StringParts {
  private StringParts() {}

  @GenerateCached(false)
  abstract static class Cut extends Node {
    abstract TruffleString execute(Object receiver, Object first, Object second);

    abstract String name();

    abstract int start(int first, int second, int length);

    abstract int end(int first, int second, int length);

    @Specialization
    final TruffleString cut(
        Object receiver,
        Object first,
        Object second,
        @Cached ThisString thisString,
        @Cached NumberArgument firstArgument,
        @Cached NumberArgument secondArgument,
        @Cached InlinedConditionProfile toTheEnd,
        @Cached InlinedConditionProfile longPart,
        @Cached TruffleString.GetCodeRangeImpreciseNode range,
        @Cached TruffleString.SubstringByteIndexNode substring) {
      TruffleString string = thisString.execute(this, receiver, name());
      int length = Strings.length(string);
      int one = firstArgument.toPosition(this, first);
      int other =
          toTheEnd.profile(this, second == Undefined.INSTANCE)
              ? length
              : secondArgument.toPosition(this, second);
      int start = start(one, other, length);
      int count = Math.max(end(one, other, length) - start, 0);
      // Where a scan cannot be avoided, only compiled code has vector instructions for it.
      if (longPart.profile(this, count >= LongParts.LEAST_LENGTH)
          && (CompilerDirectives.inInterpreter()
              || range.execute(string, Strings.UTF_16) == TruffleString.CodeRange.LATIN_1)) {
        return Strings.substring(string, start, start + count);
      }
      return substring.execute(string, start << 1, count << 1, Strings.UTF_16, true);
    }
  }

  static int clamp(int position, int length) {
    return Math.min(Math.max(position, 0), length);
  }

  private static int relative(int position, int length) {
    return clamp(position < 0 ? length + position : position, length);
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.slice */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "slice", length = 2)
  abstract static class Slice extends Cut {
    @Override
    String name() {
      return "slice";
    }

    @Override
    int start(int first, int second, int length) {
      return relative(first, length);
    }

    @Override
    int end(int first, int second, int length) {
      return relative(second, length);
    }
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.substring */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "substring", length = 2)
  abstract static class Substring extends Cut {
    @Override
    String name() {
      return "substring";
    }

    @Override
    int start(int first, int second, int length) {
      return clamp(Math.min(first, second), length);
    }

    @Override
    int end(int first, int second, int length) {
      return clamp(Math.max(first, second), length);
    }
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.substr */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "substr", length = 2)
  abstract static class Substr extends Cut {
    @Override
    String name() {
      return "substr";
    }

    @Override
    int start(int first, int second, int length) {
      return relative(first, length);
    }

    @Override
    int end(int first, int second, int length) {
      return Math.min(relative(first, length) + clamp(second, length), length);
    }
  }
}
