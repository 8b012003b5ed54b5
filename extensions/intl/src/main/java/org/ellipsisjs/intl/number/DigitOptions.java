package org.ellipsisjs.intl.number;

import java.util.List;
import org.ellipsisjs.intl.service.IntlOptions;
import org.ellipsisjs.intl.service.ResultObject;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * How a number is rounded and padded.
 *
 * @param fraction null where only significant digits count
 * @param significant null where only fraction digits count
 */
public record DigitOptions(
    int minimumInteger,
    @Nullable Range fraction,
    @Nullable Range significant,
    int increment,
    String mode,
    String priority,
    String trailingZeros) {
  /** A least and a greatest count of digits. */
  public record Range(int least, int most) {}

  private static final int MAX_FRACTION = 100;
  private static final int MAX_SIGNIFICANT = 21;
  private static final List<Integer> INCREMENTS =
      List.of(1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 2500, 5000);
  private static final List<String> MODES =
      List.of(
          "halfExpand ceil floor expand trunc halfCeil halfFloor halfTrunc halfEven"
              .split(" ", -1));
  private static final List<String> PRIORITIES = List.of("auto", "morePrecision", "lessPrecision");
  private static final List<String> TRAILING_ZEROS = List.of("auto", "stripIfInteger");

  /** Those that cut off the digits beyond the range. */
  public static DigitOptions truncating(int minimumInteger, Range fraction) {
    return new DigitOptions(minimumInteger, fraction, null, 1, "trunc", "auto", "auto");
  }

  /** https://tc39.es/ecma402/#sec-setnumberformatdigitoptions */
  static DigitOptions read(IntlOptions options, Range usual, String notation) {
    int minimumInteger = options.number("minimumIntegerDigits", 1, MAX_SIGNIFICANT, 1);
    Object leastFraction = options.get("minimumFractionDigits");
    Object mostFraction = options.get("maximumFractionDigits");
    Object leastSignificant = options.get("minimumSignificantDigits");
    Object mostSignificant = options.get("maximumSignificantDigits");
    int increment = options.number("roundingIncrement", 1, 5000, 1);
    if (!INCREMENTS.contains(increment)) {
      throw IntlOptions.outOfRange("roundingIncrement");
    }
    String mode = options.choice("roundingMode", MODES, "halfExpand");
    String priority = options.choice("roundingPriority", PRIORITIES, "auto");
    String zeros = options.choice("trailingZeroDisplay", TRAILING_ZEROS, "auto");

    boolean usesBoth = !priority.equals("auto");
    boolean hasSignificant = isEitherGiven(leastSignificant, mostSignificant);
    Range significant =
        usesBoth || hasSignificant ? significantRange(leastSignificant, mostSignificant) : null;
    Range fraction = null;
    if (significant == null
        && notation.equals("compact")
        && !isEitherGiven(leastFraction, mostFraction)) {
      fraction = new Range(0, 0);
      significant = new Range(1, 2);
      priority = "morePrecision";
    } else if (usesBoth || !hasSignificant) {
      Range defaults = increment == 1 ? usual : new Range(usual.least, usual.least);
      fraction = fractionRange(leastFraction, mostFraction, defaults);
    }
    if (increment != 1) {
      checkForIncrement(significant == null ? fraction : null);
    }
    return new DigitOptions(
        minimumInteger, fraction, significant, increment, mode, priority, zeros);
  }

  private static boolean isEitherGiven(Object least, Object most) {
    return least != Undefined.INSTANCE || most != Undefined.INSTANCE;
  }

  private static Range significantRange(Object givenLeast, Object givenMost) {
    int least =
        IntlOptions.defaultNumber("minimumSignificantDigits", givenLeast, 1, MAX_SIGNIFICANT, 1);
    return new Range(
        least,
        IntlOptions.defaultNumber(
            "maximumSignificantDigits", givenMost, least, MAX_SIGNIFICANT, MAX_SIGNIFICANT));
  }

  private static Range fractionRange(Object givenLeast, Object givenMost, Range usual) {
    int least = IntlOptions.defaultNumber("minimumFractionDigits", givenLeast, 0, MAX_FRACTION, -1);
    int most = IntlOptions.defaultNumber("maximumFractionDigits", givenMost, 0, MAX_FRACTION, -1);
    if (most < 0) {
      return least < 0 ? usual : new Range(least, Math.max(usual.most, least));
    }
    if (least > most) {
      throw IntlOptions.outOfRange("maximumFractionDigits");
    }
    return new Range(least < 0 ? Math.min(usual.least, most) : least, most);
  }

  private static void checkForIncrement(@Nullable Range fractionAlone) {
    if (fractionAlone == null) {
      throw Errors.typeError("RoundingType is not fractionDigits");
    }
    if (fractionAlone.least != fractionAlone.most) {
      throw Errors.rangeError("maximumFractionDigits not equal to minimumFractionDigits");
    }
  }

  void describeCounts(ResultObject result) {
    result.with("minimumIntegerDigits", minimumInteger);
    if (fraction != null) {
      result
          .with("minimumFractionDigits", fraction.least)
          .with("maximumFractionDigits", fraction.most);
    }
    if (significant != null) {
      result
          .with("minimumSignificantDigits", significant.least)
          .with("maximumSignificantDigits", significant.most);
    }
  }

  void describeRounding(ResultObject result) {
    result
        .with("roundingIncrement", increment)
        .with("roundingMode", mode)
        .with("roundingPriority", priority)
        .with("trailingZeroDisplay", trailingZeros);
  }
}
