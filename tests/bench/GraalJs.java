import java.io.File;
import java.io.IOException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;

/** Runs a script on GraalJS, for the peers script. */
public final class GraalJs {
  public static void main(String[] args) throws IOException {
    try (Context context = Context.create("js")) {
      context.eval(Source.newBuilder("js", new File(args[0])).build());
    }
  }
}
