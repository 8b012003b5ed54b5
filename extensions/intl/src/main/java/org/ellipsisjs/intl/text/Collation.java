package org.ellipsisjs.intl.text;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.RuleBasedCollator;
import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.intl.locale.AvailableLocales;
import org.ellipsisjs.intl.locale.LocaleMatch;
import org.ellipsisjs.intl.locale.LocalePreferences;
import org.ellipsisjs.intl.locale.RequestedLocale;
import org.ellipsisjs.intl.locale.ResolvedLocale;
import org.ellipsisjs.intl.service.IntlCache;
import org.ellipsisjs.intl.service.IntlOptions;
import org.ellipsisjs.intl.service.ResultObject;
import org.ellipsisjs.runtime.object.JsObject;
import org.jspecify.annotations.Nullable;

/** Orders strings in one way. Contexts and threads share it. */
final class Collation {
  /** What is null is left to the locale. */
  private record Choices(
      ResolvedLocale locale,
      String usage,
      @Nullable String collation,
      boolean numeric,
      @Nullable String caseFirst,
      String sensitivity,
      @Nullable Boolean ignorePunctuation) {}

  private static final List<String> USAGES = List.of("sort", "search");
  private static final List<String> SENSITIVITIES = List.of("base", "accent", "case", "variant");
  private static final List<String> BOOLEANS = List.of("true", "false");
  private static final IntlCache<Choices, Collation> COLLATIONS = new IntlCache<>();
  private static final IntlCache<String, List<String>> TYPES = new IntlCache<>();

  private final Choices choices;
  private final RuleBasedCollator collator;

  private Collation(Choices choices) {
    this.choices = choices;
    String type = choices.usage.equals("search") ? "search" : choices.collation;
    ULocale locale = choices.locale.toIcu();
    collator =
        (RuleBasedCollator)
            Collator.getInstance(
                type == null
                    ? locale
                    : locale.setKeywordValue("collation", ULocale.toLegacyType("co", type)));
    collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
    collator.setNumericCollation(choices.numeric);
    if (choices.caseFirst != null) {
      collator.setUpperCaseFirst(choices.caseFirst.equals("upper"));
      collator.setLowerCaseFirst(choices.caseFirst.equals("lower"));
    }
    if (choices.ignorePunctuation != null) {
      collator.setAlternateHandlingShifted(choices.ignorePunctuation);
    }
    collator.setCaseLevel(choices.sensitivity.equals("case"));
    collator.setStrength(
        switch (choices.sensitivity) {
          case "variant" -> Collator.TERTIARY;
          case "accent" -> Collator.SECONDARY;
          default -> Collator.PRIMARY;
        });
    collator.freeze();
  }

  /** https://tc39.es/ecma402/#sec-intl.collator */
  static Collation read(Object locales, Object givenOptions, String method) {
    List<RequestedLocale> requested = RequestedLocale.listOf(locales);
    IntlOptions options = IntlOptions.coerce(givenOptions, method);
    String usage = options.choice("usage", USAGES, "sort");
    options.checkLocaleMatcher();
    String givenCollation = LocaleMatch.typeOption(options, "collation");
    Boolean givenNumeric = options.flag("numeric");
    String givenCaseFirst = options.choice("caseFirst", LocalePreferences.CASE_FIRSTS);
    LocaleMatch match = AvailableLocales.COLLATION.lookup(requested);
    String collation =
        match.resolve(
            "co", givenCollation, type -> usage.equals("sort") && typesOf(match).contains(type));
    String caseFirst = match.resolve("kf", givenCaseFirst, LocalePreferences.CASE_FIRSTS::contains);
    String numeric =
        match.resolve(
            "kn", givenNumeric == null ? null : givenNumeric.toString(), BOOLEANS::contains);
    String sensitivity = options.choice("sensitivity", SENSITIVITIES, "variant");
    Boolean ignorePunctuation = options.flag("ignorePunctuation");
    return COLLATIONS.get(
        new Choices(
            match.finish(),
            usage,
            collation,
            "true".equals(numeric),
            caseFirst,
            sensitivity,
            ignorePunctuation),
        Collation::new);
  }

  private static List<String> typesOf(LocaleMatch match) {
    return TYPES.get(
        match.dataLocale(), tag -> LocalePreferences.collations(ULocale.forLanguageTag(tag)));
  }

  /** https://tc39.es/ecma402/#sec-collator-comparestrings. Gives -1, 0 or 1. */
  int compare(String left, String right) {
    // ICU4J's short cut for Latin letters misjudges the case of those that expand, such as "ß".
    return Integer.signum(
        collator.isCaseLevel()
            ? collator.getCollationKey(left).compareTo(collator.getCollationKey(right))
            : collator.compare(left, right));
  }

  JsObject describe() {
    String lowerOrNeither = collator.isLowerCaseFirst() ? "lower" : "false";
    return new ResultObject()
        .with("locale", choices.locale.tag())
        .with("usage", choices.usage)
        .with("sensitivity", choices.sensitivity)
        .with("ignorePunctuation", collator.isAlternateHandlingShifted())
        .with("collation", Objects.requireNonNullElse(choices.collation, "default"))
        .with("numeric", choices.numeric)
        .with("caseFirst", collator.isUpperCaseFirst() ? "upper" : lowerOrNeither)
        .build();
  }
}
