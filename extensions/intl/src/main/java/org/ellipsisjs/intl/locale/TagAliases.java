package org.ellipsisjs.intl.locale;

import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;

/** https://tc39.es/ecma402/#sec-canonicalizeunicodelocaleid */
public final class TagAliases {
  /** No longer value has an alias. */
  private static final int LONGEST_ALIAS = 32;

  private TagAliases() {}

  public static LanguageTag canonicalize(LanguageTag tag) {
    LanguageTag result = LanguageAliases.replace(tag);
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
    String replacements = LanguageAliases.aliasOf("subdivision", value);
    if (replacements == null) {
      return value;
    }
    String first = Subtags.lower(replacements.split(" ", -1)[0]);
    return first.length() == 2 ? first + "zzzz" : first;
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
      pieces.add(Subtags.lower(LanguageAliases.replace(source).baseName()));
    }
    UnicodeExtension.parse(String.join("-", subtags.subList(firstKey, subtags.size())))
        .keywords()
        .forEach((key, value) -> pieces.add(key + "-" + replaceValue(key, value)));
    return String.join("-", pieces);
  }
}
