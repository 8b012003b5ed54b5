package org.ellipsisjs.web.crypto;

import java.math.BigInteger;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.RSAKeyGenParameterSpec;

/** New asymmetric keys. */
final class KeyGeneration {
  private KeyGeneration() {}

  static AsymmetricKey rsa(int bits, long exponent, SecureRandom random) {
    if (exponent < 3 || exponent % 2 == 0) {
      throw CryptoErrors.provider("1C80006F", "invalid public exponent");
    }
    return byJdk(
        KeyKind.RSA, new RSAKeyGenParameterSpec(bits, BigInteger.valueOf(exponent)), random);
  }

  static AsymmetricKey onCurve(KeyKind kind, SecureRandom random) {
    if (kind.isOfJdk()) {
      return byJdk(kind, kind.parameters(), random);
    }
    return AsymmetricKey.onCurve(
        kind, null, ByteArrays.unsigned(Primes.below(Curves.specOf(kind).getOrder(), random), 0));
  }

  static AsymmetricKey dsa(int bits, int orderBits, SecureRandom random) {
    DsaGroup group = DsaGroup.generate(bits, orderBits, random);
    return AsymmetricKey.ofExponent(
        KeyKind.DSA, group.write(), Primes.below(group.order(), random));
  }

  static AsymmetricKey dh(DhGroup group, SecureRandom random) {
    return AsymmetricKey.ofExponent(KeyKind.DH, group.write(), group.newSecret(random));
  }

  private static AsymmetricKey byJdk(
      KeyKind kind, AlgorithmParameterSpec parameters, SecureRandom random) {
    KeyPair pair =
        CryptoErrors.attempt(
            () -> {
              KeyPairGenerator generator = KeyPairGenerator.getInstance(kind.javaName);
              generator.initialize(parameters, random);
              return generator.generateKeyPair();
            });
    return KeyReader.pkcs8(
        Der.parse(pair.getPrivate().getEncoded()), KeyReader.pointIn(pair.getPublic()));
  }
}
