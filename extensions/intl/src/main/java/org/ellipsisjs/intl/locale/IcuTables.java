package org.ellipsisjs.intl.locale;

import com.ibm.icu.impl.ICUData;
import com.ibm.icu.impl.ICUResourceBundle;
import com.ibm.icu.util.ULocale;
import com.ibm.icu.util.UResourceBundle;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the data for which ICU has no API, or one that asks for the default locale. */
public final class IcuTables {
  private IcuTables() {}

  /** An item of a file that belongs to no locale. Null if it is absent. */
  static @Nullable UResourceBundle find(String file, String... path) {
    ICUResourceBundle item = open(ICUData.ICU_BASE_NAME, file);
    for (int i = 0; i < path.length && item != null; i++) {
      item = path[i].isEmpty() ? null : item.findTopLevel(path[i]);
    }
    return item;
  }

  /** The locales that a tree of ICU's data has, as language tags. */
  static Set<String> localesOf(String tree) {
    ICUResourceBundle index = open(tree, "res_index");
    Set<String> tags = tagsIn(index.findTopLevel("InstalledLocales"));
    tags.addAll(tagsIn(index.findTopLevel("AliasLocales")));
    return tags;
  }

  /** The keys of a table of locales, as language tags. */
  static Set<String> tagsIn(@Nullable UResourceBundle table) {
    Set<String> tags = new HashSet<>();
    for (int i = 0; table != null && i < table.getSize(); i++) {
      tags.add(table.get(i).getKey().replace('_', '-'));
    }
    return tags;
  }

  /** A text that the locale has or inherits in a tree of ICU's data. Null if it is absent. */
  public static @Nullable String text(String tree, ULocale locale, String path) {
    return open(tree, locale).findStringWithFallback(path);
  }

  /** The same for an item of any type. */
  public static @Nullable UResourceBundle item(String tree, ULocale locale, String path) {
    return open(tree, locale).findWithFallback(path);
  }

  private static ICUResourceBundle open(String tree, ULocale locale) {
    return ICUResourceBundle.getBundleInstance(
        tree, locale, ICUResourceBundle.OpenType.LOCALE_ROOT);
  }

  private static ICUResourceBundle open(String tree, String file) {
    return ICUResourceBundle.getBundleInstance(
        tree, file, ICUResourceBundle.ICU_DATA_CLASS_LOADER, ICUResourceBundle.OpenType.DIRECT);
  }
}
