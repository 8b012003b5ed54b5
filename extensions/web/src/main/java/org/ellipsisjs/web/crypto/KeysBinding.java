package org.ellipsisjs.web.crypto;

import java.security.Key;
import java.security.SecureRandom;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostValues;
import org.jspecify.annotations.Nullable;

/** {@code binding:keys}: asymmetric keys, and what they do. */
public final class KeysBinding {
  private KeysBinding() {}

  public static void install(HostBinding binding) {
    maker(binding, "generate", KeysBinding::generate);
    maker(
        binding,
        "generateDh",
        call -> KeyGeneration.dh(PrimesBinding.group(call), StoppableRandom.current()));
    maker(binding, "forPss", KeysBinding::forPss);
    maker(
        binding, "spelledOut", call -> key(call).as(key(call).kind, Curves.spell(key(call).kind)));
    binding.function(
        "curves",
        call ->
            Stream.of(KeyKind.values())
                .filter(KeyKind::isEc)
                .map(kind -> kind.nodeName)
                .sorted()
                .toList());
    binding.function("detailsOf", call -> detailsOf(key(call)));
    maker(
        binding,
        "fromPem",
        call -> KeyReader.fromPem(call.bytes(0), optional(call, 1), call.flag(2)));
    maker(
        binding,
        "fromDer",
        call ->
            KeyReader.fromDer(
                call.bytes(0), KeyFormat.of(call.string(2), true), optional(call, 1)));
    maker(binding, "fromParts", KeysBinding::fromParts);
    maker(
        binding,
        "onCurve",
        call -> AsymmetricKey.onCurve(kind(call), optional(call, 1), optional(call, 2)));
    maker(binding, "publicPart", call -> key(call).publicPart());
    binding.function("partsOf", call -> copyOfParts(key(call)));
    binding.function("pointOf", call -> key(call).point().clone());
    binding.function("write", KeysBinding::write);
    binding.function("agree", call -> key(call).agreeWith(call.opaque(1, AsymmetricKey.class)));
    binding.function("sign", call -> scheme(call).sign(call.bytes(4), StoppableRandom.current()));
    binding.function("verify", call -> scheme(call).verify(call.bytes(4), call.bytes(5)));
    binding.function("crypt", KeysBinding::crypt);
  }

  /** Such a function gives the key with what the library asks about it. */
  private static void maker(
      HostBinding binding, String name, Function<BindingCall, AsymmetricKey> make) {
    binding.function(
        name,
        call -> {
          AsymmetricKey key = make.apply(call);
          return Map.of(
              "handle",
              HostValues.opaque(key),
              "type",
              key.isPrivate() ? "private" : "public",
              "kind",
              key.kind.type(),
              "curve",
              key.kind.nodeName,
              "webName",
              key.kind.webName,
              "bits",
              key.kind.isRsa() ? key.number("n").bitLength() : 0);
        });
  }

  private static AsymmetricKey generate(BindingCall call) {
    SecureRandom random = StoppableRandom.current();
    return switch (kind(call)) {
      case RSA -> KeyGeneration.rsa(call.integer(1), (long) call.number(2), random);
      case DSA -> KeyGeneration.dsa(call.integer(1), call.integer(2), random);
      default -> KeyGeneration.onCurve(kind(call), random);
    };
  }

  private static AsymmetricKey forPss(BindingCall call) {
    return key(call)
        .as(
            KeyKind.RSA_PSS,
            call.has(1)
                ? new PssRules(
                        HashKind.of(call.string(1)), HashKind.of(call.string(2)), call.integer(3))
                    .write()
                : null);
  }

  /** What the key's parameters say, under Node's names. */
  private static Map<String, Object> detailsOf(AsymmetricKey key) {
    Map<String, Object> details = new LinkedHashMap<>();
    PssRules rules = key.pssRules();
    if (rules != null) {
      details.put("hashAlgorithm", rules.hash().nodeName);
      details.put("mgf1HashAlgorithm", rules.maskHash().nodeName);
      details.put("saltLength", rules.saltLength());
    } else if (key.kind == KeyKind.DSA) {
      DsaGroup group = DsaGroup.read(key.parameters());
      details.put("modulusLength", group.prime().bitLength());
      details.put("divisorLength", group.order().bitLength());
    }
    return details;
  }

  private static AsymmetricKey fromParts(BindingCall call) {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    for (String name : call.strings(1)) {
      parts.put(name, call.bytes(2 + parts.size()));
    }
    return KeyReader.fromParts(kind(call), parts);
  }

  private static Map<String, byte[]> copyOfParts(AsymmetricKey key) {
    Map<String, byte[]> copy = new LinkedHashMap<>(key.parts);
    copy.replaceAll((name, bytes) -> bytes.clone());
    return copy;
  }

  private static Object write(BindingCall call) {
    KeyFormat format = KeyFormat.of(call.string(1), key(call).isPrivate());
    Der der = KeyWriter.write(key(call), format);
    CipherKind cipher = call.has(3) ? CipherKind.of(call.string(3)) : null;
    if (cipher != null && format == KeyFormat.PKCS8) {
      format = KeyFormat.ENCRYPTED_PKCS8;
      der = KeyEncryption.encrypt(der, cipher, call.bytes(4), StoppableRandom.current());
    }
    Pem block = new Pem(format.label, null, der.encode());
    if (cipher != null && format != KeyFormat.ENCRYPTED_PKCS8) {
      block = KeyEncryption.seal(block, cipher, call.bytes(4), StoppableRandom.current());
    }
    return call.flag(2) ? block.text() : block.content();
  }

  private static byte[] crypt(BindingCall call) {
    if (key(call).kind != KeyKind.RSA) {
      throw CryptoErrors.wrongKey();
    }
    Key key = key(call).isPrivate() ? key(call).toPrivateKey() : key(call).toPublicKey();
    String padding = call.string(2);
    return padding.equals("OAEPPadding")
        ? RsaCipher.oaep(
            call.flag(1), key, HashKind.of(call.string(4)), call.bytes(5), call.bytes(3))
        : RsaCipher.run(padding, call.flag(1), key, null, call.bytes(3));
  }

  private static SignatureScheme scheme(BindingCall call) {
    return new SignatureScheme(
        key(call), HashKind.of(call.string(1)), call.has(2) ? call.integer(2) : null, call.flag(3));
  }

  private static AsymmetricKey key(BindingCall call) {
    return call.opaque(0, AsymmetricKey.class);
  }

  private static KeyKind kind(BindingCall call) {
    return KeyKind.named(call.string(0));
  }

  private static byte @Nullable [] optional(BindingCall call, int index) {
    return call.has(index) ? call.bytes(index) : null;
  }
}
