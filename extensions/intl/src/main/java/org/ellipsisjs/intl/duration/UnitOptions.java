package org.ellipsisjs.intl.duration;

import java.util.List;
import org.ellipsisjs.intl.service.IntlOptions;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.temporal.iso.TemporalUnit;
import org.jspecify.annotations.Nullable;

/** How a {@code DurationFormat} shows one unit. */
record UnitOptions(TemporalUnit unit, String style, String display) {
  static final String FRACTIONAL = "fractional";

  private static final List<String> DISPLAYS = List.of("auto", "always");
  private static final List<String> CLOCK_STYLES =
      List.of("long", "short", "narrow", "numeric", "2-digit");
  private static final List<String> FRACTION_STYLES = List.of("long", "short", "narrow", "numeric");

  /** https://tc39.es/ecma402/#sec-getdurationunitoptions. The larger unit is null for years. */
  static UnitOptions read(
      IntlOptions options, TemporalUnit unit, String baseStyle, @Nullable UnitOptions larger) {
    boolean isFraction = TemporalUnit.SECOND.isLargerThan(unit);
    boolean isOfClock = !unit.isDateUnit() && !isFraction;
    boolean followsDigits = larger != null && (larger.isNumeric() || larger.isFractional());
    List<String> timeStyles = isFraction ? FRACTION_STYLES : CLOCK_STYLES;
    String style =
        options.choice(unit.plural(), unit.isDateUnit() ? IntlOptions.WIDTHS : timeStyles);
    boolean isUsuallyShown = style != null;
    if (style == null && baseStyle.equals("digital")) {
      style = unit.isDateUnit() ? "short" : "numeric";
      isUsuallyShown = isOfClock;
    } else if (style == null) {
      style = followsDigits ? "numeric" : baseStyle;
      isUsuallyShown = followsDigits && isOfClock;
    }
    if (isFraction && style.equals("numeric")) {
      style = FRACTIONAL;
      isUsuallyShown = false;
    }
    String display =
        options.choice(unit.plural() + "Display", DISPLAYS, isUsuallyShown ? "always" : "auto");
    UnitOptions result = new UnitOptions(unit, style, display);
    result.validate(followsDigits);
    return followsDigits && isOfClock ? result.withTwoDigits() : result;
  }

  /** https://tc39.es/ecma402/#sec-validatedurationunitstyle */
  private void validate(boolean followsDigits) {
    if (isFractional() && isAlwaysShown()) {
      throw Errors.rangeError(
          "%sDisplay cannot be \"always\" when they are a fraction", unit.plural());
    }
    if (followsDigits && !isNumeric() && !isFractional()) {
      throw Errors.rangeError("%s cannot be \"%s\" after a numeric unit", unit.plural(), style);
    }
  }

  UnitOptions withTwoDigits() {
    return new UnitOptions(unit, "2-digit", display);
  }

  boolean isNumeric() {
    return style.equals("numeric") || style.equals("2-digit");
  }

  boolean isFractional() {
    return style.equals(FRACTIONAL);
  }

  boolean isAlwaysShown() {
    return display.equals("always");
  }
}
