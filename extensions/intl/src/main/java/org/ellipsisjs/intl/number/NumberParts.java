package org.ellipsisjs.intl.number;

import com.ibm.icu.text.NumberFormat;
import java.text.Format;
import java.util.Map;
import org.ellipsisjs.intl.service.OnDemand;
import org.ellipsisjs.runtime.number.Numbers;
import org.jspecify.annotations.Nullable;

/** The types of the parts of a number. */
public final class NumberParts {
  private static final OnDemand<Map<Format.Field, String>> TYPES =
      new OnDemand<>(NumberParts::types);

  private NumberParts() {}

  /** Null for a field that is no part of a number. Only the value tells what some fields are. */
  public static @Nullable String typeOf(Format.Field field, double value) {
    if (field.equals(NumberFormat.Field.SIGN)) {
      return value < 0 || Numbers.isNegativeZero(value) ? "minusSign" : "plusSign";
    }
    if (field.equals(NumberFormat.Field.INTEGER) && !Double.isFinite(value)) {
      return Double.isNaN(value) ? "nan" : "infinity";
    }
    return TYPES.get().get(field);
  }

  private static Map<Format.Field, String> types() {
    return Map.ofEntries(
        Map.entry(NumberFormat.Field.INTEGER, "integer"),
        Map.entry(NumberFormat.Field.FRACTION, "fraction"),
        Map.entry(NumberFormat.Field.DECIMAL_SEPARATOR, "decimal"),
        Map.entry(NumberFormat.Field.GROUPING_SEPARATOR, "group"),
        Map.entry(NumberFormat.Field.CURRENCY, "currency"),
        Map.entry(NumberFormat.Field.PERCENT, "percentSign"),
        Map.entry(NumberFormat.Field.EXPONENT_SYMBOL, "exponentSeparator"),
        Map.entry(NumberFormat.Field.EXPONENT_SIGN, "exponentMinusSign"),
        Map.entry(NumberFormat.Field.EXPONENT, "exponentInteger"),
        Map.entry(NumberFormat.Field.COMPACT, "compact"),
        Map.entry(NumberFormat.Field.MEASURE_UNIT, "unit"),
        Map.entry(NumberFormat.Field.APPROXIMATELY_SIGN, "approximatelySign"));
  }
}
