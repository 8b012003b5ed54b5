package org.ellipsisjs.intl.locale;

import com.ibm.icu.impl.ICUData;
import com.ibm.icu.text.DecimalFormat;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.ellipsisjs.intl.service.OnDemand;
import org.jspecify.annotations.Nullable;

/** The numbering systems that have ten digits and no rules. */
public final class NumberingSystems {
  private static final OnDemand<Set<String>> NAMES = new OnDemand<>(NumberingSystems::read);

  private NumberingSystems() {}

  public static Set<String> names() {
    return NAMES.get();
  }

  static boolean isSupported(String name) {
    return names().contains(name);
  }

  static String defaultOf(ULocale locale) {
    return NumberingSystem.getInstance(locale).getName();
  }

  /** ICU's own factory searches the class path for locales, and so differs in the native binary. */
  public static DecimalFormat decimalFormat(ULocale locale) {
    String own = decimalPattern(locale, defaultOf(locale));
    return new DecimalFormat(
        own != null ? own : Objects.requireNonNull(decimalPattern(locale, "latn")),
        DecimalFormatSymbols.getInstance(locale));
  }

  private static @Nullable String decimalPattern(ULocale locale, String system) {
    return IcuTables.text(
        ICUData.ICU_BASE_NAME, locale, "NumberElements/" + system + "/patterns/decimalFormat");
  }

  private static Set<String> read() {
    return Arrays.stream(NumberingSystem.getAvailableNames())
        .filter(name -> !NumberingSystem.getInstanceByName(name).isAlgorithmic())
        .collect(Collectors.toUnmodifiableSet());
  }
}
