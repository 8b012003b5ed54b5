package org.ellipsisjs.web.crypto;

import java.math.BigInteger;
import java.security.PublicKey;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads keys from PEM and DER. */
public final class KeyReader {
  private KeyReader() {}

  /**
   * The first block that has a private key, or else, if one will do, the first that has a public
   * key.
   */
  public static AsymmetricKey fromPem(
      byte[] text, byte @Nullable [] passphrase, boolean needsPrivate) {
    AsymmetricKey found = null;
    for (Pem block : Pem.blocksOf(text)) {
      KeyFormat format = KeyFormat.ofLabel(block.label());
      if (format != null && format.isPrivate) {
        if (passphrase == null && (block.cipher() != null || format == KeyFormat.ENCRYPTED_PKCS8)) {
          throw CryptoErrors.openSsl(
              "CRYPTO_", "07880109", "common libcrypto", "interrupted or cancelled");
        }
        return fromDer(KeyEncryption.open(block, passphrase), format, passphrase);
      } else if (format != null && found == null && !needsPrivate) {
        found = fromDer(block.content(), format, null);
      }
    }
    if (found == null) {
      throw CryptoErrors.undecodable();
    }
    return found;
  }

  static AsymmetricKey fromDer(byte[] bytes, KeyFormat format, byte @Nullable [] passphrase) {
    Der der = Der.parse(bytes);
    return switch (format) {
      case SPKI -> spki(der);
      case PKCS8, ENCRYPTED_PKCS8 ->
          pkcs8(
              der.items(2).get(0).tag() == Der.SEQUENCE
                  ? KeyEncryption.decrypt(der, passphrase)
                  : der,
              null);
      case PKCS1_PUBLIC, PKCS1 -> pkcs1(der);
      case SEC1 -> sec1(der, null, null);
      case DSA -> {
        List<Der> items = der.items(6);
        yield AsymmetricKey.ofExponent(
            KeyKind.DSA,
            Der.sequence(items.get(1), items.get(2), items.get(3)),
            items.get(5).number());
      }
      case CERTIFICATE -> {
        List<Der> fields = der.items(1).get(0).items(6);
        // The version, if it is there, comes first. Then five fields lead to the key.
        int index = fields.get(0).tag() == Der.TAGGED ? 6 : 5;
        Der.require(index < fields.size());
        yield spki(fields.get(index));
      }
    };
  }

  /** From the members of a JSON Web Key. */
  static AsymmetricKey fromParts(KeyKind kind, Map<String, byte[]> parts) {
    if (kind == KeyKind.RSA) {
      Map<String, byte[]> trimmed = new LinkedHashMap<>();
      parts.forEach(
          (name, bytes) -> trimmed.put(name, ByteArrays.unsigned(new BigInteger(1, bytes), 1)));
      return new AsymmetricKey(kind, trimmed);
    }
    return AsymmetricKey.onCurve(kind, new AsymmetricKey(kind, parts).point(), parts.get("d"));
  }

  static byte[] pointIn(PublicKey key) {
    return Der.parse(key.getEncoded()).items(2).get(1).bits();
  }

  /** https://www.rfc-editor.org/rfc/rfc5280#section-4.1.2.7 */
  private static AsymmetricKey spki(Der der) {
    List<Der> items = der.items(2);
    KeyKind kind = KeyKind.ofAlgorithm(items.get(0));
    byte[] key = items.get(1).bits();
    Der parameters = parametersIn(items.get(0), kind);
    if (kind.isModular()) {
      return new AsymmetricKey(
          kind, Map.of("y", ByteArrays.unsigned(Der.parse(key).number(), 1)), parameters);
    }
    return (kind.isRsa() ? pkcs1(Der.parse(key)) : AsymmetricKey.onCurve(kind, key, null))
        .as(kind, parameters);
  }

  /** Null where they say no more than the kind does. */
  private static @Nullable Der parametersIn(Der algorithm, KeyKind kind) {
    List<Der> items = algorithm.items(1);
    boolean hasSome = items.size() > 1 && items.get(1).tag() == Der.SEQUENCE;
    Der.require(hasSome || !kind.isModular());
    return hasSome ? items.get(1) : null;
  }

  /** https://www.rfc-editor.org/rfc/rfc5208#section-5 */
  static AsymmetricKey pkcs8(Der der, byte @Nullable [] point) {
    List<Der> items = der.items(3);
    KeyKind kind = KeyKind.ofAlgorithm(items.get(1));
    Der key = Der.parse(items.get(2).octets());
    Der parameters = parametersIn(items.get(1), kind);
    if (kind.isRsa()) {
      return pkcs1(key).as(kind, parameters);
    } else if (kind.isModular()) {
      return AsymmetricKey.ofExponent(kind, Objects.requireNonNull(parameters), key.number());
    }
    return kind.isEc()
        ? sec1(key, kind, point).as(kind, parameters)
        : AsymmetricKey.onCurve(kind, point, key.octets());
  }

  /** https://www.rfc-editor.org/rfc/rfc8017#appendix-A.1 */
  private static AsymmetricKey pkcs1(Der der) {
    List<Der> items = der.items(2);
    List<Der> numbers = items.size() == 2 ? items : der.items(9).subList(1, 9);
    Map<String, byte[]> parts = new LinkedHashMap<>();
    for (Der number : numbers) {
      parts.put(AsymmetricKey.RSA_PARTS.get(parts.size()), ByteArrays.unsigned(number.number(), 1));
    }
    return new AsymmetricKey(KeyKind.RSA, parts);
  }

  /** https://www.rfc-editor.org/rfc/rfc5915#section-3 */
  private static AsymmetricKey sec1(
      Der der, @Nullable KeyKind curve, byte @Nullable [] knownPoint) {
    List<Der> items = der.items(2);
    KeyKind kind = curve;
    byte[] point = knownPoint;
    Der spelled = null;
    for (Der item : items) {
      if (item.tag() == Der.TAGGED) {
        Der named = item.items(1).get(0);
        kind = KeyKind.identifiedBy(named);
        spelled = named.tag() == Der.SEQUENCE ? named : null;
      } else if (item.tag() == Der.TAGGED + 1) {
        point = item.items(1).get(0).bits();
      }
    }
    if (kind == null || !kind.isEc()) {
      throw CryptoErrors.undecodable();
    }
    return AsymmetricKey.onCurve(kind, point, items.get(1).octets()).as(kind, spelled);
  }
}
