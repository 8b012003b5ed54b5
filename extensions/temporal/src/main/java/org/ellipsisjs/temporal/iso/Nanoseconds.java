package org.ellipsisjs.temporal.iso;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;

/** Counts of nanoseconds, which may be too large for a long. */
public final class Nanoseconds {
  public static final long PER_SECOND = 1_000_000_000L;
  private static final BigInteger BIG_PER_SECOND = BigInteger.valueOf(PER_SECOND);

  private Nanoseconds() {}

  public static BigInteger of(Duration duration) {
    return of(duration.getSeconds(), duration.getNano());
  }

  /** Since 1970. */
  public static BigInteger of(Instant instant) {
    return of(instant.getEpochSecond(), instant.getNano());
  }

  private static BigInteger of(long seconds, int nanos) {
    return BigInteger.valueOf(seconds).multiply(BIG_PER_SECOND).add(BigInteger.valueOf(nanos));
  }

  /** Its seconds must fit in a long. */
  public static Duration toDuration(BigInteger nanoseconds) {
    BigInteger[] parts = nanoseconds.divideAndRemainder(BIG_PER_SECOND);
    return Duration.ofSeconds(parts[0].longValueExact(), parts[1].longValue());
  }

  /** A RangeError if it is out of Temporal's range. */
  public static Instant toInstant(BigInteger nanoseconds) {
    if (nanoseconds.bitLength() > 80) {
      throw IsoLimits.outOfRange("Instant");
    }
    return IsoLimits.check(Instant.EPOCH.plus(toDuration(nanoseconds)));
  }

  /** {@code Duration.between} throws and catches an exception for a span of over 292 years. */
  public static Duration between(Instant from, Instant to) {
    return Duration.ofSeconds(
        to.getEpochSecond() - from.getEpochSecond(), (long) to.getNano() - from.getNano());
  }

  /** Days of 24 hours, rounded towards zero. */
  public static long wholeDays(Duration duration) {
    return sign(duration) * duration.abs().toDays();
  }

  public static int sign(Duration duration) {
    return Integer.signum(duration.compareTo(Duration.ZERO));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-totaltimeduration */
  public static double total(Duration duration, TemporalUnit unit) {
    return ratio(of(duration), BigInteger.valueOf(unit.nanoseconds()));
  }

  /** The double that is nearest to the exact quotient. The divisor is positive. */
  public static double ratio(BigInteger dividend, BigInteger divisor) {
    int shift = Long.SIZE + divisor.bitLength();
    BigInteger[] parts = dividend.abs().shiftLeft(shift).divideAndRemainder(divisor);
    // A last bit for any remainder keeps what is just over a tie from looking like one.
    BigInteger quotient = parts[1].signum() == 0 ? parts[0] : parts[0].setBit(0);
    return dividend.signum() * Math.scalb(quotient.doubleValue(), -shift);
  }
}
