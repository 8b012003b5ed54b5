package org.ellipsisjs.builtins.string;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.ConditionProfile;
import com.oracle.truffle.api.profiles.InlinedConditionProfile;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.builtins.number.NumberArgument;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.regexp.JsRegExp;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** The methods that look for one string in another, from or at a position. */
final class StringSearches {
  private StringSearches() {}

  @GenerateCached(false)
  abstract static class Search extends Node {
    abstract Object execute(Object receiver, Object searched, Object position);

    abstract String name();

    /** The position is within the string, or at its end. */
    abstract Object find(TruffleString string, TruffleString part, int position);

    boolean rejectsRegExp() {
      return true;
    }

    /** Whether this argument, or its conversion, stands for the end of the string. */
    boolean meansEnd(Object argument, double number) {
      return false;
    }

    @Specialization
    final Object search(
        Object receiver,
        Object searched,
        Object position,
        @Cached ThisString thisString,
        @Cached InlinedConditionProfile isString,
        @Cached NumberArgument argument) {
      TruffleString string = thisString.execute(this, receiver, name());
      TruffleString part =
          isString.profile(this, searched instanceof TruffleString)
              ? (TruffleString) searched
              : convert(searched);
      double number = argument.toNumber(this, position);
      int length = Strings.length(string);
      return find(
          string,
          part,
          meansEnd(position, number) ? length : StringParts.clamp((int) number, length));
    }

    @TruffleBoundary
    private TruffleString convert(Object searched) {
      if (rejectsRegExp() && JsRegExp.isRegExp(searched)) {
        throw Errors.typeError(
            "First argument to String.prototype.%s must not be a regular expression", name());
      }
      return Conversions.toString(searched);
    }
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.indexof */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "indexOf", length = 1)
  abstract static class IndexOf extends Search {
    private static final int LEAST_NEAR = 32;

    /** About so many units are copied in the time that one is searched in place. */
    private static final int COPY_SPEED = 64;

    @Child
    private TruffleString.ByteIndexOfStringNode search =
        TruffleString.ByteIndexOfStringNode.create();

    private final ConditionProfile longPart = ConditionProfile.create();

    @Override
    String name() {
      return "indexOf";
    }

    @Override
    boolean rejectsRegExp() {
      return false;
    }

    @Override
    Object find(TruffleString string, TruffleString part, int position) {
      return indexOf(string, part, position);
    }

    /** https://tc39.es/ecma262/#sec-stringindexof */
    final int indexOf(TruffleString string, TruffleString part, int from) {
      if (part.isEmpty()) {
        return from;
      }
      if (longPart.profile(LongSearch.isNeededFor(part))) {
        return LongSearch.indexOf(Strings.toJava(string), Strings.toJava(part), from);
      }
      int length = Strings.length(string);
      int near = LEAST_NEAR + length / COPY_SPEED;
      if (CompilerDirectives.inInterpreter() && length - from > 2 * near) {
        // Without Graal only the JDK's search uses vector instructions, but it may need a copy.
        int at = searchUpTo(from + near, string, part, from);
        return at >= 0
            ? at
            : LongSearch.indexOf(Strings.toJava(string), Strings.toJava(part), from);
      }
      return from == length ? -1 : searchUpTo(length, string, part, from);
    }

    private int searchUpTo(int end, TruffleString string, TruffleString part, int from) {
      return Math.max(search.execute(string, part, from << 1, end << 1, Strings.UTF_16) >> 1, -1);
    }
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.includes */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "includes", length = 1)
  abstract static class Includes extends IndexOf {
    @Override
    String name() {
      return "includes";
    }

    @Override
    boolean rejectsRegExp() {
      return true;
    }

    @Override
    Object find(TruffleString string, TruffleString part, int position) {
      return indexOf(string, part, position) >= 0;
    }
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.lastindexof */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "lastIndexOf", length = 1)
  abstract static class LastIndexOf extends Search {
    @Child
    private TruffleString.LastByteIndexOfStringNode search =
        TruffleString.LastByteIndexOfStringNode.create();

    private final ConditionProfile longPart = ConditionProfile.create();

    @Override
    String name() {
      return "lastIndexOf";
    }

    @Override
    boolean rejectsRegExp() {
      return false;
    }

    @Override
    boolean meansEnd(Object argument, double number) {
      return Double.isNaN(number);
    }

    @Override
    Object find(TruffleString string, TruffleString part, int position) {
      if (part.isEmpty()) {
        return position;
      }
      if (longPart.profile(LongSearch.isNeededFor(part))) {
        return LongSearch.lastIndexOf(Strings.toJava(string), Strings.toJava(part), position);
      }
      int end = Math.min(position + Strings.length(part), Strings.length(string));
      return end == 0
          ? -1
          : Math.max(search.execute(string, part, end << 1, 0, Strings.UTF_16) >> 1, -1);
    }
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.startswith */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "startsWith", length = 1)
  abstract static class StartsWith extends Search {
    @Child
    private TruffleString.RegionEqualByteIndexNode regionEqual =
        TruffleString.RegionEqualByteIndexNode.create();

    @Override
    String name() {
      return "startsWith";
    }

    @Override
    Object find(TruffleString string, TruffleString part, int position) {
      return occursAt(string, part, position);
    }

    final boolean occursAt(TruffleString string, TruffleString part, int start) {
      int count = Strings.length(part);
      return start >= 0
          && start + count <= Strings.length(string)
          && regionEqual.execute(string, start << 1, part, 0, count << 1, Strings.UTF_16);
    }
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.endswith */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "endsWith", length = 1)
  abstract static class EndsWith extends StartsWith {
    @Override
    String name() {
      return "endsWith";
    }

    @Override
    boolean meansEnd(Object argument, double number) {
      return argument == Undefined.INSTANCE;
    }

    @Override
    Object find(TruffleString string, TruffleString part, int position) {
      return occursAt(string, part, position - Strings.length(part));
    }
  }
}
