package org.ellipsisjs.web.crypto;

import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ellipsisjs.spi.HostErrors;
import org.jspecify.annotations.Nullable;

/** The hash functions, by Node's names. */
enum HashKind {
  MD5("md5", "MD5", 64, "1.2.840.113549.2.5"),
  RIPEMD160("ripemd160", "RIPEMD160", 64, "1.3.36.3.2.1"),
  SHA1("sha1", "SHA-1", 64, "1.3.14.3.2.26"),
  SHA224("sha224", "SHA-224", 64, 4),
  SHA256("sha256", "SHA-256", 64, 1),
  SHA3_224("sha3-224", "SHA3-224", 144, 7),
  SHA3_256("sha3-256", "SHA3-256", 136, 8),
  SHA3_384("sha3-384", "SHA3-384", 104, 9),
  SHA3_512("sha3-512", "SHA3-512", 72, 10),
  SHA384("sha384", "SHA-384", 128, 2),
  SHA512("sha512", "SHA-512", 128, 3),
  SHA512_224("sha512-224", "SHA-512/224", 128, 5),
  SHA512_256("sha512-256", "SHA-512/256", 128, 6),
  SHAKE128("shake128", "SHAKE128", 168, 11),
  SHAKE256("shake256", "SHAKE256", 136, 12);

  final String nodeName;
  final String javaName;
  final int blockSize;
  final String identifier;

  HashKind(String nodeName, String javaName, int blockSize, String identifier) {
    this.nodeName = nodeName;
    this.javaName = javaName;
    this.blockSize = blockSize;
    this.identifier = identifier;
  }

  HashKind(String nodeName, String javaName, int blockSize, int nistNumber) {
    this(nodeName, javaName, blockSize, "2.16.840.1.101.3.4.2." + nistNumber);
  }

  /** With the names that OpenSSL has for signatures. */
  static List<String> names() {
    Stream<String> signed =
        Stream.of(values())
            .filter(kind -> !kind.isExtendable())
            .map(
                kind ->
                    "RSA-" + kind.nodeName.toUpperCase(Locale.ROOT).replace("SHA512-", "SHA512/"));
    return Stream.concat(Stream.of(values()).map(kind -> kind.nodeName), signed).sorted().toList();
  }

  static HashKind identifiedBy(Der identifier) {
    return Stream.of(values())
        .filter(kind -> identifier.is(Der.identifier(kind.identifier)))
        .findAny()
        .orElseThrow(CryptoErrors::undecodable);
  }

  /** Its AlgorithmIdentifier. */
  Der algorithm() {
    return Der.sequence(Der.identifier(identifier), Der.NULL);
  }

  boolean isExtendable() {
    return this == SHAKE128 || this == SHAKE256;
  }

  /** Also takes such forms as "SHA-256" and "RSA-SHA256". Null if there is none. */
  static @Nullable HashKind find(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replace('/', '-');
    for (String affix : List.of("rsa-", "ecdsa-with-", "ssl3-", "withrsaencryption", "withrsa")) {
      plain = plain.replace(affix, "");
    }
    plain = plain.replace("sha2-", "sha").replace("sha-", "sha");
    plain =
        switch (plain) {
          case "dss1" -> "sha1";
          case "ripemd", "rmd160", "ripemd-160" -> "ripemd160";
          default -> plain;
        };
    for (HashKind kind : values()) {
      if (kind.nodeName.equals(plain)) {
        return kind;
      }
    }
    return null;
  }

  static HashKind of(String name) {
    HashKind kind = find(name);
    if (kind == null) {
      throw HostErrors.typeError("ERR_CRYPTO_INVALID_DIGEST", "Invalid digest: %s", name);
    }
    return kind;
  }

  MessageDigest start() {
    if (this == RIPEMD160) {
      return new Ripemd160();
    } else if (isExtendable()) {
      return new Shake(blockSize);
    }
    return CryptoErrors.attempt(
        "ERR_OSSL_EVP_UNSUPPORTED", () -> MessageDigest.getInstance(javaName));
  }

  byte[] digest(byte[]... parts) {
    return start().digest(ByteArrays.join(parts));
  }
}
