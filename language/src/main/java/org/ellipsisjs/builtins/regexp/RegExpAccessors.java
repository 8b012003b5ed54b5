package org.ellipsisjs.builtins.regexp;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.regexp.JsRegExp;
import org.ellipsisjs.runtime.regexp.RegExpFlag;
import org.ellipsisjs.runtime.value.StringAccumulator;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** The accessors of RegExp.prototype. */
final class RegExpAccessors {
  private RegExpAccessors() {}

  /** https://tc39.es/ecma262/#sec-get-regexp.prototype.flags */
  @Builtin(owner = Intrinsic.REGEXP_PROTOTYPE, name = "flags", kind = Builtin.Kind.GETTER)
  static Object flags(Object receiver) {
    if (!(receiver instanceof JsObject object)) {
      throw Errors.typeError("RegExp.prototype.flags getter called on non-object %s", receiver);
    }
    JsRegExp untouched = UntouchedRegExp.orNull(Realm.current(), object);
    if (untouched != null) {
      return untouched.flags();
    }
    StringAccumulator letters = new StringAccumulator();
    for (RegExpFlag flag : RegExpFlag.values()) {
      if (Conversions.toBoolean(object.get(Strings.of(flag.property())))) {
        letters.append(flag.letter());
      }
    }
    return letters.build();
  }

  /** https://tc39.es/ecma262/#sec-get-regexp.prototype.source */
  @Builtin(owner = Intrinsic.REGEXP_PROTOTYPE, name = "source", kind = Builtin.Kind.GETTER)
  static Object source(Object receiver) {
    if (receiver instanceof JsRegExp regExp) {
      return regExp.source();
    }
    requirePrototype(receiver, "source");
    return Strings.of("(?:)");
  }

  /** https://tc39.es/ecma262/#sec-get-regexp.prototype.dotAll */
  @Builtin(owner = Intrinsic.REGEXP_PROTOTYPE, name = "dotAll", kind = Builtin.Kind.GETTER)
  static Object dotAll(Object receiver) {
    return regExpHasFlag(receiver, RegExpFlag.DOT_ALL);
  }

  /** https://tc39.es/ecma262/#sec-get-regexp.prototype.global */
  @Builtin(owner = Intrinsic.REGEXP_PROTOTYPE, name = "global", kind = Builtin.Kind.GETTER)
  static Object global(Object receiver) {
    return regExpHasFlag(receiver, RegExpFlag.GLOBAL);
  }

  /** https://tc39.es/ecma262/#sec-get-regexp.prototype.hasIndices */
  @Builtin(owner = Intrinsic.REGEXP_PROTOTYPE, name = "hasIndices", kind = Builtin.Kind.GETTER)
  static Object hasIndices(Object receiver) {
    return regExpHasFlag(receiver, RegExpFlag.HAS_INDICES);
  }

  /** https://tc39.es/ecma262/#sec-get-regexp.prototype.ignorecase */
  @Builtin(owner = Intrinsic.REGEXP_PROTOTYPE, name = "ignoreCase", kind = Builtin.Kind.GETTER)
  static Object ignoreCase(Object receiver) {
    return regExpHasFlag(receiver, RegExpFlag.IGNORE_CASE);
  }

  /** https://tc39.es/ecma262/#sec-get-regexp.prototype.multiline */
  @Builtin(owner = Intrinsic.REGEXP_PROTOTYPE, name = "multiline", kind = Builtin.Kind.GETTER)
  static Object multiline(Object receiver) {
    return regExpHasFlag(receiver, RegExpFlag.MULTILINE);
  }

  /** https://tc39.es/ecma262/#sec-get-regexp.prototype.sticky */
  @Builtin(owner = Intrinsic.REGEXP_PROTOTYPE, name = "sticky", kind = Builtin.Kind.GETTER)
  static Object sticky(Object receiver) {
    return regExpHasFlag(receiver, RegExpFlag.STICKY);
  }

  /** https://tc39.es/ecma262/#sec-get-regexp.prototype.unicode */
  @Builtin(owner = Intrinsic.REGEXP_PROTOTYPE, name = "unicode", kind = Builtin.Kind.GETTER)
  static Object unicode(Object receiver) {
    return regExpHasFlag(receiver, RegExpFlag.UNICODE);
  }

  /** https://tc39.es/ecma262/#sec-get-regexp.prototype.unicodesets */
  @Builtin(owner = Intrinsic.REGEXP_PROTOTYPE, name = "unicodeSets", kind = Builtin.Kind.GETTER)
  static Object unicodeSets(Object receiver) {
    return regExpHasFlag(receiver, RegExpFlag.UNICODE_SETS);
  }

  /** https://tc39.es/ecma262/#sec-regexphasflag */
  private static Object regExpHasFlag(Object receiver, RegExpFlag flag) {
    if (receiver instanceof JsRegExp regExp) {
      return regExp.has(flag);
    }
    requirePrototype(receiver, flag.property());
    return Undefined.INSTANCE;
  }

  private static void requirePrototype(Object receiver, String getter) {
    if (receiver != Realm.current().intrinsic(Intrinsic.REGEXP_PROTOTYPE)) {
      throw Errors.typeError("RegExp.prototype.%s getter called on non-RegExp object", getter);
    }
  }
}
