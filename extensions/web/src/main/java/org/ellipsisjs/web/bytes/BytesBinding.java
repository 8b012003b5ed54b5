package org.ellipsisjs.web.bytes;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.ellipsisjs.host.bytes.Utf8;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;

/** {@code binding:bytes} */
public final class BytesBinding {
  /** A stretch of a view's own memory. */
  private record Span(byte[] array, int from, int to) {
    static Span of(BindingCall call, int index) {
      ByteBuffer memory = call.memory(index);
      return new Span(memory.array(), memory.arrayOffset(), memory.arrayOffset() + memory.limit());
    }

    /** The two arguments after the view narrow it. */
    static Span range(BindingCall call, int index) {
      Span all = of(call, index);
      int start = Math.min(Math.max(call.integer(index + 1), 0), all.length());
      int end = Math.min(Math.max(call.integer(index + 2), start), all.length());
      return new Span(all.array, all.from + start, all.from + end);
    }

    int length() {
      return to - from;
    }
  }

  private BytesBinding() {}

  public static void install(HostBinding binding) {
    binding.function("encode", call -> Encoding.named(call.string(1)).encode(call.string(0)));
    binding.function(
        "decode",
        call -> {
          Span span = Span.range(call, 0);
          return Encoding.named(call.string(3)).decode(span.array, span.from, span.to);
        });
    binding.function("write", BytesBinding::write);
    binding.function("search", BytesBinding::search);
    binding.function(
        "compare",
        call -> {
          Span a = Span.of(call, 0);
          Span b = Span.of(call, 1);
          return Integer.signum(
              Arrays.compareUnsigned(a.array, a.from, a.to, b.array, b.from, b.to));
        });
    binding.function(
        "isUtf8",
        call -> {
          Span span = Span.of(call, 0);
          return Utf8.isValid(span.array, span.from, span.to);
        });
  }

  private static int write(BindingCall call) {
    Span target = Span.range(call, 0);
    Encoding encoding = Encoding.named(call.string(3));
    byte[] encoded = encoding.encode(call.startOfString(4, encoding.unitsToFill(target.length())));
    int length = encoding.fit(encoded, target.length());
    System.arraycopy(encoded, 0, target.array, target.from, length);
    return length;
  }

  private static int search(BindingCall call) {
    Span all = Span.of(call, 0);
    byte[] wanted = call.bytes(1);
    int step = call.integer(3);
    int last = all.length() - wanted.length;
    int start = step < 0 ? Math.min(call.integer(2), last) : call.integer(2);
    for (int at = start - start % step; at >= 0 && at <= last; at += step) {
      int from = all.from + at;
      if (wanted.length > 0 && all.array[from] != wanted[0]) {
        continue;
      }
      Safepoint.poll(null);
      if (Arrays.equals(all.array, from, from + wanted.length, wanted, 0, wanted.length)) {
        return at;
      }
    }
    return -1;
  }
}
