package org.ellipsisjs.web.crypto;

import java.math.BigInteger;
import java.security.spec.ECFieldFp;
import java.security.spec.ECParameterSpec;
import java.security.spec.ECPoint;

/** Arithmetic on a curve that the JDK knows only by its parameters. */
final class PrimeCurve implements SigningGroup {
  /** In projective coordinates. */
  private record Point(BigInteger x, BigInteger y, BigInteger z) {
    static final Point IDENTITY = new Point(BigInteger.ZERO, BigInteger.ONE, BigInteger.ZERO);

    static Point of(AsymmetricKey key) {
      return new Point(key.number("x"), key.number("y"), BigInteger.ONE);
    }
  }

  private static final BigInteger THREE = BigInteger.valueOf(3);

  private final BigInteger prime;
  private final BigInteger a;
  private final BigInteger tripleB;
  private final BigInteger order;
  private final Point generator;

  PrimeCurve(ECParameterSpec spec) {
    prime = ((ECFieldFp) spec.getCurve().getField()).getP();
    a = spec.getCurve().getA();
    tripleB = spec.getCurve().getB().multiply(THREE);
    order = spec.getOrder();
    generator =
        new Point(
            spec.getGenerator().getAffineX(), spec.getGenerator().getAffineY(), BigInteger.ONE);
  }

  @Override
  public BigInteger order() {
    return order;
  }

  @Override
  public BigInteger power(BigInteger exponent) {
    return publicOf(exponent).getAffineX();
  }

  @Override
  public BigInteger product(BigInteger exponent, AsymmetricKey key, BigInteger keyExponent) {
    return affine(add(multiply(generator, exponent), multiply(Point.of(key), keyExponent)))
        .getAffineX();
  }

  ECPoint publicOf(BigInteger secret) {
    return affine(multiply(generator, blinded(secret)));
  }

  BigInteger agree(BigInteger secret, AsymmetricKey other) {
    return affine(multiply(Point.of(other), blinded(secret))).getAffineX();
  }

  /** The identity gives zeros. */
  private ECPoint affine(Point point) {
    BigInteger inverse = point.z.modPow(prime.subtract(BigInteger.TWO), prime);
    return new ECPoint(times(point.x, inverse), times(point.y, inverse));
  }

  /** Montgomery's ladder, which does the same steps for every bit. */
  private Point multiply(Point point, BigInteger factor) {
    Point[] rungs = {Point.IDENTITY, point};
    for (int at = factor.bitLength() - 1; at >= 0; at--) {
      int bit = factor.testBit(at) ? 1 : 0;
      rungs[1 - bit] = add(rungs[0], rungs[1]);
      rungs[bit] = add(rungs[bit], rungs[bit]);
    }
    return rungs[0];
  }

  /** The complete law of https://eprint.iacr.org/2015/1060, which has no special cases. */
  private Point add(Point p, Point q) {
    BigInteger xx = times(p.x, q.x);
    BigInteger yy = times(p.y, q.y);
    BigInteger zz = times(p.z, q.z);
    BigInteger xy = cross(p.x, q.y, q.x, p.y);
    BigInteger xz = cross(p.x, q.z, q.x, p.z);
    BigInteger yz = cross(p.y, q.z, q.y, p.z);
    BigInteger azz = times(a, zz);
    BigInteger shift = cross(a, xz, tripleB, zz);
    BigInteger slope = xx.multiply(THREE).add(azz);
    BigInteger rest = cross(a, xx.subtract(azz), tripleB, xz);
    return new Point(
        cross(xy, yy.subtract(shift), yz.negate(), rest),
        cross(slope, rest, yy.add(shift), yy.subtract(shift)),
        cross(yz, yy.add(shift), xy, slope));
  }

  private BigInteger times(BigInteger first, BigInteger second) {
    return first.multiply(second).mod(prime);
  }

  private BigInteger cross(
      BigInteger first, BigInteger second, BigInteger third, BigInteger fourth) {
    return first.multiply(second).add(third.multiply(fourth)).mod(prime);
  }
}
