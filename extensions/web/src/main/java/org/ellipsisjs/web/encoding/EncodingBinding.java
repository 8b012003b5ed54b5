package org.ellipsisjs.web.encoding;

import java.nio.ByteBuffer;
import java.util.List;
import org.ellipsisjs.host.bytes.Utf8;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostValues;

/** {@code binding:encoding} */
public final class EncodingBinding {
  private EncodingBinding() {}

  public static void install(HostBinding binding) {
    binding.function("encode", call -> Utf8.encode(call.string(0)));
    binding.function("decode", call -> Utf8.decode(call.bytes(0)));
    binding.function(
        "encodeInto",
        call -> {
          ByteBuffer target = call.memory(1);
          String text = call.startOfString(0, Utf8.unitsToFill(target.remaining()));
          return List.of(Utf8.encodeInto(text, target), target.position());
        });
    binding.function("nameOf", call -> Encodings.nameOf(call.string(0)));
    binding.function("createDecoder", call -> HostValues.opaque(new Decoder(call.string(0))));
    binding.function(
        "decodeChunk",
        call -> {
          DecodedText out = call.opaque(0, Decoder.class).decode(call.bytes(1), call.flag(2));
          return call.flag(3) && out.isMalformed ? null : out.text.toString();
        });
  }
}
