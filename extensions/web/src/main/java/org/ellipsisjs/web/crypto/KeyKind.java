package org.ellipsisjs.web.crypto;

import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.NamedParameterSpec;
import java.util.List;
import org.ellipsisjs.spi.HostErrors;
import org.jspecify.annotations.Nullable;

/** A kind of asymmetric key. Each curve is one. */
enum KeyKind {
  RSA("rsa", "RSA", "RSA", "1.2.840.113549.1.1.1", 0),
  RSA_PSS("rsa-pss", "RSA-PSS", "RSA", "1.2.840.113549.1.1.10", 0),
  DSA("dsa", "DSA", "DSA", "1.2.840.10040.4.1", 0),
  DH("dh", "DH", "DH", "1.2.840.113549.1.3.1", 0),
  P192("prime192v1", "P-192", "EC", "1.2.840.10045.3.1.1", 24),
  P224("secp224r1", "P-224", "EC", "1.3.132.0.33", 28),
  K256("secp256k1", "secp256k1", "EC", "1.3.132.0.10", 32),
  BRAINPOOL256("brainpoolP256r1", "brainpoolP256r1", "EC", "1.3.36.3.3.2.8.1.1.7", 32),
  BRAINPOOL384("brainpoolP384r1", "brainpoolP384r1", "EC", "1.3.36.3.3.2.8.1.1.11", 48),
  BRAINPOOL512("brainpoolP512r1", "brainpoolP512r1", "EC", "1.3.36.3.3.2.8.1.1.13", 64),
  P256("prime256v1", "P-256", "EC", "1.2.840.10045.3.1.7", 32),
  P384("secp384r1", "P-384", "EC", "1.3.132.0.34", 48),
  P521("secp521r1", "P-521", "EC", "1.3.132.0.35", 66),
  ED25519("ed25519", "Ed25519", "Ed25519", "1.3.101.112", 32),
  ED448("ed448", "Ed448", "Ed448", "1.3.101.113", 57),
  X25519("x25519", "X25519", "X25519", "1.3.101.110", 32),
  X448("x448", "X448", "X448", "1.3.101.111", 56);

  private static final String EC_KEY = "1.2.840.10045.2.1";

  final String nodeName;
  final String webName;
  final String javaName;
  final String identifier;

  /** The bytes of a coordinate, and of a secret. */
  final int size;

  KeyKind(String nodeName, String webName, String javaName, String identifier, int size) {
    this.nodeName = nodeName;
    this.webName = webName;
    this.javaName = javaName;
    this.identifier = identifier;
    this.size = size;
  }

  static KeyKind named(String name) {
    for (KeyKind kind : values()) {
      if (kind.nodeName.equals(name) || kind.webName.equals(name)) {
        return kind;
      }
    }
    throw HostErrors.typeError("ERR_CRYPTO_INVALID_CURVE", "Invalid EC curve name");
  }

  static KeyKind ofAlgorithm(Der algorithm) {
    List<Der> items = algorithm.items(1);
    return identifiedBy(
        items.get(0).is(Der.identifier(EC_KEY)) ? algorithm.items(2).get(1) : items.get(0));
  }

  /** A curve may be spelled out in place of its identifier. */
  static KeyKind identifiedBy(Der identifier) {
    for (KeyKind kind : values()) {
      if (identifier.tag() == Der.SEQUENCE
          ? kind.isEc() && Curves.isSpelledBy(kind, identifier)
          : identifier.is(Der.identifier(kind.identifier))) {
        return kind;
      }
    }
    Der.require(identifier.tag() == Der.IDENTIFIER || identifier.tag() == Der.SEQUENCE);
    throw CryptoErrors.unavailable("The algorithm or the curve of this key");
  }

  /** Node's name for the type of such a key. */
  String type() {
    return isEc() ? "ec" : nodeName;
  }

  boolean isRsa() {
    return this == RSA || this == RSA_PSS;
  }

  /** Whether its public value is a power of an integer. */
  boolean isModular() {
    return this == DSA || this == DH;
  }

  /** For a curve: whether the JDK computes on it. */
  boolean isOfJdk() {
    return !isEc() || this == P256 || this == P384 || this == P521;
  }

  /** Whether it is a curve in Weierstrass's form. */
  boolean isEc() {
    return javaName.equals("EC");
  }

  boolean isEdwards() {
    return this == ED25519 || this == ED448;
  }

  /** Its AlgorithmIdentifier. */
  Der algorithm(@Nullable Der parameters) {
    Der own = Der.identifier(identifier);
    if (isEc()) {
      return Der.sequence(Der.identifier(EC_KEY), parameters == null ? own : parameters);
    } else if (parameters != null) {
      return Der.sequence(own, parameters);
    }
    return this == RSA ? Der.sequence(own, Der.NULL) : Der.sequence(own);
  }

  /** For a curve. */
  AlgorithmParameterSpec parameters() {
    return isEc() ? new ECGenParameterSpec(identifier) : new NamedParameterSpec(javaName);
  }
}
