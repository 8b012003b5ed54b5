package org.ellipsisjs.web.crypto;

import java.util.List;
import javax.crypto.spec.SecretKeySpec;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostValues;
import org.jspecify.annotations.Nullable;

/** {@code binding:ciphers} */
public final class CiphersBinding {
  private CiphersBinding() {}

  public static void install(HostBinding binding) {
    binding.function("names", call -> CipherKind.names());
    binding.function("describe", call -> describe(CipherKind.find(call.string(0))));
    binding.function("numbered", call -> describe(CipherKind.numbered(call.integer(0))));
    binding.function("takesIv", call -> CipherKind.of(call.string(0)).takesIv(call.integer(1)));
    binding.function(
        "start",
        call ->
            HostValues.opaque(
                CipherKind.of(call.string(0))
                    .start(call.flag(1), call.bytes(2), call.bytes(3), call.integer(4))));
    binding.function("update", call -> cipher(call).update(call.bytes(1)));
    binding.function("finish", call -> cipher(call).finish());
    binding.procedure(
        "setPadding",
        call -> {
          if (cipher(call) instanceof BlockCipher block) {
            block.pads = call.flag(1);
          }
        });
    binding.function("authenticate", call -> authenticated(call).authenticate(call.bytes(1)));
    binding.function("tagOf", call -> authenticated(call).tag);
    binding.procedure("setTag", call -> authenticated(call).tag = call.bytes(1));
    binding.function(
        "count",
        call -> {
          SecretKeySpec key = new SecretKeySpec(call.bytes(0), "AES");
          return CryptoErrors.attempt(() -> new CounterCipher(key, call.bytes(1), call.integer(2)))
              .update(call.bytes(3));
        });
  }

  private static @Nullable List<Object> describe(@Nullable CipherKind kind) {
    return kind == null
        ? null
        : List.of(
            kind.name(), kind.mode(), kind.keySize(), kind.ivSize(), kind.blockSize(), kind.nid());
  }

  private static RunningCipher cipher(BindingCall call) {
    return call.opaque(0, RunningCipher.class);
  }

  private static TaggedCipher authenticated(BindingCall call) {
    return call.opaque(0, TaggedCipher.class);
  }
}
