package org.ellipsisjs.intl.locale;

import com.ibm.icu.util.ULocale;
import com.ibm.icu.util.UResourceBundle;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma402/#sec-canonicalizeunicodelocaleid */
public final class TagAliases {
  /** No longer value has an alias. */
  private static final int LONGEST_ALIAS = 32;

  private TagAliases() {}

  public static LanguageTag canonicalize(LanguageTag tag) {
    LanguageTag result = canonicalizeBase(tag);
    if (tag.extensions().containsKey('u')) {
      UnicodeExtension unicode = tag.unicode();
      unicode.keywords().replaceAll(TagAliases::canonicalValue);
      result = result.withExtension('u', unicode.toString());
    }
    String transform = tag.extensions().get('t');
    return transform == null ? result : result.withExtension('t', canonicalTransform(transform));
  }

  /** https://tc39.es/ecma402/#sec-canonicalizeuvalue. It is empty for "true". */
  static String canonicalValue(String key, String value) {
    String replaced =
        key.equals("rg") || key.equals("sd") ? subdivision(value) : replaceValue(key, value);
    return replaced.equals("true") ? "" : replaced;
  }

  private static String replaceValue(String key, String value) {
    String replaced =
        value.isEmpty() || value.length() > LONGEST_ALIAS
            ? null
            : ULocale.toUnicodeLocaleType(key, value);
    return replaced == null ? value : replaced;
  }

  private static String subdivision(String value) {
    String replacements = aliasOf("subdivision", value);
    if (replacements == null) {
      return value;
    }
    String first = Subtags.lower(replacements.split(" ", -1)[0]);
    return first.length() == 2 ? first + "zzzz" : first;
  }

  private static @Nullable String aliasOf(String kind, String name) {
    UResourceBundle alias = IcuTables.find("metadata", "alias", kind, name, "replacement");
    return alias == null ? null : alias.getString();
  }

  /** ICU sees only the variants that have a rule, since it mangles or refuses some others. */
  private static LanguageTag canonicalizeBase(LanguageTag tag) {
    Set<String> variants = new TreeSet<>();
    List<String> ruled = new ArrayList<>();
    for (String variant : tag.variants()) {
      Safepoint.poll(null);
      (hasRule(tag.language(), variant) ? ruled : variants).add(variant);
    }
    String id = tag.toIcu().getName();
    if (!ruled.isEmpty()) {
      id = (id.isEmpty() ? "und" : id) + (tag.region().isEmpty() ? "__" : "_");
      id += String.join("_", ruled);
    }
    ULocale replaced = ULocale.createCanonical(id);
    if (!replaced.getVariant().isEmpty()) {
      variants.addAll(Subtags.split(Subtags.lower(replaced.getVariant()).replace('_', '-')));
    }
    return new LanguageTag("", "", "", List.copyOf(variants), tag.extensions())
        .withSubtagsOf(replaced);
  }

  private static boolean hasRule(String language, String variant) {
    // The one rule for two variants is that for "hepburn-heploc".
    return variant.equals("hepburn")
        || aliasOf("variant", variant) != null
        || aliasOf("language", language + "_" + variant) != null
        || aliasOf("language", "und_" + variant) != null;
  }

  private static String canonicalTransform(String text) {
    List<String> subtags = Subtags.split(text);
    int firstKey = 0;
    while (firstKey < subtags.size() && !TagParser.isTransformKey(subtags.get(firstKey))) {
      firstKey++;
    }
    List<String> pieces = new ArrayList<>();
    LanguageTag source = TagParser.parse(String.join("-", subtags.subList(0, firstKey)));
    if (source != null) {
      pieces.add(Subtags.lower(canonicalizeBase(source).baseName()));
    }
    UnicodeExtension.parse(String.join("-", subtags.subList(firstKey, subtags.size())))
        .keywords()
        .forEach((key, value) -> pieces.add(key + "-" + replaceValue(key, value)));
    return String.join("-", pieces);
  }
}
