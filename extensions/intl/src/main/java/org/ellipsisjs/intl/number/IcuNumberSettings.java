package org.ellipsisjs.intl.number;

import com.ibm.icu.number.IntegerWidth;
import com.ibm.icu.number.Notation;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.NumberFormatter.SignDisplay;
import com.ibm.icu.number.Precision;
import com.ibm.icu.number.Scale;
import com.ibm.icu.number.UnlocalizedNumberFormatter;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.MeasureUnit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import org.ellipsisjs.intl.locale.ResolvedLocale;
import org.jspecify.annotations.Nullable;

/** Puts a format's resolved options into ICU's terms. */
final class IcuNumberSettings {
  private IcuNumberSettings() {}

  static UnlocalizedNumberFormatter of(NumberSettings settings) {
    DigitOptions digits = settings.digits();
    return withStyle(settings.style(), settings.locale())
        .notation(notation(settings))
        .precision(
            precision(digits)
                .trailingZeroDisplay(
                    digits.trailingZeros().equals("auto")
                        ? NumberFormatter.TrailingZeroDisplay.AUTO
                        : NumberFormatter.TrailingZeroDisplay.HIDE_IF_WHOLE))
        .roundingMode(roundingMode(digits.mode()))
        .integerWidth(IntegerWidth.zeroFillTo(digits.minimumInteger()))
        .grouping(grouping(settings.grouping()))
        .sign(sign(settings.signDisplay(), "accounting".equals(settings.style().currencySign())));
  }

  private static UnlocalizedNumberFormatter withStyle(NumberStyle style, ResolvedLocale locale) {
    UnlocalizedNumberFormatter plain = NumberFormatter.with();
    if (style.currency() != null) {
      // ICU4J fails on a name where the currency has a pattern of its own, as the lira has in
      // Turkish.
      UnlocalizedNumberFormatter base =
          "name".equals(style.currencyDisplay())
              ? plain.symbols(symbolsWithNoPattern(locale))
              : plain;
      return base.unit(Currency.getInstance(style.currency()))
          .unitWidth(width(style.currencyDisplay()));
    }
    if (style.unit() != null) {
      // ICU4J would drop the divisor of a percentage that is given apart.
      String[] units =
          style.unit().startsWith("percent")
              ? new String[] {style.unit()}
              : style.unit().split(NumberStyle.PER, -1);
      UnlocalizedNumberFormatter counted =
          plain.unit(MeasureUnit.forIdentifier(units[0])).unitWidth(width(style.unitDisplay()));
      return units.length == 1 ? counted : counted.perUnit(MeasureUnit.forIdentifier(units[1]));
    }
    return style.isPercent() ? plain.unit(MeasureUnit.PERCENT).scale(Scale.powerOfTen(2)) : plain;
  }

  private static DecimalFormatSymbols symbolsWithNoPattern(ResolvedLocale locale) {
    return DecimalFormatSymbols.getInstance(locale.toIcu().setKeywordValue("currency", "XXX"));
  }

  private static NumberFormatter.UnitWidth width(@Nullable String display) {
    return switch (Objects.requireNonNull(display)) {
      case "code" -> NumberFormatter.UnitWidth.ISO_CODE;
      case "name", "long" -> NumberFormatter.UnitWidth.FULL_NAME;
      case "narrowSymbol", "narrow" -> NumberFormatter.UnitWidth.NARROW;
      default -> NumberFormatter.UnitWidth.SHORT;
    };
  }

  private static Notation notation(NumberSettings settings) {
    return switch (settings.notation()) {
      case "scientific" -> Notation.scientific();
      case "engineering" -> Notation.engineering();
      case "compact" ->
          "long".equals(settings.compactDisplay())
              ? Notation.compactLong()
              : Notation.compactShort();
      default -> Notation.simple();
    };
  }

  private static Precision precision(DigitOptions digits) {
    DigitOptions.Range fraction = digits.fraction();
    DigitOptions.Range significant = digits.significant();
    if (fraction == null) {
      Objects.requireNonNull(significant);
      return Precision.minMaxSignificantDigits(significant.least(), significant.most());
    }
    if (significant == null) {
      return digits.increment() == 1
          ? Precision.minMaxFraction(fraction.least(), fraction.most())
          : Precision.increment(BigDecimal.valueOf(digits.increment(), fraction.most()));
    }
    return Precision.minMaxFraction(fraction.least(), fraction.most())
        .withSignificantDigits(
            significant.least(),
            significant.most(),
            digits.priority().equals("morePrecision")
                ? NumberFormatter.RoundingPriority.RELAXED
                : NumberFormatter.RoundingPriority.STRICT);
  }

  /** Java has no "halfCeil" and no "halfFloor": see {@link NumberPrinter#breakTie}. */
  private static RoundingMode roundingMode(String mode) {
    return switch (mode) {
      case "ceil" -> RoundingMode.CEILING;
      case "floor" -> RoundingMode.FLOOR;
      case "expand" -> RoundingMode.UP;
      case "trunc" -> RoundingMode.DOWN;
      case "halfTrunc" -> RoundingMode.HALF_DOWN;
      case "halfEven" -> RoundingMode.HALF_EVEN;
      default -> RoundingMode.HALF_UP;
    };
  }

  private static NumberFormatter.GroupingStrategy grouping(String grouping) {
    return switch (grouping) {
      case "false" -> NumberFormatter.GroupingStrategy.OFF;
      case "min2" -> NumberFormatter.GroupingStrategy.MIN2;
      case "always" -> NumberFormatter.GroupingStrategy.ON_ALIGNED;
      default -> NumberFormatter.GroupingStrategy.AUTO;
    };
  }

  private static SignDisplay sign(String display, boolean accounting) {
    return switch (display) {
      case "never" -> SignDisplay.NEVER;
      case "always" -> accounting ? SignDisplay.ACCOUNTING_ALWAYS : SignDisplay.ALWAYS;
      case "exceptZero" ->
          accounting ? SignDisplay.ACCOUNTING_EXCEPT_ZERO : SignDisplay.EXCEPT_ZERO;
      case "negative" -> accounting ? SignDisplay.ACCOUNTING_NEGATIVE : SignDisplay.NEGATIVE;
      default -> accounting ? SignDisplay.ACCOUNTING : SignDisplay.AUTO;
    };
  }
}
