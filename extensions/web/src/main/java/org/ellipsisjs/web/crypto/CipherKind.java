package org.ellipsisjs.web.crypto;

import java.security.GeneralSecurityException;
import java.security.Key;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.spi.HostErrors;
import org.jspecify.annotations.Nullable;

/** A symmetric cipher, by OpenSSL's name and number. Sizes are in bytes. */
record CipherKind(
    String name, int nid, String algorithm, String mode, int keySize, int ivSize, int blockSize) {
  private static final List<CipherKind> ALL = list();
  private static final List<String> ALIASES =
      List.of(
          "aes128",
          "aes128-wrap",
          "aes192",
          "aes192-wrap",
          "aes256",
          "aes256-wrap",
          "des3",
          "des-ede3-ecb",
          "des-ede-ecb");

  private static List<CipherKind> list() {
    List<CipherKind> all = new ArrayList<>();
    for (int step = 0; step < 3; step++) {
      int size = 16 + 8 * step;
      String name = "aes-" + size * Byte.SIZE + "-";
      String wrap = "id-aes" + size * Byte.SIZE + "-wrap";
      all.add(new CipherKind(name + "ecb", 418 + 4 * step, "AES", "ecb", size, 0, 16));
      all.add(new CipherKind(name + "cbc", 419 + 4 * step, "AES", "cbc", size, 16, 16));
      all.add(new CipherKind(name + "ofb", 420 + 4 * step, "AES", "ofb", size, 16, 1));
      all.add(new CipherKind(name + "cfb", 421 + 4 * step, "AES", "cfb", size, 16, 1));
      all.add(new CipherKind(name + "cfb8", 653 + step, "AES", "cfb8", size, 16, 1));
      all.add(new CipherKind(name + "gcm", 895 + 3 * step, "AES", "gcm", size, 12, 1));
      all.add(new CipherKind(name + "ccm", 896 + 3 * step, "AES", "ccm", size, 12, 1));
      all.add(new CipherKind(name + "ctr", 904 + step, "AES", "ctr", size, 16, 1));
      all.add(new CipherKind(name + "ocb", 958 + step, "AES", "ocb", size, 12, 16));
      all.add(new CipherKind(wrap, 788 + step, "AES", "wrap", size, 8, 8));
      all.add(new CipherKind(wrap + "-pad", 897 + 3 * step, "AES", "wrap", size, 4, 8));
    }
    all.add(new CipherKind("chacha20-poly1305", 1018, "ChaCha20", "stream", 32, 12, 1));
    all.add(new CipherKind("des-ede", 32, "DESede", "ecb", 16, 0, 8));
    all.add(new CipherKind("des-ede3", 33, "DESede", "ecb", 24, 0, 8));
    all.add(new CipherKind("des-ede-cbc", 43, "DESede", "cbc", 16, 8, 8));
    all.add(new CipherKind("des-ede3-cbc", 44, "DESede", "cbc", 24, 8, 8));
    all.add(new CipherKind("des3-wrap", 246, "DESede", "wrap", 24, 0, 8));
    return List.copyOf(all);
  }

  static List<String> names() {
    return Stream.concat(ALL.stream().map(CipherKind::name), ALIASES.stream()).sorted().toList();
  }

  static @Nullable CipherKind find(String given) {
    String name =
        given
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^aes(\\d+)$", "aes-$1-cbc")
            .replaceFirst("^aes\\d+-wrap(-pad)?$", "id-$0")
            .replaceFirst("^id-aes(\\d+-[cg]cm)$", "aes-$1")
            .replaceFirst("^(des-ede3?)-ecb$", "$1")
            .replaceFirst("^des3$", "des-ede3-cbc");
    return ALL.stream().filter(kind -> kind.name.equals(name)).findAny().orElse(null);
  }

  static @Nullable CipherKind numbered(int nid) {
    return ALL.stream().filter(kind -> kind.nid == nid).findAny().orElse(null);
  }

  static CipherKind of(String name) {
    CipherKind kind = find(name);
    if (kind == null) {
      throw HostErrors.error("ERR_CRYPTO_UNKNOWN_CIPHER", "Unknown cipher");
    }
    return kind;
  }

  boolean takesIv(int length) {
    return switch (mode) {
      case "gcm" -> length > 0;
      case "ccm" -> length >= 7 && length <= 13;
      case "ocb" -> length > 0 && length <= 15;
      default -> length == ivSize;
    };
  }

  RunningCipher start(boolean encrypts, byte[] key, byte[] iv) {
    return start(encrypts, key, iv, TaggedCipher.TAG_BYTES);
  }

  /** The length of the tag changes the output of CCM and OCB. */
  RunningCipher start(boolean encrypts, byte[] key, byte[] iv, int tagLength) {
    if (!takesIv(iv.length)) {
      throw HostErrors.typeError("ERR_CRYPTO_INVALID_IV", "Invalid initialization vector");
    } else if (key.length != keySize) {
      throw HostErrors.with(
          Errors.rangeError("Invalid key length"), "code", "ERR_CRYPTO_INVALID_KEYLEN");
    }
    boolean isDes = algorithm.equals("DESede");
    // With two keys, the first is also the third.
    SecretKeySpec secret =
        new SecretKeySpec(isDes ? Arrays.copyOf(ByteArrays.join(key, key), 24) : key, algorithm);
    if (isDes && mode.equals("wrap")) {
      return input -> CryptoErrors.attempt(() -> wrapWithDes(encrypts, secret, input));
    } else if (mode.equals("wrap") && ivSize == 4 && !encrypts) {
      return CryptoErrors.attempt(() -> new PaddedUnwrap(secret, iv));
    }
    return CryptoErrors.attempt(
        () ->
            switch (mode) {
              case "gcm" -> AuthenticatedCipher.gcm(encrypts, secret, iv);
              case "stream" -> AuthenticatedCipher.chaCha(encrypts, secret, iv);
              case "ccm" -> new CcmCipher(encrypts, secret, iv, tagLength);
              case "ocb" -> new OcbCipher(encrypts, secret, iv, tagLength);
              case "ctr" -> new CounterCipher(secret, iv, 128);
              case "cfb", "ofb" -> new FeedbackCipher(encrypts, secret, iv, mode.equals("cfb"));
              default -> new BlockCipher(encrypts, this, secret, iv);
            });
  }

  /** https://www.rfc-editor.org/rfc/rfc3217, which the JDK offers only for keys. */
  private static byte[] wrapWithDes(boolean encrypts, Key key, byte[] input)
      throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("DESedeWrap");
    cipher.init(encrypts ? Cipher.WRAP_MODE : Cipher.UNWRAP_MODE, key);
    if (input.length % 8 != 0 || input.length < (encrypts ? 8 : 24)) {
      throw CryptoErrors.provider("1C80006B", "wrong final block length");
    }
    return encrypts
        ? cipher.wrap(new SecretKeySpec(input, "RAW"))
        : cipher.unwrap(input, "RAW", Cipher.SECRET_KEY).getEncoded();
  }
}
