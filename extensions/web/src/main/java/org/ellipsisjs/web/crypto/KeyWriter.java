package org.ellipsisjs.web.crypto;

import java.util.ArrayList;
import java.util.List;

/** Writes keys in the structures that {@link KeyReader} reads, byte for byte as OpenSSL does. */
final class KeyWriter {
  private KeyWriter() {}

  static Der write(AsymmetricKey key, KeyFormat format) {
    return switch (format) {
      case SPKI, CERTIFICATE -> spki(key);
      case PKCS8, ENCRYPTED_PKCS8, DSA -> pkcs8(key);
      case PKCS1_PUBLIC, PKCS1 -> pkcs1(key);
      case SEC1 -> sec1(key, true);
    };
  }

  static Der spki(AsymmetricKey key) {
    byte[] bits =
        key.kind.isRsa()
            ? pkcs1(key.publicPart()).encode()
            : key.kind.isModular() ? Der.ofNumber(key.number("y")).encode() : key.point();
    return Der.sequence(key.kind.algorithm(key.parameters), Der.ofBits(bits));
  }

  static Der pkcs8(AsymmetricKey key) {
    return Der.sequence(
        Der.ofNumber(0), key.kind.algorithm(key.parameters), Der.ofOctets(secretOf(key).encode()));
  }

  private static Der secretOf(AsymmetricKey key) {
    if (key.kind.isRsa()) {
      return pkcs1(key);
    } else if (key.kind.isModular()) {
      return Der.ofNumber(key.number("d"));
    }
    return key.kind.isEc() ? sec1(key, false) : Der.ofOctets(key.part("d"));
  }

  private static Der pkcs1(AsymmetricKey key) {
    List<Der> items = new ArrayList<>(key.isPrivate() ? List.of(Der.ofNumber(0)) : List.of());
    for (String name : AsymmetricKey.RSA_PARTS.subList(0, key.isPrivate() ? 8 : 2)) {
      items.add(Der.ofNumber(key.number(name)));
    }
    return Der.sequence(items.toArray(Der[]::new));
  }

  private static Der sec1(AsymmetricKey key, boolean namesCurve) {
    Der version = Der.ofNumber(1);
    Der secret = Der.ofOctets(key.part("d"));
    Der point = Der.of(Der.TAGGED + 1, Der.ofBits(key.point()));
    return namesCurve
        ? Der.sequence(
            version,
            secret,
            Der.of(Der.TAGGED, key.kind.algorithm(key.parameters).items(2).get(1)),
            point)
        : Der.sequence(version, secret, point);
  }
}
