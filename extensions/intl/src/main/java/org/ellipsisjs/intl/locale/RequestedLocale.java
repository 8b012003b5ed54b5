package org.ellipsisjs.intl.locale;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.intl.service.IntlCache;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.DefaultLocale;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;

/** A canonical tag, with the forms of it that each negotiation needs. */
public record RequestedLocale(LanguageTag tag, String text, String baseName) {
  /** A longer tag is not remembered, so that the caches stay small. */
  static final int LONGEST_CACHED = 80;

  private static final IntlCache<String, RequestedLocale> BY_TEXT = new IntlCache<>();

  static RequestedLocale of(LanguageTag canonical) {
    return new RequestedLocale(canonical, canonical.toString(), canonical.baseName());
  }

  static RequestedLocale of(String text) {
    return text.length() > LONGEST_CACHED ? read(text) : BY_TEXT.get(text, RequestedLocale::read);
  }

  /** Such as "GB" for "UK". */
  public static String canonicalRegion(String region) {
    return of("und-" + region).tag.region();
  }

  public static RequestedLocale ofContext() {
    return of(DefaultLocale.current());
  }

  /** The language, script and region. */
  String withoutVariants() {
    return tag.variants().isEmpty()
        ? baseName
        : new LanguageTag(tag.language(), tag.script(), tag.region(), List.of(), Map.of())
            .baseName();
  }

  private static RequestedLocale read(String text) {
    LanguageTag tag = TagParser.parse(text);
    if (tag == null) {
      throw malformed();
    }
    return of(TagAliases.canonicalize(tag));
  }

  static JsException malformed() {
    return Errors.rangeError("Incorrect locale information provided");
  }

  /** https://tc39.es/ecma402/#sec-canonicalizelocalelist */
  public static List<RequestedLocale> listOf(Object locales) {
    if (locales == Undefined.INSTANCE) {
      return List.of();
    }
    if (locales instanceof TruffleString || locales instanceof JsLocale) {
      return List.of(element(locales));
    }
    JsObject list = Conversions.toObject(locales);
    Map<String, RequestedLocale> seen = new LinkedHashMap<>();
    long length = Operations.lengthOfArrayLike(list);
    for (long i = 0; i < length; i++) {
      Safepoint.poll(null);
      if (list.hasProperty(Keys.of(i))) {
        RequestedLocale locale = element(list.get(Keys.of(i)));
        seen.putIfAbsent(locale.text, locale);
      }
    }
    return List.copyOf(seen.values());
  }

  private static RequestedLocale element(Object value) {
    if (value instanceof JsLocale locale) {
      return locale.locale();
    }
    if (!(value instanceof TruffleString || value instanceof JsObject)) {
      throw Errors.typeError("Language ID should be string or object.");
    }
    return of(Conversions.toJavaString(value));
  }
}
