package org.ellipsisjs.web.crypto;

import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.List;

/** The parameters of a DSA key. */
record DsaGroup(BigInteger prime, BigInteger order, BigInteger generator) implements SigningGroup {
  DsaGroup {
    Der.require(Primes.bounded(prime).compareTo(order) > 0 && order.bitLength() > 1);
  }

  static DsaGroup generate(int bits, int orderBits, SecureRandom random) {
    if (bits < 512 || !List.of(160, 224, 256).contains(orderBits)) {
      throw CryptoErrors.openSsl("DSA_", "05000072", "dsa", "bad ffc parameters");
    }
    BigInteger order = Primes.random(orderBits, false, random);
    BigInteger prime = Primes.congruent(bits, order.shiftLeft(1), BigInteger.ONE, false, random);
    while (true) {
      BigInteger generator = Primes.below(prime, random).modPow(prime.divide(order), prime);
      if (!generator.equals(BigInteger.ONE)) {
        return new DsaGroup(prime, order, generator);
      }
    }
  }

  static DsaGroup read(Der parameters) {
    List<Der> items = parameters.items(3);
    return new DsaGroup(items.get(0).number(), items.get(1).number(), items.get(2).number());
  }

  Der write() {
    return Der.sequence(Der.ofNumber(prime), Der.ofNumber(order), Der.ofNumber(generator));
  }

  @Override
  public BigInteger power(BigInteger exponent) {
    return generator.modPow(blinded(Primes.bounded(exponent)), prime);
  }

  @Override
  public BigInteger product(BigInteger exponent, AsymmetricKey key, BigInteger keyExponent) {
    return generator
        .modPow(exponent, prime)
        .multiply(key.number("y").modPow(keyExponent, prime))
        .mod(prime);
  }
}
