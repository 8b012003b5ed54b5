package org.ellipsisjs.builtins.regexp;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.regexp.JsRegExp;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-regexp-string-iterator-objects */
final class RegExpStringIterator extends JsObject {
  private final JsObject matcher;
  private final TruffleString string;
  private final String flags;
  private boolean done;

  private RegExpStringIterator(JsObject matcher, TruffleString string, String flags) {
    super(Realm.current().intrinsic(Intrinsic.REGEXP_STRING_ITERATOR_PROTOTYPE));
    this.matcher = matcher;
    this.string = string;
    this.flags = flags;
  }

  /** https://tc39.es/ecma262/#sec-regexp-prototype-%symbol.matchall% */
  @Builtin(owner = Intrinsic.REGEXP_PROTOTYPE, name = "@@matchAll", length = 1)
  static Object matchAll(Object receiver, Object value) {
    JsObject regExp = RegExpExecution.requireObject(receiver, "@@matchAll");
    TruffleString string = Conversions.toString(value);
    JsRegExp untouched = UntouchedRegExp.orNull(Realm.current(), regExp);
    String flags;
    JsObject matcher;
    if (untouched != null) {
      flags = Strings.toJava(untouched.flags());
      matcher = untouched.copy();
    } else {
      JsObject species = Constructors.speciesConstructor(regExp, Intrinsic.REGEXP);
      flags = RegExpExecution.readFlags(regExp);
      matcher = Calls.construct(species, species, regExp, Strings.of(flags));
    }
    matcher.setOrThrow(
        JsRegExp.LAST_INDEX, Numbers.of(Conversions.toLength(regExp.get(JsRegExp.LAST_INDEX))));
    return new RegExpStringIterator(matcher, string, flags);
  }

  /** https://tc39.es/ecma262/#sec-%regexpstringiteratorprototype%.next */
  @Builtin(owner = Intrinsic.REGEXP_STRING_ITERATOR_PROTOTYPE, name = "next")
  static Object next(Object receiver) {
    if (!(receiver instanceof RegExpStringIterator iterator)) {
      throw Errors.typeError(
          "%RegExpStringIterator%.prototype.next method called on incompatible receiver %s",
          receiver);
    }
    JsObject result = iterator.step();
    return IteratorRecord.createResult(Undefined.ifAbsent(result), result == null);
  }

  /** https://tc39.es/ecma262/#sec-%regexpstringiteratorprototype%-%symbol.tostringtag% */
  @Builtin(
      owner = Intrinsic.REGEXP_STRING_ITERATOR_PROTOTYPE,
      name = "@@toStringTag",
      kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "RegExp String Iterator";
  }

  private @Nullable JsObject step() {
    JsObject result = done ? null : RegExpExecution.regExpExec(matcher, string);
    if (result == null || !flags.contains("g")) {
      done = true;
    } else {
      RegExpExecution.passMatch(matcher, result, string, RegExpExecution.isFullUnicode(flags));
    }
    return result;
  }
}
