package org.ellipsisjs.intl.date;

import java.util.List;
import org.ellipsisjs.intl.locale.ResolvedLocale;
import org.jspecify.annotations.Nullable;

/**
 * The options of a {@code DateTimeFormat}, but for its zone. What is null was not asked for.
 *
 * @param components see {@link DateComponent}
 */
record DateSettings(
    ResolvedLocale locale,
    @Nullable String calendar,
    @Nullable String hourCycle,
    @Nullable Boolean hour12,
    String components,
    @Nullable String dateStyle,
    @Nullable String timeStyle) {
  /** In the order of ICU's numbers for them. */
  static final List<String> STYLES = List.of("full", "long", "medium", "short");

  boolean hasStyle() {
    return dateStyle != null || timeStyle != null;
  }
}
