package org.ellipsisjs.intl.locale;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma402/#sec-iswellformedlanguagetag. It replaces no alias. */
public final class TagParser {
  private final List<String> subtags;
  private int at;

  private TagParser(String text) {
    subtags = Subtags.split(Subtags.lower(text));
  }

  /** Null unless the tag is well formed. */
  public static @Nullable LanguageTag parse(String text) {
    // The lower case of a few other letters is ASCII.
    return Subtags.isAscii(text) ? new TagParser(text).tag() : null;
  }

  private @Nullable LanguageTag tag() {
    Map<Character, String> extensions = new HashMap<>();
    LanguageTag tag = languageId(extensions);
    while (tag != null && at < subtags.size()) {
      String singleton = take(subtag -> Subtags.isAlphanumeric(subtag, 1, 1));
      int start = at;
      if (singleton.isEmpty()
          || !skipExtension(singleton.charAt(0))
          || at == start
          || extensions.put(singleton.charAt(0), String.join("-", subtags.subList(start, at)))
              != null) {
        return null;
      }
    }
    return tag;
  }

  private @Nullable LanguageTag languageId(Map<Character, String> extensions) {
    String language = take(Subtags::isLanguage);
    String script = Subtags.title(take(Subtags::isScript));
    String region = Subtags.upper(take(Subtags::isRegion));
    List<String> variants = takeAll(Subtags::isVariant);
    return language.isEmpty() || new HashSet<>(variants).size() < variants.size()
        ? null
        : new LanguageTag(language, script, region, variants, extensions);
  }

  private boolean skipExtension(char singleton) {
    switch (singleton) {
      case 't' -> {
        return skipTransform();
      }
      case 'u' -> takeAll(subtag -> isValue(subtag) || isUnicodeKey(subtag));
      case 'x' -> takeAll(subtag -> Subtags.isAlphanumeric(subtag, 1, 8));
      default -> takeAll(subtag -> Subtags.isAlphanumeric(subtag, 2, 8));
    }
    return true;
  }

  private boolean skipTransform() {
    if (at < subtags.size()
        && Subtags.isLanguage(subtags.get(at))
        && languageId(Map.of()) == null) {
      return false;
    }
    while (!take(TagParser::isTransformKey).isEmpty()) {
      if (takeAll(TagParser::isValue).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private static boolean isValue(String subtag) {
    return Subtags.isAlphanumeric(subtag, 3, 8);
  }

  private static boolean isUnicodeKey(String subtag) {
    return Subtags.isAlphanumeric(subtag, 2, 2) && Subtags.isLetter(subtag.charAt(1));
  }

  static boolean isTransformKey(String subtag) {
    return subtag.length() == 2
        && Subtags.isLetter(subtag.charAt(0))
        && Subtags.isDigit(subtag.charAt(1));
  }

  /** Empty if the next subtag has another shape. */
  private String take(Predicate<String> shape) {
    return at < subtags.size() && shape.test(subtags.get(at)) ? subtags.get(at++) : "";
  }

  private List<String> takeAll(Predicate<String> shape) {
    int start = at;
    while (!take(shape).isEmpty()) {
      Safepoint.poll(null);
    }
    return List.copyOf(subtags.subList(start, at));
  }
}
