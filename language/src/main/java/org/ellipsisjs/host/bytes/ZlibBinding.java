package org.ellipsisjs.host.bytes;

import com.oracle.truffle.api.TruffleSafepoint;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.ellipsisjs.host.library.HostBinding;
import org.ellipsisjs.host.library.HostCall;
import org.ellipsisjs.host.library.HostValues;

/** {@code binding:zlib} */
public final class ZlibBinding {
  private static final int CHUNK_SIZE = 16 * 1024;
  private static final int Z_FULL_FLUSH = 3;
  private static final int Z_FINISH = 4;

  private ZlibBinding() {}

  public static void install(HostBinding binding) {
    binding.function("deflater", ZlibBinding::deflater);
    binding.function("inflater", call -> HostValues.opaque(new Inflater(call.flag(0))));
    binding.function("deflate", ZlibBinding::deflate);
    binding.function("inflate", ZlibBinding::inflate);
    binding.function("checksum", call -> HostValues.opaque(new CRC32()));
    binding.function(
        "addToChecksum",
        call -> {
          CRC32 checksum = call.opaque(0, CRC32.class);
          checksum.update(call.memory(1));
          return checksum.getValue();
        });
  }

  private static Object deflater(HostCall call) {
    Deflater deflater = new Deflater(call.integer(1), call.flag(0));
    if (call.has(2)) {
      deflater.setDictionary(call.bytes(2));
    }
    return HostValues.opaque(deflater);
  }

  private static byte[] deflate(HostCall call) {
    Deflater deflater = call.opaque(0, Deflater.class);
    int flush = call.integer(2);
    int mode =
        flush == Z_FULL_FLUSH
            ? Deflater.FULL_FLUSH
            : flush == 0 || flush == Z_FINISH ? Deflater.NO_FLUSH : Deflater.SYNC_FLUSH;
    deflater.setInput(call.bytes(1));
    if (flush == Z_FINISH) {
      deflater.finish();
    }
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    byte[] chunk = new byte[CHUNK_SIZE];
    int count;
    do {
      TruffleSafepoint.poll(null);
      count = deflater.deflate(chunk, 0, chunk.length, mode);
      output.write(chunk, 0, count);
    } while (flush == Z_FINISH
        ? !deflater.finished()
        : count == chunk.length || !deflater.needsInput());
    if (flush == Z_FINISH) {
      deflater.end();
    }
    return output.toByteArray();
  }

  private static Object inflate(HostCall call) {
    Inflater inflater = call.opaque(0, Inflater.class);
    inflater.setInput(call.bytes(1));
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    byte[] chunk = new byte[CHUNK_SIZE];
    try {
      if (call.has(2) && call.flag(4) && inflater.getBytesRead() == 0) {
        inflater.setDictionary(call.bytes(2));
      }
      int count;
      do {
        TruffleSafepoint.poll(null);
        if (inflater.needsDictionary()) {
          if (!call.has(2)) {
            return "Missing dictionary";
          }
          inflater.setDictionary(call.bytes(2));
        }
        count = inflater.inflate(chunk);
        output.write(chunk, 0, count);
      } while (!inflater.finished()
          && output.size() <= call.number(3)
          && (count > 0 || !inflater.needsInput()));
    } catch (DataFormatException e) {
      return String.valueOf(e.getMessage());
    } catch (IllegalArgumentException e) {
      return "Bad dictionary";
    }
    int unused = inflater.finished() ? inflater.getRemaining() : -1;
    if (unused >= 0) {
      inflater.end();
    }
    return List.<Object>of(output.toByteArray(), unused);
  }
}
