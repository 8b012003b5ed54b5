package org.ellipsisjs.builtins.string;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import java.util.Locale;
import org.ellipsisjs.builtins.global.UsEnglish;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.StringAccumulator;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.unicode.CaseConversion;
import org.ellipsisjs.unicode.NormalForm;

/** The methods of String.prototype that depend on Unicode. ASCII text never loads its tables. */
final class StringUnicode {
  private static final int REPLACEMENT_CHARACTER = 0xfffd;

  private StringUnicode() {}

  /** https://tc39.es/ecma262/#sec-string.prototype.tolowercase */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "toLowerCase")
  static TruffleString toLowerCase(Object receiver) {
    return lowerCase(ThisString.of(receiver, "toLowerCase"));
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.tolocalelowercase */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "toLocaleLowerCase")
  static TruffleString toLocaleLowerCase(Object receiver, Object locales) {
    TruffleString string = ThisString.of(receiver, "toLocaleLowerCase");
    UsEnglish.require("toLocaleLowerCase", locales, Undefined.INSTANCE);
    return lowerCase(string);
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.touppercase */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "toUpperCase")
  static TruffleString toUpperCase(Object receiver) {
    return upperCase(ThisString.of(receiver, "toUpperCase"));
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.tolocaleuppercase */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "toLocaleUpperCase")
  static TruffleString toLocaleUpperCase(Object receiver, Object locales) {
    TruffleString string = ThisString.of(receiver, "toLocaleUpperCase");
    UsEnglish.require("toLocaleUpperCase", locales, Undefined.INSTANCE);
    return upperCase(string);
  }

  /**
   * The extension for Intl replaces this.
   * https://tc39.es/ecma262/#sec-string.prototype.localecompare
   */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "localeCompare", length = 1)
  static int localeCompare(Object receiver, Object other, Object locales, Object options) {
    String left = ThisString.asJava(receiver, "localeCompare");
    String right = Conversions.toJavaString(other);
    UsEnglish.require("localeCompare", locales, options);
    if (AsciiCollation.covers(left) && AsciiCollation.covers(right)) {
      return AsciiCollation.compare(left, right);
    }
    Runnable poll = () -> Safepoint.poll(null);
    if (NormalForm.NFD.normalize(left, poll).equals(NormalForm.NFD.normalize(right, poll))) {
      return 0;
    }
    throw UsEnglish.missing("localeCompare of text beyond ASCII");
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.normalize */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "normalize")
  static TruffleString normalize(Object receiver, Object requestedForm) {
    TruffleString string = ThisString.of(receiver, "normalize");
    String form =
        requestedForm == Undefined.INSTANCE ? "NFC" : Conversions.toJavaString(requestedForm);
    if (!List.of("NFC", "NFD", "NFKC", "NFKD").contains(form)) {
      throw Errors.rangeError("The normalization form should be one of NFC, NFD, NFKC, NFKD.");
    }
    if (skipsTables(string)) {
      return string;
    }
    String text = Strings.toJava(string);
    return Strings.of(
        checked(NormalForm.valueOf(form).normalize(text, () -> Safepoint.poll(null))));
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.iswellformed */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "isWellFormed")
  static boolean isWellFormed(Object receiver) {
    return ThisString.of(receiver, "isWellFormed").isValidUncached(Strings.UTF_16);
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.towellformed */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "toWellFormed")
  static TruffleString toWellFormed(Object receiver) {
    String text = ThisString.asJava(receiver, "toWellFormed");
    StringAccumulator out = new StringAccumulator();
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      out.appendCodePoint(Strings.isSurrogate(c) ? REPLACEMENT_CHARACTER : c);
      at += Character.charCount(c);
    }
    return out.build();
  }

  private static TruffleString lowerCase(TruffleString string) {
    String text = Strings.toJava(string);
    String changed =
        skipsTables(string)
            ? text.toLowerCase(Locale.ROOT)
            : checked(CaseConversion.toLowerCase(text));
    return changed.equals(text) ? string : Strings.of(changed);
  }

  private static TruffleString upperCase(TruffleString string) {
    String text = Strings.toJava(string);
    String changed =
        skipsTables(string)
            ? text.toUpperCase(Locale.ROOT)
            : checked(CaseConversion.toUpperCase(text));
    return changed.equals(text) ? string : Strings.of(changed);
  }

  private static boolean skipsTables(TruffleString string) {
    return string.getCodeRangeUncached(Strings.UTF_16) == TruffleString.CodeRange.ASCII
        && Agent.current().shared().fastPaths();
  }

  private static String checked(String text) {
    Strings.checkLength(text.length());
    return text;
  }
}
