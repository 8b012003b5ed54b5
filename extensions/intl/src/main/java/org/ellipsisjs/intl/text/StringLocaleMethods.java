package org.ellipsisjs.intl.text;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.util.ULocale;
import java.util.List;
import org.ellipsisjs.builtins.string.AsciiCollation;
import org.ellipsisjs.builtins.string.ThisString;
import org.ellipsisjs.intl.locale.PlainCalls;
import org.ellipsisjs.intl.locale.RequestedLocale;
import org.ellipsisjs.intl.locale.Subtags;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.unicode.CaseConversion;
import org.jspecify.annotations.Nullable;

/** The methods of String.prototype that depend on a locale. */
final class StringLocaleMethods {
  private static final PlainCalls<Collation> COLLATIONS =
      new PlainCalls<>(
          (locales, options) -> Collation.read(locales, options, "String.prototype.localeCompare"));

  /** The languages whose case differs from Unicode's default. */
  private static final List<String> OWN_CASE = List.of("az", "el", "lt", "tr");

  private StringLocaleMethods() {}

  /** https://tc39.es/ecma402/#sup-String.prototype.localeCompare */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "localeCompare", length = 1)
  static int localeCompare(Object receiver, Object other, Object locales, Object options) {
    String left = ThisString.asJava(receiver, "localeCompare");
    String right = Conversions.toJavaString(other);
    return PlainCalls.isAmerican(locales, options)
            && AsciiCollation.covers(left)
            && AsciiCollation.covers(right)
        ? AsciiCollation.compare(left, right)
        : COLLATIONS.get(locales, options).compare(left, right);
  }

  /** https://tc39.es/ecma402/#sup-string.prototype.tolocalelowercase */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "toLocaleLowerCase")
  static String toLocaleLowerCase(Object receiver, Object locales) {
    String text = ThisString.asJava(receiver, "toLocaleLowerCase");
    String language = languageWithOwnCase(locales);
    if (language != null) {
      return checked(UCharacter.toLowerCase(new ULocale(language), text));
    }
    return skipsTables(text) ? Subtags.lower(text) : checked(CaseConversion.toLowerCase(text));
  }

  /** https://tc39.es/ecma402/#sup-string.prototype.tolocaleuppercase */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "toLocaleUpperCase")
  static String toLocaleUpperCase(Object receiver, Object locales) {
    String text = ThisString.asJava(receiver, "toLocaleUpperCase");
    String language = languageWithOwnCase(locales);
    if (language != null) {
      return checked(UCharacter.toUpperCase(new ULocale(language), text));
    }
    return skipsTables(text) ? Subtags.upper(text) : checked(CaseConversion.toUpperCase(text));
  }

  /** https://tc39.es/ecma402/#sec-transform-case. Null for any other language. */
  private static @Nullable String languageWithOwnCase(Object locales) {
    if (PlainCalls.isAmerican(locales, Undefined.INSTANCE)) {
      return null;
    }
    List<RequestedLocale> requested = RequestedLocale.listOf(locales);
    String language =
        (requested.isEmpty() ? RequestedLocale.ofContext() : requested.get(0)).tag().language();
    return OWN_CASE.contains(language) ? language : null;
  }

  private static boolean skipsTables(String text) {
    return Subtags.isAscii(text) && Agent.current().shared().fastPaths();
  }

  private static String checked(String text) {
    Strings.checkLength(text.length());
    return text;
  }
}
