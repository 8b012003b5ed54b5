package org.ellipsisjs.web.crypto;

import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import org.ellipsisjs.spi.HostErrors;
import org.jspecify.annotations.Nullable;

/** The hash functions, by Node's names. */
enum HashKind {
  MD5("md5", "MD5", 64, "1.2.840.113549.2.5"),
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
  SHA512_256("sha512-256", "SHA-512/256", 128, 6);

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

  /** Also takes such forms as "SHA-256" and "RSA-SHA256". Null if there is none. */
  static @Nullable HashKind find(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replace('/', '-');
    for (String affix : List.of("rsa-", "ecdsa-with-", "ssl3-", "withrsaencryption")) {
      plain = plain.replace(affix, "");
    }
    plain = plain.replace("sha2-", "sha").replace("sha-", "sha");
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
    return CryptoErrors.attempt(
        "ERR_OSSL_EVP_UNSUPPORTED", () -> MessageDigest.getInstance(javaName));
  }

  byte[] digest(byte[]... parts) {
    return start().digest(ByteArrays.join(parts));
  }
}
