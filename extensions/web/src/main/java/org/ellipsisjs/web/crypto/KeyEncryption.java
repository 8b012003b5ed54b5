package org.ellipsisjs.web.crypto;

import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.ellipsisjs.spi.HostErrors;
import org.jspecify.annotations.Nullable;

/**
 * Private keys under a passphrase: https://www.rfc-editor.org/rfc/rfc8018#section-6.2, and
 * OpenSSL's old way.
 */
final class KeyEncryption {
  private static final String PBES2 = "1.2.840.113549.1.5.13";
  private static final String PBKDF2 = "1.2.840.113549.1.5.12";
  private static final int ITERATIONS = 2048;
  private static final int SALT_BYTES = 8;

  private static final Map<String, String> CIPHERS =
      Map.of(
          "aes-128-ecb",
          "2.16.840.1.101.3.4.1.1",
          "aes-192-ecb",
          "2.16.840.1.101.3.4.1.21",
          "aes-256-ecb",
          "2.16.840.1.101.3.4.1.41",
          "aes-128-cbc",
          "2.16.840.1.101.3.4.1.2",
          "aes-192-cbc",
          "2.16.840.1.101.3.4.1.22",
          "aes-256-cbc",
          "2.16.840.1.101.3.4.1.42",
          "des-ede3-cbc",
          "1.2.840.113549.3.7");

  private static final Map<HashKind, String> HMACS =
      Map.of(
          HashKind.SHA1, "1.2.840.113549.2.7",
          HashKind.SHA256, "1.2.840.113549.2.9",
          HashKind.SHA384, "1.2.840.113549.2.10",
          HashKind.SHA512, "1.2.840.113549.2.11");

  private KeyEncryption() {}

  static Der decrypt(Der info, byte @Nullable [] passphrase) {
    List<Der> scheme = info.items(2).get(0).items(2);
    List<Der> steps = scheme.get(1).items(2);
    if (!scheme.get(0).is(Der.identifier(PBES2))
        || !steps.get(0).items(2).get(0).is(Der.identifier(PBKDF2))) {
      throw CryptoErrors.unavailable("A key that is encrypted other than by PBES2 with PBKDF2");
    }
    List<Der> derivation = steps.get(0).items(2).get(1).items(2);
    Der last = derivation.get(derivation.size() - 1);
    HashKind hash = last.tag() == Der.SEQUENCE ? find(HMACS, last.items(1).get(0)) : HashKind.SHA1;
    List<Der> encryption = steps.get(1).items(2);
    CipherKind cipher = CipherKind.of(find(CIPHERS, encryption.get(0)));
    byte[] key =
        derive(
            hash,
            require(passphrase),
            derivation.get(0).octets(),
            derivation.get(1).number().intValue(),
            cipher);
    return Der.parse(
        cipher.start(false, key, encryption.get(1).octets()).whole(info.items(2).get(1).octets()));
  }

  static Der encrypt(Der key, CipherKind cipher, byte[] passphrase, SecureRandom random) {
    String identifier = identifierOf(cipher);
    byte[] salt = randomBytes(random, SALT_BYTES);
    byte[] iv = randomBytes(random, cipher.ivSize());
    Der hmac =
        Der.sequence(Der.identifier(Objects.requireNonNull(HMACS.get(HashKind.SHA256))), Der.NULL);
    Der derivation =
        Der.sequence(
            Der.identifier(PBKDF2),
            Der.sequence(Der.ofOctets(salt), Der.ofNumber(ITERATIONS), hmac));
    Der encryption = Der.sequence(Der.identifier(identifier), Der.ofOctets(iv));
    byte[] secret = derive(HashKind.SHA256, passphrase, salt, ITERATIONS, cipher);
    return Der.sequence(
        Der.sequence(Der.identifier(PBES2), Der.sequence(derivation, encryption)),
        Der.ofOctets(cipher.start(true, secret, iv).whole(key.encode())));
  }

  /** The content of a block, decrypted if its header says so. */
  static byte[] open(Pem block, byte @Nullable [] passphrase) {
    String header = block.cipher();
    if (header == null) {
      return block.content();
    }
    Der.require(header.matches("[\\w-]+,(\\p{XDigit}{16}){1,2}"));
    CipherKind cipher = CipherKind.of(header.substring(0, header.indexOf(',')));
    byte[] iv = HexFormat.of().parseHex(header.substring(header.indexOf(',') + 1));
    return cipher.start(false, oldKey(require(passphrase), iv, cipher), iv).whole(block.content());
  }

  static Pem seal(Pem block, CipherKind cipher, byte[] passphrase, SecureRandom random) {
    if (!cipher.mode().equals("cbc")) {
      throw CryptoErrors.unavailable("Encrypting such a key with " + cipher.name());
    }
    byte[] iv = randomBytes(random, cipher.ivSize());
    String header = (cipher.name() + "," + HexFormat.of().formatHex(iv)).toUpperCase(Locale.ROOT);
    return new Pem(
        block.label(),
        header,
        cipher.start(true, oldKey(passphrase, iv, cipher), iv).whole(block.content()));
  }

  /** No key is longer than two rounds of MD5. */
  private static byte[] oldKey(byte[] passphrase, byte[] iv, CipherKind cipher) {
    byte[] salt = Arrays.copyOf(iv, SALT_BYTES);
    byte[] first = HashKind.MD5.digest(passphrase, salt);
    return Arrays.copyOf(
        ByteArrays.join(first, HashKind.MD5.digest(first, passphrase, salt)), cipher.keySize());
  }

  private static byte[] derive(
      HashKind hash, byte[] passphrase, byte[] salt, int iterations, CipherKind cipher) {
    ByteBuffer key = ByteBuffer.allocate(cipher.keySize());
    Digest.keyed(hash, passphrase).derive(salt, iterations, key);
    return key.array();
  }

  private static String identifierOf(CipherKind cipher) {
    String identifier = CIPHERS.get(cipher.name());
    if (identifier == null) {
      throw CryptoErrors.unavailable("Encrypting a key with " + cipher.name());
    }
    return identifier;
  }

  private static <T> T find(Map<T, String> identifiers, Der wanted) {
    return identifiers.entrySet().stream()
        .filter(entry -> wanted.is(Der.identifier(entry.getValue())))
        .findAny()
        .orElseThrow(() -> CryptoErrors.unavailable("The cipher or the hash of this key"))
        .getKey();
  }

  private static byte[] randomBytes(SecureRandom random, int count) {
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    return bytes;
  }

  private static byte[] require(byte @Nullable [] passphrase) {
    if (passphrase == null) {
      throw HostErrors.typeError("ERR_MISSING_PASSPHRASE", "Passphrase required for encrypted key");
    }
    return passphrase;
  }
}
