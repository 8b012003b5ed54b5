package org.ellipsisjs.node.zlib;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostValues;
import org.jspecify.annotations.Nullable;

/** {@code binding:zlib} */
public final class ZlibBinding {
  private static final int CRC_POLYNOMIAL = 0xedb88320;

  private ZlibBinding() {}

  public static void install(HostBinding binding) {
    binding.function(
        "compressor",
        call ->
            HostValues.opaque(
                new Compressor(format(call), call.integer(2), call.integer(3), dictionary(call))));
    binding.function(
        "decompressor",
        call ->
            HostValues.opaque(
                call.string(0).equals("BROTLI")
                    ? new BrotliDecompressor()
                    : new Decompressor(format(call), dictionary(call))));
    binding.function(
        "brotliCompressor",
        call -> HostValues.opaque(new BrotliCompressor(call.integer(0), call.integer(1))));
    binding.procedure(
        "tune", call -> call.opaque(0, Compressor.class).tune(call.integer(1), call.integer(2)));
    binding.function("crc32", call -> crc32(call.memory(0), (long) call.number(1)));
    binding.function("process", ZlibBinding::process);
  }

  /** The JDK's cannot go on from a value. So four bytes come first that lead to that value. */
  private static long crc32(ByteBuffer bytes, long start) {
    int state = ~(int) start;
    for (int bit = 0; bit < Integer.SIZE; bit++) {
      state = state < 0 ? ((state ^ CRC_POLYNOMIAL) << 1) | 1 : state << 1;
    }
    CRC32 sum = new CRC32();
    sum.update(ByteBuffer.allocate(Integer.BYTES).putInt(0, Integer.reverseBytes(~state)));
    sum.update(bytes);
    return sum.getValue();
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
