package org.ellipsisjs.node.zlib;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DataFormatException;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostValues;
import org.jspecify.annotations.Nullable;

/** {@code binding:zlib} */
public final class ZlibBinding {
  private ZlibBinding() {}

  public static void install(HostBinding binding) {
    binding.function(
        "compressor",
        call -> HostValues.opaque(new Compressor(format(call), call.integer(2), dictionary(call))));
    binding.function(
        "decompressor",
        call -> HostValues.opaque(new Decompressor(format(call), dictionary(call))));
    binding.function("process", ZlibBinding::process);
  }

  private static Coder.Format format(BindingCall call) {
    return Coder.Format.valueOf(call.string(0));
  }

  private static byte @Nullable [] dictionary(BindingCall call) {
    return call.has(1) ? call.bytes(1) : null;
  }

  private static Object process(BindingCall call) {
    ByteBuffer input = call.memory(1);
    ByteBuffer output = ByteBuffer.allocate(call.integer(3));
    try {
      call.opaque(0, Coder.class).process(input, output, call.integer(2));
    } catch (DataFormatException e) {
      return String.valueOf(e.getMessage());
    }
    byte[] bytes = output.array();
    return List.<Object>of(
        output.hasRemaining() ? Arrays.copyOf(bytes, output.position()) : bytes, input.position());
  }
}
