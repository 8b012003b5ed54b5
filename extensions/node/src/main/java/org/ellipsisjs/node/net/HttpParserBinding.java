package org.ellipsisjs.node.net;

import java.nio.ByteBuffer;
import java.util.List;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostValues;
import org.ellipsisjs.web.http.HttpParser;
import org.ellipsisjs.web.http.HttpPart;
import org.ellipsisjs.web.http.HttpSyntaxException;
import org.jspecify.annotations.Nullable;

/** {@code binding:http-parser} */
public final class HttpParserBinding {
  private HttpParserBinding() {}

  public static void install(HostBinding binding) {
    binding.function("create", HttpParserBinding::create);
    binding.function("next", HttpParserBinding::next);
  }

  private static Object create(BindingCall call) {
    HttpParser parser =
        call.has(1)
            ? HttpParser.ofResponses(call.integer(0), call.string(1))
            : HttpParser.ofRequests(call.integer(0));
    if (call.flag(2)) {
      parser.beLenient();
    }
    return HostValues.opaque(parser);
  }

  private static @Nullable Object next(BindingCall call) {
    HttpParser parser = call.opaque(0, HttpParser.class);
    ByteBuffer input = call.has(1) ? call.memory(1) : ByteBuffer.allocate(0);
    try {
      HttpPart part = call.has(1) ? parser.next(input.position(call.integer(2))) : parser.finish();
      return part == null ? null : describe(part, input.position());
    } catch (HttpSyntaxException malformed) {
      return List.of("error", input.position(), malformed.code, "" + malformed.getMessage());
    }
  }

  private static List<Object> describe(HttpPart part, int offset) {
    if (part instanceof HttpPart.Start start) {
      return List.of(
          "start",
          offset,
          start.fields(),
          start.version(),
          start.status() == 0 ? start.method() : start.status(),
          start.text(),
          start.keepAlive(),
          start.upgrade());
    }
    return part instanceof HttpPart.Content content
        ? List.of("content", offset, content.length())
        : List.of("end", offset, ((HttpPart.End) part).trailers());
  }
}
