package org.ellipsisjs.builtins.string;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.Normalizer2;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import java.util.Locale;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.StringAccumulator;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** The methods of String.prototype that depend on Unicode. ASCII text never loads ICU. */
final class StringUnicode {
  private static final int REPLACEMENT_CHARACTER = 0xfffd;

  private StringUnicode() {}

  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "toLowerCase")
  static TruffleString toLowerCase(Object receiver) {
    return lowerCase(ThisString.of(receiver, "toLowerCase"));
  }

  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "toLocaleLowerCase")
  static TruffleString toLocaleLowerCase(Object receiver) {
    return lowerCase(ThisString.of(receiver, "toLocaleLowerCase"));
  }

  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "toUpperCase")
  static TruffleString toUpperCase(Object receiver) {
    return upperCase(ThisString.of(receiver, "toUpperCase"));
  }

  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "toLocaleUpperCase")
  static TruffleString toLocaleUpperCase(Object receiver) {
    return upperCase(ThisString.of(receiver, "toLocaleUpperCase"));
  }

  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "localeCompare", length = 1)
  static int localeCompare(Object receiver, Object other, Object locales, Object options) {
    return Collation.compare(
        ThisString.asJava(receiver, "localeCompare"),
        Conversions.toJavaString(other),
        CollationOptions.of(options));
  }

  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "normalize")
  static TruffleString normalize(Object receiver, Object requestedForm) {
    TruffleString string = ThisString.of(receiver, "normalize");
    String form =
        requestedForm == Undefined.INSTANCE ? "NFC" : Conversions.toJavaString(requestedForm);
    if (!List.of("NFC", "NFD", "NFKC", "NFKD").contains(form)) {
      throw Errors.rangeError("The normalization form should be one of NFC, NFD, NFKC, NFKD.");
    }
    if (skipsIcu(string)) {
      return string;
    }
    Normalizer2 normalizer =
        switch (form) {
          case "NFC" -> Normalizer2.getNFCInstance();
          case "NFD" -> Normalizer2.getNFDInstance();
          case "NFKC" -> Normalizer2.getNFKCInstance();
          default -> Normalizer2.getNFKDInstance();
        };
    // Putting a run of combining marks in order takes quadratic time.
    return Strings.of(checked(normalizer.normalize(new PollingText(Strings.toJava(string)))));
  }

  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "isWellFormed")
  static boolean isWellFormed(Object receiver) {
    return ThisString.of(receiver, "isWellFormed").isValidUncached(Strings.UTF_16);
  }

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
        skipsIcu(string)
            ? text.toLowerCase(Locale.ROOT)
            : checked(UCharacter.toLowerCase(Locale.ROOT, text));
    return changed.equals(text) ? string : Strings.of(changed);
  }

  private static TruffleString upperCase(TruffleString string) {
    String text = Strings.toJava(string);
    String changed =
        skipsIcu(string)
            ? text.toUpperCase(Locale.ROOT)
            : checked(UCharacter.toUpperCase(Locale.ROOT, text));
    return changed.equals(text) ? string : Strings.of(changed);
  }

  private static boolean skipsIcu(TruffleString string) {
    return string.getCodeRangeUncached(Strings.UTF_16) == TruffleString.CodeRange.ASCII
        && Agent.current().shared().fastPaths();
  }

  private static String checked(String text) {
    Strings.checkLength(text.length());
    return text;
  }
}
