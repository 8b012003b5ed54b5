package org.ellipsisjs.web.crypto;

import java.math.BigInteger;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.RSAKeyGenParameterSpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ellipsisjs.spi.HostErrors;
import org.jspecify.annotations.Nullable;

/**
 * A public or a private key, as the members that https://www.rfc-editor.org/rfc/rfc7518 gives it.
 */
public final class AsymmetricKey {
  /** In the order of PKCS #1. The first two are public. */
  static final List<String> RSA_PARTS = List.of("n", "e", "d", "p", "q", "dp", "dq", "qi");

  final KeyKind kind;
  final Map<String, byte[]> parts;
  private @Nullable PublicKey javaPublic;
  private @Nullable PrivateKey javaPrivate;

  AsymmetricKey(KeyKind kind, Map<String, byte[]> parts) {
    this.kind = kind;
    this.parts = parts;
  }

  /** The secret is null for a public key. If the point is null, it is worked out. */
  static AsymmetricKey onCurve(KeyKind kind, byte @Nullable [] point, byte @Nullable [] secret) {
    byte[] known = point != null ? point : Curves.pointOf(kind, Objects.requireNonNull(secret));
    Map<String, byte[]> parts = new LinkedHashMap<>();
    if (kind.isEc()) {
      byte[] whole = Curves.uncompress(kind, known);
      parts.put("x", Arrays.copyOfRange(whole, 1, 1 + kind.size));
      parts.put("y", Arrays.copyOfRange(whole, 1 + kind.size, whole.length));
    } else {
      Der.require(known.length == kind.size);
      parts.put("x", known);
    }
    if (secret != null) {
      parts.put(
          "d", kind.isEc() ? ByteArrays.unsigned(new BigInteger(1, secret), kind.size) : secret);
      Der.require(Objects.requireNonNull(parts.get("d")).length == kind.size);
    }
    return new AsymmetricKey(kind, parts);
  }

  /** The sizes count only for RSA. */
  static AsymmetricKey generate(KeyKind kind, int bits, long exponent, SecureRandom random) {
    KeyPair pair =
        CryptoErrors.attempt(
            () -> {
              KeyPairGenerator generator = KeyPairGenerator.getInstance(kind.javaName);
              generator.initialize(
                  kind == KeyKind.RSA
                      ? new RSAKeyGenParameterSpec(bits, BigInteger.valueOf(exponent))
                      : kind.parameters(),
                  random);
              return generator.generateKeyPair();
            });
    return KeyReader.pkcs8(
        Der.parse(pair.getPrivate().getEncoded()), KeyReader.pointIn(pair.getPublic()));
  }

  boolean isPrivate() {
    return parts.containsKey("d");
  }

  AsymmetricKey publicPart() {
    Map<String, byte[]> shown = new LinkedHashMap<>(parts);
    shown.keySet().retainAll(List.of("n", "e", "x", "y"));
    return new AsymmetricKey(kind, shown);
  }

  byte[] part(String name) {
    return Objects.requireNonNull(parts.get(name));
  }

  BigInteger number(String name) {
    return new BigInteger(1, part(name));
  }

  /** For a key on a curve. */
  byte[] point() {
    return kind.isEc()
        ? ByteArrays.join(new byte[] {Curves.UNCOMPRESSED}, part("x"), part("y"))
        : part("x");
  }

  public PublicKey toPublicKey() {
    if (javaPublic == null) {
      X509EncodedKeySpec spec = new X509EncodedKeySpec(KeyWriter.spki(this).encode());
      javaPublic =
          CryptoErrors.attempt(() -> KeyFactory.getInstance(kind.javaName).generatePublic(spec));
    }
    return javaPublic;
  }

  public PrivateKey toPrivateKey() {
    Der.require(isPrivate());
    if (javaPrivate == null) {
      PKCS8EncodedKeySpec spec = new PKCS8EncodedKeySpec(KeyWriter.pkcs8(this).encode());
      javaPrivate =
          CryptoErrors.attempt(() -> KeyFactory.getInstance(kind.javaName).generatePrivate(spec));
    }
    return javaPrivate;
  }

  /** The secret that this private key shares with the owner of another. */
  byte[] agreeWith(AsymmetricKey other) {
    if (kind != other.kind || kind == KeyKind.RSA || kind.isEdwards()) {
      throw HostErrors.error(
          "ERR_CRYPTO_INCOMPATIBLE_KEY", "Incompatible key types for Diffie-Hellman");
    }
    return Curves.agree(kind, toPrivateKey(), other.toPublicKey());
  }
}
