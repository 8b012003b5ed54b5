package org.ellipsisjs.intl.locale;

import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.ellipsisjs.intl.service.OnDemand;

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

  private static Set<String> read() {
    return Arrays.stream(NumberingSystem.getAvailableNames())
        .filter(name -> !NumberingSystem.getInstanceByName(name).isAlgorithmic())
        .collect(Collectors.toUnmodifiableSet());
  }
}
