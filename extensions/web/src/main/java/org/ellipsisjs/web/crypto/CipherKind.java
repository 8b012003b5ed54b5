package org.ellipsisjs.web.crypto;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.crypto.spec.SecretKeySpec;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.spi.HostErrors;
import org.jspecify.annotations.Nullable;

/** A symmetric cipher, by OpenSSL's name. Sizes are in bytes. */
record CipherKind(
    String name, String algorithm, String mode, int keySize, int ivSize, int blockSize) {
  private static final List<CipherKind> ALL = list();

  private static final List<String> ALIASES =
      List.of("aes128", "aes128-wrap", "aes192", "aes192-wrap", "aes256", "aes256-wrap", "des3");

  private static List<CipherKind> list() {
    List<CipherKind> all = new ArrayList<>();
    for (int bits = 128; bits <= 256; bits += 64) {
      for (String mode : List.of("cbc", "cfb", "cfb8", "ctr", "ecb", "gcm", "ofb")) {
        int iv = mode.equals("ecb") ? 0 : mode.equals("gcm") ? 12 : 16;
        int block = mode.equals("ecb") || mode.equals("cbc") ? 16 : 1;
        all.add(new CipherKind("aes-" + bits + "-" + mode, "AES", mode, bits / 8, iv, block));
      }
      all.add(new CipherKind("id-aes" + bits + "-wrap", "AES", "wrap", bits / 8, 8, 8));
    }
    all.add(new CipherKind("chacha20-poly1305", "ChaCha20", "stream", 32, 12, 1));
    all.add(new CipherKind("des-ede3-cbc", "DESede", "cbc", 24, 8, 8));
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
            .replaceFirst("^aes\\d+-wrap$", "id-$0")
            .replaceFirst("^des3$", "des-ede3-cbc");
    return ALL.stream().filter(kind -> kind.name.equals(name)).findAny().orElse(null);
  }

  static CipherKind of(String name) {
    CipherKind kind = find(name);
    if (kind == null) {
      throw HostErrors.error("ERR_CRYPTO_UNKNOWN_CIPHER", "Unknown cipher");
    }
    return kind;
  }

  RunningCipher start(boolean encrypts, byte[] key, byte[] iv) {
    if (mode.equals("gcm") ? iv.length == 0 : iv.length != ivSize) {
      throw HostErrors.typeError("ERR_CRYPTO_INVALID_IV", "Invalid initialization vector");
    } else if (key.length != keySize) {
      throw HostErrors.with(
          Errors.rangeError("Invalid key length"), "code", "ERR_CRYPTO_INVALID_KEYLEN");
    }
    SecretKeySpec secret = new SecretKeySpec(key, algorithm);
    return CryptoErrors.attempt(
        () ->
            switch (mode) {
              case "gcm" -> AuthenticatedCipher.gcm(encrypts, secret, iv);
              case "stream" -> AuthenticatedCipher.chaCha(encrypts, secret, iv);
              case "ctr" -> new CounterCipher(secret, iv, 128);
              case "cfb", "ofb" -> new FeedbackCipher(encrypts, secret, iv, mode.equals("cfb"));
              default -> new BlockCipher(encrypts, this, secret, iv);
            });
  }
}
