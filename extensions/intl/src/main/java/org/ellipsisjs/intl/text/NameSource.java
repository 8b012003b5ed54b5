package org.ellipsisjs.intl.text;

import com.ibm.icu.impl.ICUData;
import com.ibm.icu.util.UResourceBundle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ellipsisjs.intl.locale.IcuTables;
import org.ellipsisjs.intl.locale.LanguageTag;
import org.ellipsisjs.intl.locale.RequestedLocale;
import org.ellipsisjs.intl.locale.ResolvedLocale;
import org.ellipsisjs.intl.locale.Subtags;
import org.ellipsisjs.intl.locale.TagParser;
import org.ellipsisjs.intl.service.IntlCache;
import org.jspecify.annotations.Nullable;

/**
 * Finds the names of languages, regions and the like, in one locale and style. It reads ICU's
 * tables itself, since ICU4J's own choice among them is not that of Node.
 */
record NameSource(ResolvedLocale locale, String style, String fallback, String languageDisplay) {
  /** The fields of a date, with ICU's names for them. */
  static final Map<String, String> FIELDS =
      Map.ofEntries(
          Map.entry("era", "era"),
          Map.entry("year", "year"),
          Map.entry("quarter", "quarter"),
          Map.entry("month", "month"),
          Map.entry("weekOfYear", "week"),
          Map.entry("weekday", "weekday"),
          Map.entry("day", "day"),
          Map.entry("dayPeriod", "dayperiod"),
          Map.entry("hour", "hour"),
          Map.entry("minute", "minute"),
          Map.entry("second", "second"),
          Map.entry("timeZoneName", "zone"));

  private static final Map<String, String> ICU_CALENDARS =
      Map.of("gregory", "gregorian", "ethioaa", "ethiopic-amete-alem");

  private record Query(NameSource source, String type, String code) {}

  /** No longer code is remembered. */
  private static final int LONGEST_CODE = 32;

  private static final IntlCache<Query, Optional<String>> NAMES = new IntlCache<>();

  boolean showsCodes() {
    return fallback.equals("code");
  }

  /** The code is canonical. Null if it has no name. */
  @Nullable String nameOf(String type, String code) {
    return code.length() > LONGEST_CODE
        ? find(type, code)
        : NAMES
            .get(new Query(this, type, code), query -> Optional.ofNullable(find(type, code)))
            .orElse(null);
  }

  private @Nullable String find(String type, String code) {
    return switch (type) {
      case "language" -> tagName(Objects.requireNonNull(TagParser.parse(code)));
      case "region" -> regionName(code);
      case "script" -> name("Scripts", code);
      case "currency" -> currencyName(code);
      case "calendar" -> name("Types", "calendar/" + ICU_CALENDARS.getOrDefault(code, code));
      default ->
          text(
              ICUData.ICU_BASE_NAME,
              "fields/" + FIELDS.get(code) + (style.equals("long") ? "" : "-" + style) + "/dn");
    };
  }

  /** https://unicode.org/reports/tr35/tr35-general.html#locale_display_name_algorithm */
  private @Nullable String tagName(LanguageTag tag) {
    String dialect = dialectName(tag);
    List<@Nullable String> names = new ArrayList<>();
    names.add(
        dialect != null ? dialect : orCode(name("Languages", tag.language()), tag.language()));
    if (dialect == null && !tag.script().isEmpty()) {
      names.add(orCode(name("Scripts", tag.script()), tag.script()));
    }
    if (dialect == null && !tag.region().isEmpty()) {
      names.add(orCode(regionName(tag.region()), tag.region()));
    }
    for (String variant : tag.variants()) {
      names.add(orCode(name("Variants", Subtags.upper(variant)), Subtags.upper(variant)));
    }
    return names.contains(null)
        ? null
        : compose(names.stream().map(Objects::requireNonNull).toList());
  }

  /** One name for the language with its script and region, such as "Swiss High German". */
  private @Nullable String dialectName(LanguageTag tag) {
    return languageDisplay.equals("dialect") ? name("Languages", tag.icuId()) : null;
  }

  /** The first name, with the others in brackets. */
  private String compose(List<String> names) {
    if (names.size() == 1) {
      return names.get(0);
    }
    String[] separator = pattern("separator").split("\\{[01]}", -1);
    String details = String.join(separator[1], names.subList(1, names.size()));
    String inner =
        pattern("pattern").contains("（")
            ? details.replace('（', '［').replace('）', '］')
            : details.replace('(', '[').replace(')', ']');
    return pattern("pattern").replace("{0}", names.get(0)).replace("{1}", inner);
  }

  private String pattern(String name) {
    return Objects.requireNonNull(text(ICUData.ICU_LANG_BASE_NAME, "localeDisplayPattern/" + name));
  }

  private @Nullable String orCode(@Nullable String name, String code) {
    return name == null && showsCodes() ? code : name;
  }

  private @Nullable String regionName(String code) {
    boolean isLetters = Subtags.isLetters(code, 2, 2);
    String name = name(ICUData.ICU_REGION_BASE_NAME, "Countries", code);
    return name != null || !isLetters
        ? name
        : name(ICUData.ICU_REGION_BASE_NAME, "Countries", RequestedLocale.canonicalRegion(code));
  }

  private @Nullable String currencyName(String code) {
    UResourceBundle symbolAndName =
        IcuTables.item(ICUData.ICU_CURR_BASE_NAME, locale.toIcu(), "Currencies/" + code);
    return symbolAndName == null ? null : symbolAndName.getString(1);
  }

  private @Nullable String name(String table, String code) {
    return name(ICUData.ICU_LANG_BASE_NAME, table, code);
  }

  private @Nullable String name(String tree, String table, String code) {
    String brief = style.equals("long") ? null : text(tree, table + "%short/" + code);
    return brief != null ? brief : text(tree, table + "/" + code);
  }

  private @Nullable String text(String tree, String path) {
    return IcuTables.text(tree, locale.toIcu(), path);
  }
}
