package org.ellipsisjs.web.bytes;

import java.security.MessageDigest;
import java.security.SecureRandom;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostValues;
import org.jspecify.annotations.Nullable;

/** {@code binding:crypto} */
public final class CryptoBinding {
  private @Nullable SecureRandom random;

  private CryptoBinding() {}

  public static void install(HostBinding binding) {
    binding.function("hash", call -> HostValues.opaque(Digest.plain(call.string(0))));
    binding.function(
        "hmac",
        call -> HostValues.opaque(Digest.keyed(call.string(0), call.integer(1), call.bytes(2))));
    binding.procedure("update", call -> digest(call).update(call.memory(1)));
    binding.function("finish", call -> digest(call).finish());
    binding.function("copy", call -> HostValues.opaque(digest(call).copy()));
    binding.procedure(
        "derive", call -> digest(call).derive(call.bytes(1), call.integer(2), call.memory(3)));
    binding.function("equal", call -> MessageDigest.isEqual(call.bytes(0), call.bytes(1)));
    binding.procedure("fillRandom", new CryptoBinding()::fillRandom);
  }

  private static Digest digest(BindingCall call) {
    return call.opaque(0, Digest.class);
  }

  private void fillRandom(BindingCall call) {
    if (random == null) {
      random = new SecureRandom();
    }
    byte[] bytes = new byte[call.memory(0).remaining()];
    random.nextBytes(bytes);
    call.memory(0).put(bytes);
  }
}
