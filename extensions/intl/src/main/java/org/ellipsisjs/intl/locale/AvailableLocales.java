package org.ellipsisjs.intl.locale;

import com.ibm.icu.impl.ICUData;
import java.util.List;
import java.util.Set;
import org.ellipsisjs.intl.service.IntlOptions;
import org.ellipsisjs.intl.service.OnDemand;
import org.ellipsisjs.intl.service.ResultObject;
import org.ellipsisjs.runtime.object.JsArray;
import org.jspecify.annotations.Nullable;

/** The locales for which a constructor has data, and the negotiation among them. */
public enum AvailableLocales {
  FORMATS,
  COLLATION,
  PLURALS;

  @SuppressWarnings("ImmutableEnumChecker") // It is filled once, and then never changes.
  private final OnDemand<Set<String>> tags = new OnDemand<>(this::read);

  private Set<String> read() {
    Set<String> found =
        switch (this) {
          case FORMATS -> IcuTables.localesOf(ICUData.ICU_BASE_NAME);
          case COLLATION -> IcuTables.localesOf(ICUData.ICU_COLLATION_BASE_NAME);
          case PLURALS -> IcuTables.tagsIn(IcuTables.find("plurals", "locales"));
        };
    for (String tag : List.copyOf(found)) {
      List<String> subtags = Subtags.split(tag);
      if (subtags.size() == 3 && Subtags.isScript(subtags.get(1))) {
        found.add(subtags.get(0) + "-" + subtags.get(2));
      }
    }
    return found;
  }

  /** https://tc39.es/ecma402/#sec-lookupmatchinglocalebyprefix, for one tag. Null if none. */
  @Nullable String match(RequestedLocale locale) {
    Set<String> available = tags.get();
    // No locale that has data has a variant.
    String prefix = locale.withoutVariants();
    while (!available.contains(prefix)) {
      int end = prefix.lastIndexOf('-');
      if (end < 0) {
        return null;
      }
      prefix = prefix.substring(0, end);
    }
    return prefix;
  }

  /** Reads the options, and negotiates, for a constructor that knows no key of a tag. */
  public ResolvedLocale resolve(List<RequestedLocale> requested, IntlOptions options) {
    options.checkLocaleMatcher();
    return lookup(requested).finish();
  }

  /** The same for one that knows only the numbering system. */
  public static ResolvedLocale resolveWithDigits(
      List<RequestedLocale> requested, IntlOptions options) {
    options.checkLocaleMatcher();
    String digits = LocaleMatch.typeOption(options, "numberingSystem");
    return FORMATS.lookup(requested).withNumberingSystem(digits);
  }

  /** The first step of https://tc39.es/ecma402/#sec-resolvelocale */
  public LocaleMatch lookup(List<RequestedLocale> requested) {
    for (RequestedLocale locale : requested) {
      String found = match(locale);
      if (found != null) {
        return new LocaleMatch(found, found, locale.tag());
      }
    }
    RequestedLocale fallback = RequestedLocale.ofContext();
    // For a locale with no data ICU would turn to the JVM's, so it is given the root.
    String data = match(fallback) == null ? "und" : fallback.withoutVariants();
    return new LocaleMatch(fallback.baseName(), data, fallback.tag());
  }

  /** https://tc39.es/ecma402/#sec-filterlocales */
  public JsArray supportedLocalesOf(Object locales, Object options, String constructor) {
    List<RequestedLocale> requested = RequestedLocale.listOf(locales);
    IntlOptions.coerce(options, constructor + ".supportedLocalesOf").checkLocaleMatcher();
    return ResultObject.arrayOf(
        requested.stream().filter(each -> match(each) != null).map(RequestedLocale::text).toList());
  }
}
