package org.ellipsisjs.web.crypto;

import java.math.BigInteger;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.spec.PKCS8EncodedKeySpec;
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

  /** The group of a DSA or DH key, the rules of an RSA-PSS key, or a curve that is spelled out. */
  final @Nullable Der parameters;

  private @Nullable PublicKey javaPublic;
  private @Nullable PrivateKey javaPrivate;

  AsymmetricKey(KeyKind kind, Map<String, byte[]> parts) {
    this(kind, parts, null);
  }

  AsymmetricKey(KeyKind kind, Map<String, byte[]> parts, @Nullable Der parameters) {
    this.parameters = parameters;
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

  /** A private key for DSA or DH. */
  static AsymmetricKey ofExponent(KeyKind kind, Der group, BigInteger secret) {
    BigInteger shown =
        kind == KeyKind.DSA
            ? DsaGroup.read(group).power(secret)
            : DhGroup.read(group).publicOf(secret);
    return new AsymmetricKey(
        kind,
        Map.of("y", ByteArrays.unsigned(shown, 1), "d", ByteArrays.unsigned(secret, 1)),
        group);
  }

  /** The same numbers, under another algorithm. */
  AsymmetricKey as(KeyKind other, @Nullable Der otherParameters) {
    return new AsymmetricKey(other, parts, otherParameters);
  }

  Der parameters() {
    return Objects.requireNonNull(parameters);
  }

  @Nullable PssRules pssRules() {
    return kind == KeyKind.RSA_PSS && parameters != null ? PssRules.read(parameters) : null;
  }

  /** As the JDK's factories take it. */
  private AsymmetricKey plain() {
    return kind.isModular() ? this : as(kind.isRsa() ? KeyKind.RSA : kind, null);
  }

  /** Whether both have the same public part. */
  public boolean pairsWith(PublicKey other) {
    return KeyWriter.spki(plain())
        .is(KeyWriter.spki(KeyReader.fromDer(other.getEncoded(), KeyFormat.SPKI, null).plain()));
  }

  boolean isPrivate() {
    return parts.containsKey("d");
  }

  AsymmetricKey publicPart() {
    Map<String, byte[]> shown = new LinkedHashMap<>(parts);
    shown.keySet().retainAll(List.of("n", "e", "x", "y"));
    return new AsymmetricKey(kind, shown, parameters);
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
      X509EncodedKeySpec spec = new X509EncodedKeySpec(KeyWriter.spki(plain()).encode());
      javaPublic =
          CryptoErrors.attempt(() -> KeyFactory.getInstance(kind.javaName).generatePublic(spec));
    }
    return javaPublic;
  }

  public PrivateKey toPrivateKey() {
    Der.require(isPrivate());
    if (javaPrivate == null) {
      PKCS8EncodedKeySpec spec = new PKCS8EncodedKeySpec(KeyWriter.pkcs8(plain()).encode());
      javaPrivate =
          CryptoErrors.attempt(() -> KeyFactory.getInstance(kind.javaName).generatePrivate(spec));
    }
    return javaPrivate;
  }

  /** The secret that this private key shares with the owner of another. */
  byte[] agreeWith(AsymmetricKey other) {
    if (!kind.type().equals(other.kind.type())
        || kind.isRsa()
        || kind.isEdwards()
        || kind == KeyKind.DSA) {
      throw HostErrors.error(
          "ERR_CRYPTO_INCOMPATIBLE_KEY",
          "Incompatible key types for Diffie-Hellman: %s and %s",
          kind.type(),
          other.kind.type());
    } else if (kind != other.kind
        || (kind == KeyKind.DH
            && !DhGroup.read(parameters()).equals(DhGroup.read(other.parameters())))) {
      throw CryptoErrors.provider("1C8000CB", "mismatching domain parameters");
    } else if (kind == KeyKind.DH) {
      return DhGroup.read(parameters()).agree(number("d"), other.number("y"));
    } else if (!kind.isOfJdk()) {
      return ByteArrays.unsigned(
          new PrimeCurve(Curves.specOf(kind)).agree(number("d"), other), kind.size);
    }
    return Curves.agree(kind, toPrivateKey(), other.toPublicKey());
  }
}
