import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import org.ellipsisjs.syntax.ParseOptions;
import org.ellipsisjs.syntax.Parser;
import org.ellipsisjs.syntax.tree.ParseError;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;

/**
 * The Jazzer target that {@code tests/fuzz} runs. It hands each input to one function of {@code
 * properties.js}, in a context with no access to anything. Whatever that throws is a finding.
 */
public final class Target {
  private static Value property;

  private Target() {}

  public static void fuzzerInitialize() throws Exception {
    Context context = Context.newBuilder().option("engine.WarnInterpreterOnly", "false").build();
    String properties = Files.readString(Path.of(System.getProperty("fuzz.properties")));
    property =
        context
            .eval("ellipsis", properties + "\nproperties")
            .getMember(System.getProperty("fuzz.target"));
  }

  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, UTF_8);
    if (System.getProperty("fuzz.target").equals("javascript")) {
      try {
        Parser.parseModule(text, new ParseOptions((pattern, flags) -> null, false, true));
      } catch (ParseError | StackOverflowError refused) {
        // A script cannot parse text as a module without running it, so that is done here.
      }
    }
    property.executeVoid(text);
  }
}
