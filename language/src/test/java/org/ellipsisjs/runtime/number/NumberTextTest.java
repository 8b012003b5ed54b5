package org.ellipsisjs.runtime.number;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Checks number text against exact arithmetic, and with it the JDK conversions that it uses. */
class NumberTextTest {
  private static final long SEED = 262;
  private static final int SAMPLES = 3_000;
  private static final BigDecimal HALF = new BigDecimal("0.5");

  @Test
  void anyDoublePrintsItsShortestClosestDecimal() {
    randomDoubles().forEach(NumberTextTest::assertShortestAndClosest);
  }

  @Test
  void everyPowerOfTwoAndItsNeighboursDo() {
    IntStream.rangeClosed(-1073, Double.MAX_EXPONENT)
        .mapToDouble(exponent -> Math.scalb(1.0, exponent))
        .flatMap(power -> DoubleStream.of(Math.nextDown(power), power, Math.nextUp(power)))
        .forEach(NumberTextTest::assertShortestAndClosest);
  }

  @Test
  void theSmallestSubnormalsDo() {
    IntStream.rangeClosed(1, 200)
        .mapToDouble(Double::longBitsToDouble)
        .forEach(NumberTextTest::assertShortestAndClosest);
  }

  @Test
  void aDecimalOfFifteenDigitsSurvivesTheRoundTrip() {
    Random random = new Random(SEED);
    for (int i = 0; i < 10 * SAMPLES; i++) {
      long digits = random.nextLong(1, BigInteger.TEN.pow(random.nextInt(1, 16)).longValue());
      BigDecimal decimal = BigDecimal.valueOf(digits, random.nextInt(-290, 300));
      assertSameValue(
          decimal, NumberText.toString(NumberParser.stringToNumber(decimal.toString())));
    }
  }

  @Test
  void parsingRoundsToTheNearestDoubleAndTiesToEven() {
    randomDoubles()
        .forEach(
            value -> {
              double next = Math.nextUp(value);
              BigDecimal halfway = halfway(value, next);
              BigDecimal nudge = halfway.ulp().movePointLeft(30);
              assertEquals(value, NumberParser.stringToNumber(halfway.subtract(nudge).toString()));
              assertEquals(next, NumberParser.stringToNumber(halfway.add(nudge).toString()));
              assertEquals(
                  isEven(value) ? value : next, NumberParser.stringToNumber(halfway.toString()));
            });
  }

  @Test
  void hexadecimalIntegersRoundTheSameWay() {
    randomDoubles()
        .filter(value -> value > 0x1p54)
        .forEach(
            value -> {
              double next = Math.nextUp(value);
              BigInteger halfway = halfway(value, next).toBigIntegerExact();
              assertEquals(value, parseAsHexadecimal(halfway.subtract(BigInteger.ONE)));
              assertEquals(next, parseAsHexadecimal(halfway.add(BigInteger.ONE)));
              assertEquals(isEven(value) ? value : next, parseAsHexadecimal(halfway));
            });
  }

  @Test
  void binaryDigitsAreExact() {
    randomDoubles()
        .forEach(
            value -> {
              String text = RadixText.toString(value, 2);
              int places = text.contains(".") ? text.length() - text.indexOf('.') - 1 : 0;
              BigDecimal digits = new BigDecimal(new BigInteger(text.replace(".", ""), 2));
              assertEquals(
                  0, digits.multiply(HALF.pow(places)).compareTo(new BigDecimal(value)), text);
            });
  }

  /** Positive and finite, with every exponent equally likely. */
  private static DoubleStream randomDoubles() {
    return new Random(SEED)
        .longs(SAMPLES, 1, Double.doubleToLongBits(Double.MAX_VALUE))
        .mapToDouble(Double::longBitsToDouble);
  }

  private static void assertShortestAndClosest(double value) {
    assertSameValue(shortestBySearch(value), NumberText.toString(value));
  }

  private static BigDecimal shortestBySearch(double value) {
    BigDecimal exact = new BigDecimal(value);
    int tie = isEven(value) ? 0 : 1;
    BigDecimal lower = halfway(Math.nextDown(value), value);
    BigDecimal upper = halfway(value, Math.nextUp(value));
    RoundingMode[] closestFirst = {RoundingMode.HALF_EVEN, RoundingMode.UP, RoundingMode.DOWN};
    for (int digits = 1; ; digits++) {
      for (RoundingMode mode : closestFirst) {
        BigDecimal candidate = exact.round(new MathContext(digits, mode));
        if (candidate.compareTo(lower) >= tie && upper.compareTo(candidate) >= tie) {
          return candidate;
        }
      }
    }
  }

  private static void assertSameValue(BigDecimal expected, String text) {
    assertEquals(expected.stripTrailingZeros(), new BigDecimal(text).stripTrailingZeros());
  }

  private static BigDecimal halfway(double low, double high) {
    return new BigDecimal(low).add(new BigDecimal(high)).multiply(HALF);
  }

  private static double parseAsHexadecimal(BigInteger value) {
    return NumberParser.stringToNumber("0x" + value.toString(16));
  }

  private static boolean isEven(double value) {
    return (Double.doubleToLongBits(value) & 1) == 0;
  }
}
