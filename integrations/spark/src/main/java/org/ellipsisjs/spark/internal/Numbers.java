package org.ellipsisjs.spark.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.DecimalType;

/** Converts numbers, and refuses those that would lose a digit. Only a FLOAT rounds. */
final class Numbers {
  private static final long LARGEST_SAFE = (1L << 53) - 1;

  /** Any decimal with so many digits comes back from a double as it was. */
  private static final int SAFE_DIGITS = 15;

  private static final String USE_BIG_INTS = "; set longsAsBigInts for integers beyond 2^53";

  private Numbers() {}

  /** The box in which {@code Script} gives a number. */
  static Object narrowest(double number) {
    long whole = (long) number;
    if (Double.compare((double) whole, number) != 0 || whole == Long.MAX_VALUE) {
      return number;
    }
    return whole == (int) whole ? (Object) (int) whole : (Object) whole;
  }

  static boolean isSafe(long whole) {
    return whole >= -LARGEST_SAFE && whole <= LARGEST_SAFE;
  }

  static Object longToScript(Object value) {
    if (!isSafe((Long) value)) {
      throw new Unfit("is " + value + ", which a JavaScript number cannot hold" + USE_BIG_INTS);
    }
    return value;
  }

  static Object decimalToScript(Object value) {
    BigDecimal decimal = ((Decimal) value).toJavaBigDecimal();
    double number = decimal.doubleValue();
    if (decimal.precision() > SAFE_DIGITS
        && (decimal.stripTrailingZeros().precision() > SAFE_DIGITS
            || Math.abs(number) > (double) LARGEST_SAFE)) {
      throw new Unfit(
          "is "
              + decimal.toPlainString()
              + ", which a JavaScript number cannot hold; set decimalsAsStrings");
    }
    return number;
  }

  /** A whole number arrives as the narrowest of Integer, Long and BigInteger, but for -0. */
  static long toWhole(Object value, DataType type, long least, long most) {
    if (value instanceof Integer
        || value instanceof Long
        || (value instanceof Double real && real == 0)) {
      long whole = ((Number) value).longValue();
      if (whole >= least && whole <= most) {
        return whole;
      }
    } else if (value instanceof BigInteger big && big.bitLength() < Long.SIZE) {
      return toWhole(big.longValue(), type, least, most);
    }
    throw Unfit.of(value, type);
  }

  /** Java gets a large number as it gets a BigInt, and the number may have been rounded. */
  static long toLong(Object value, boolean bigInts) {
    long whole = toWhole(value, DataTypes.LongType, Long.MIN_VALUE, Long.MAX_VALUE);
    if (!bigInts && !isSafe(whole)) {
      throw new Unfit("is " + value + ", which may have lost digits as a number" + USE_BIG_INTS);
    }
    return whole;
  }

  static Object toDouble(Object value, DataType type) {
    if (value instanceof Double) {
      return value;
    } else if (value instanceof Integer whole) {
      return whole.doubleValue();
    } else if (value instanceof Long || value instanceof BigInteger) {
      double number = ((Number) value).doubleValue();
      if (Double.isFinite(number)
          && new BigDecimal(number).compareTo(new BigDecimal(value.toString())) == 0) {
        return number;
      }
    }
    throw Unfit.of(value, type);
  }

  static Object toFloat(Object value, DataType type) {
    double number = (Double) toDouble(value, type);
    if (Double.isFinite(number) && Float.isInfinite((float) number)) {
      throw Unfit.of(value, type);
    }
    return (float) number;
  }

  static Object toDecimal(Object value, DecimalType type, boolean bigInts) {
    BigDecimal decimal = digitsOf(value, type, bigInts).stripTrailingZeros();
    if (decimal.scale() > type.scale()) {
      throw Unfit.of(value, type, "; round it, as toFixed(" + type.scale() + ") does");
    } else if (decimal.signum() != 0
        && decimal.precision() - (long) decimal.scale() > type.precision() - type.scale()) {
      throw Unfit.of(value, type);
    }
    return Decimal.apply(decimal.setScale(type.scale()), type.precision(), type.scale());
  }

  private static BigDecimal digitsOf(Object value, DecimalType type, boolean bigInts) {
    if (value instanceof String text) {
      try {
        return new BigDecimal(text);
      } catch (NumberFormatException malformed) {
        throw Unfit.of(value, type);
      }
    } else if (value instanceof BigInteger big) {
      return new BigDecimal(big);
    } else if (value instanceof Long whole && bigInts) {
      return BigDecimal.valueOf(whole);
    } else if (!(value instanceof Number number) || !Double.isFinite(number.doubleValue())) {
      throw Unfit.of(value, type);
    } else if (Math.abs(number.doubleValue()) > (double) LARGEST_SAFE) {
      throw new Unfit("is " + value + ", which may have lost digits as a number; return a string");
    } else {
      return shortest(number.doubleValue());
    }
  }

  /** The digits that JavaScript prints. Before JDK 19, Java may print more. */
  private static BigDecimal shortest(double number) {
    BigDecimal printed = BigDecimal.valueOf(number);
    for (int digits = SAFE_DIGITS; digits < printed.precision(); digits++) {
      BigDecimal rounded = new BigDecimal(number).round(new MathContext(digits));
      if (rounded.doubleValue() == number) {
        return rounded;
      }
    }
    return printed;
  }
}
