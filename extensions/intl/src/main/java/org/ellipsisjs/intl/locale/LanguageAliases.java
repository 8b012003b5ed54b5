package org.ellipsisjs.intl.locale;

import com.ibm.icu.util.UResourceBundle;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.jspecify.annotations.Nullable;

/**
 * https://unicode.org/reports/tr35/#LocaleId_Canonicalization, on ICU's tables. ICU4J's own code
 * for it fails on some tags that are well formed.
 */
final class LanguageAliases {
  private static final String ANY_LANGUAGE = "und";

  private final Set<String> variants;
  private String language;
  private String script;
  private String region;

  private LanguageAliases(LanguageTag tag) {
    language = tag.language();
    script = tag.script();
    region = tag.region();
    variants = new TreeSet<>(tag.variants());
  }

  /** Leaves the extensions as they are. */
  static LanguageTag replace(LanguageTag tag) {
    LanguageAliases id = new LanguageAliases(tag);
    while (id.replaceLanguage() || id.replaceRegion()) {
      Safepoint.poll(null);
    }
    return new LanguageTag(
        id.language,
        Objects.requireNonNullElse(aliasOf("script", id.script), id.script),
        id.region,
        id.replacedVariants(),
        tag.extensions());
  }

  /** Null if the name is no alias. Spaces part the choices where there are several. */
  static @Nullable String aliasOf(String kind, String name) {
    UResourceBundle alias = IcuTables.find("metadata", "alias", kind, name, "replacement");
    return alias == null ? null : alias.getString();
  }

  /** Applies the first rule that fits, from the narrowest. */
  private boolean replaceLanguage() {
    return (!region.isEmpty() && apply(language, region))
        || applyToAVariant(language)
        || apply(language, "")
        || applyToAVariant(ANY_LANGUAGE);
  }

  private boolean applyToAVariant(String ruled) {
    return List.copyOf(variants).stream().anyMatch(variant -> apply(ruled, variant));
  }

  /** The rule for a language with its region, with one of its variants, or alone. */
  private boolean apply(String ruled, String subtag) {
    String alias = aliasOf("language", subtag.isEmpty() ? ruled : ruled + "_" + subtag);
    LanguageTag replacement = alias == null ? null : TagParser.parse(alias.replace('_', '-'));
    if (replacement == null) {
      return false;
    }
    variants.remove(subtag);
    variants.addAll(replacement.variants());
    language = replacement.language().equals(ANY_LANGUAGE) ? language : replacement.language();
    script = script.isEmpty() ? replacement.script() : script;
    region = region.isEmpty() || region.equals(subtag) ? replacement.region() : region;
    return true;
  }

  /** Of the parts of a region that has split, the one where the language is spoken is taken. */
  private boolean replaceRegion() {
    String alias = aliasOf("territory", region);
    if (alias == null) {
      return false;
    }
    List<String> choices = List.of(alias.split(" ", -1));
    String likely = new LanguageTag(language, script, "", List.of(), Map.of()).maximize().region();
    region = choices.contains(likely) ? likely : choices.get(0);
    return true;
  }

  private List<String> replacedVariants() {
    // The one rule for two variants at once is not in the tables.
    if (variants.contains("heploc")) {
      variants.remove("hepburn");
    }
    return variants.stream()
        .map(variant -> Objects.requireNonNullElse(aliasOf("variant", variant), variant))
        .distinct()
        .sorted()
        .toList();
  }
}
