import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Supplier;
import org.ellipsisjs.web.http.HttpParser;
import org.ellipsisjs.web.http.HttpPart;
import org.ellipsisjs.web.http.HttpSyntaxException;

/** The HTTP parser finds the same however its input is cut, and lets no line end into a field. */
final class HttpProperty {
  private static final int HEAD_BYTES = 512;

  private HttpProperty() {}

  static void check(byte[] input) {
    for (Supplier<HttpParser> parser :
        List.<Supplier<HttpParser>>of(
            () -> HttpParser.ofRequests(HEAD_BYTES),
            () -> HttpParser.ofResponses(HEAD_BYTES, "GET"),
            () -> HttpParser.ofResponses(HEAD_BYTES, "HEAD"))) {
      String whole = read(parser.get(), input, input.length);
      for (int step : new int[] {1, 7}) {
        String cut = read(parser.get(), input, step);
        if (!whole.equals(cut)) {
          throw new AssertionError(whole + " became " + cut);
        }
      }
    }
  }

  private static String read(HttpParser parser, byte[] input, int step) {
    StringBuilder found = new StringBuilder();
    try {
      for (int at = 0; at < input.length; at += step) {
        ByteBuffer piece = ByteBuffer.wrap(input, at, Math.min(step, input.length - at));
        for (HttpPart part = parser.next(piece); part != null; part = parser.next(piece)) {
          if (part instanceof HttpPart.Content content) {
            int start = piece.position() - content.length();
            for (int index = start; index < piece.position(); index++) {
              found.append(input[index]).append(' ');
            }
          } else if (part.toString().chars().anyMatch(unit -> "\r\n\0".indexOf(unit) >= 0)) {
            throw new AssertionError("a control is in " + part);
          } else {
            found.append(part);
          }
        }
      }
      return found.append(parser.finish()).toString();
    } catch (HttpSyntaxException refused) {
      return found + "refused";
    }
  }
}
