package org.ellipsisjs.web.crypto;

import java.security.MessageDigest;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostValues;

/** {@code binding:crypto}: hashes, derived keys and random bytes. */
public final class CryptoBinding {
  private CryptoBinding() {}

  public static void install(HostBinding binding) {
    binding.function("hashes", call -> HashKind.names());
    binding.procedure("squeeze", call -> digest(call).squeeze(call.memory(1)));
    binding.function(
        "hashSize",
        call -> {
          HashKind kind = HashKind.find(call.string(0));
          return kind == null ? null : kind.start().getDigestLength();
        });
    binding.function("hash", call -> HostValues.opaque(Digest.plain(HashKind.of(call.string(0)))));
    binding.function(
        "hmac",
        call -> HostValues.opaque(Digest.keyed(HashKind.of(call.string(0)), call.bytes(1))));
    binding.procedure("update", call -> digest(call).update(call.memory(1)));
    binding.function("finish", call -> digest(call).finish());
    binding.function("copy", call -> HostValues.opaque(digest(call).copy()));
    binding.procedure(
        "derive", call -> digest(call).derive(call.bytes(1), call.integer(2), call.memory(3)));
    binding.procedure("expand", call -> digest(call).expand(call.bytes(1), call.memory(2)));
    binding.procedure(
        "scrypt",
        call ->
            Scrypt.derive(
                call.bytes(0),
                call.bytes(1),
                call.integer(2),
                call.integer(3),
                call.integer(4),
                call.memory(5)));
    binding.function("equal", call -> MessageDigest.isEqual(call.bytes(0), call.bytes(1)));
    binding.procedure("fillRandom", CryptoBinding::fillRandom);
  }

  private static Digest digest(BindingCall call) {
    return call.opaque(0, Digest.class);
  }

  private static void fillRandom(BindingCall call) {
    byte[] bytes = new byte[call.memory(0).remaining()];
    StoppableRandom.current().nextBytes(bytes);
    call.memory(0).put(bytes);
  }
}
