package org.ellipsisjs.builtins.string;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.InlinedConditionProfile;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.builtins.number.NumberArgument;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** The methods that read one position of a string. */
final class StringCharacters {
  private StringCharacters() {}

  @GenerateCached(false)
  abstract static class Read extends Node {
    @Child TruffleString.ReadCharUTF16Node readUnit = TruffleString.ReadCharUTF16Node.create();

    abstract Object execute(Object receiver, Object position);

    abstract String name();

    abstract Object read(TruffleString string, int index);

    abstract Object outOfRange();

    int indexFor(int position, int length) {
      return position;
    }

    @Specialization
    final Object at(
        Object receiver,
        Object position,
        @Cached ThisString thisString,
        @Cached NumberArgument argument,
        @Cached InlinedConditionProfile inRange) {
      TruffleString string = thisString.execute(this, receiver, name());
      int length = Strings.length(string);
      int index = indexFor(argument.toPosition(this, position), length);
      return inRange.profile(this, index >= 0 && index < length)
          ? read(string, index)
          : outOfRange();
    }
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.charcodeat */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "charCodeAt", length = 1)
  abstract static class CharCodeAt extends Read {
    @Override
    String name() {
      return "charCodeAt";
    }

    @Override
    Object read(TruffleString string, int index) {
      return (int) readUnit.execute(string, index);
    }

    @Override
    Object outOfRange() {
      return Double.NaN;
    }
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.codepointat */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "codePointAt", length = 1)
  abstract static class CodePointAt extends Read {
    @Override
    String name() {
      return "codePointAt";
    }

    @Override
    Object read(TruffleString string, int index) {
      char first = readUnit.execute(string, index);
      if (Character.isHighSurrogate(first) && index + 1 < Strings.length(string)) {
        char second = readUnit.execute(string, index + 1);
        if (Character.isLowSurrogate(second)) {
          return Character.toCodePoint(first, second);
        }
      }
      return (int) first;
    }

    @Override
    Object outOfRange() {
      return Undefined.INSTANCE;
    }
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.charat */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "charAt", length = 1)
  abstract static class CharAt extends Read {
    @Child
    private TruffleString.FromCodePointNode fromUnit = TruffleString.FromCodePointNode.create();

    @Override
    String name() {
      return "charAt";
    }

    @Override
    Object read(TruffleString string, int index) {
      return fromUnit.execute(readUnit.execute(string, index), Strings.UTF_16, true);
    }

    @Override
    Object outOfRange() {
      return Strings.EMPTY;
    }
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.at */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "at", length = 1)
  abstract static class At extends CharAt {
    @Override
    String name() {
      return "at";
    }

    @Override
    int indexFor(int position, int length) {
      return position < 0 ? length + position : position;
    }

    @Override
    Object outOfRange() {
      return Undefined.INSTANCE;
    }
  }
}
