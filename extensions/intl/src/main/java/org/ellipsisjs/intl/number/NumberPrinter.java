package org.ellipsisjs.intl.number;

import com.ibm.icu.number.FormattedNumber;
import com.ibm.icu.number.FormattedNumberRange;
import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.LocalizedNumberRangeFormatter;
import com.ibm.icu.number.NumberRangeFormatter;
import com.ibm.icu.number.UnlocalizedNumberFormatter;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.util.ULocale;
import java.math.BigDecimal;
import java.text.Format;
import java.util.List;
import java.util.Optional;
import org.ellipsisjs.intl.service.FieldRegions;
import org.ellipsisjs.intl.service.IntlCache;
import org.ellipsisjs.intl.service.OnDemand;
import org.ellipsisjs.intl.service.TextPart;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/** Formats {@link MathematicalValues} in one way. Contexts and threads share it. */
public final class NumberPrinter {
  private static final IntlCache<NumberSettings, NumberPrinter> PRINTERS = new IntlCache<>();

  /** Further after the point than any option can round. */
  private static final int BEYOND_ROUNDING = 125;

  private final NumberSettings settings;
  private final LocalizedNumberFormatter single;
  private final OnDemand<Optional<DecimalTemplate>> template;
  private final OnDemand<LocalizedNumberRangeFormatter> range;

  private NumberPrinter(NumberSettings settings) {
    boolean isFast = Agent.current().shared().fastPaths();
    template = new OnDemand<>(() -> isFast ? DecimalTemplate.of(this) : Optional.empty());
    this.settings = settings;
    UnlocalizedNumberFormatter formatter = IcuNumberSettings.of(settings);
    ULocale locale = settings.locale().toIcu();
    single = formatter.locale(locale);
    range =
        new OnDemand<>(
            () -> NumberRangeFormatter.withLocale(locale).numberFormatterBoth(formatter));
  }

  public static NumberPrinter of(NumberSettings settings) {
    return PRINTERS.get(settings, NumberPrinter::new);
  }

  static NumberPrinter read(Object locales, Object options, String method) {
    return of(NumberSettings.read(locales, options, method));
  }

  NumberSettings settings() {
    return settings;
  }

  /** https://tc39.es/ecma402/#sec-formatnumber, for any value of a script. */
  String text(Object value) {
    DecimalTemplate fast = Numbers.isNumber(value) ? template.get().orElse(null) : null;
    String text = fast == null ? null : fast.format(Numbers.doubleValue(value));
    return text != null ? text : format(MathematicalValues.of(value)).toString();
  }

  FormattedNumber format(Number value) {
    return single.format(breakTie(value));
  }

  FormattedNumberRange formatRange(NumberRange ends) {
    return range.get().formatRange(breakTie(ends.start()), breakTie(ends.end()));
  }

  /** https://tc39.es/ecma402/#sec-partitionnumberpattern */
  public List<TextPart> parts(Number value) {
    return FieldRegions.partsOf(format(value), field -> typeOf(field, value));
  }

  @Nullable String typeOf(Format.Field field, Number value) {
    if (field.equals(NumberFormat.Field.PERCENT) && !settings.style().isPercent()) {
      return "unit";
    }
    // A decimal may be too large for a double.
    return NumberParts.typeOf(
        field, value instanceof BigDecimal exact ? exact.signum() : value.doubleValue());
  }

  /** ICU rounds these modes' ties away from zero, so one that must not is moved a little. */
  private Number breakTie(Number value) {
    String mode = settings.digits().mode();
    boolean isUpwards = mode.equals("halfCeil");
    if (value instanceof Double || !(isUpwards || mode.equals("halfFloor"))) {
      return value;
    }
    BigDecimal exact =
        value instanceof BigDecimal decimal ? decimal : new BigDecimal(value.intValue());
    return exact.signum() == (isUpwards ? -1 : 1)
        ? exact.subtract(
            BigDecimal.valueOf(exact.signum(), Math.max(exact.scale(), 0) + BEYOND_ROUNDING))
        : value;
  }
}
