import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ellipsisjs.syntax.ParseOptions;
import org.ellipsisjs.syntax.Parsed;
import org.ellipsisjs.syntax.Parser;
import org.ellipsisjs.syntax.Sketches;
import org.ellipsisjs.syntax.scope.Scopes;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.Syntax;
import org.ellipsisjs.syntax.tree.SyntaxSearch;
import org.ellipsisjs.typescript.grammar.TypedFormat;
import org.ellipsisjs.typescript.project.CompilerOptions;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;

/**
 * The Jazzer target that {@code tests/fuzz} runs. It hands each input to one function of {@code
 * properties.js}, in a context with no access to anything. Whatever that throws is a finding.
 */
public final class Target {
  private static Context context;
  private static Value property;

  private Target() {}

  public static void fuzzerInitialize() throws Exception {
    context = Context.newBuilder().option("engine.WarnInterpreterOnly", "false").build();
    String properties = Files.readString(Path.of(System.getProperty("fuzz.properties")));
    property =
        context
            .eval("ellipsis", properties + "\nproperties")
            .getMember(System.getProperty("fuzz.target"));
  }

  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, UTF_8);
    if (System.getProperty("fuzz.target").equals("http")) {
      HttpProperty.check(input);
      return;
    } else if (System.getProperty("fuzz.target").equals("typescript")) {
      readTyped(text);
      return;
    } else if (System.getProperty("fuzz.target").equals("javascript")) {
      try {
        Parser.parseModule(text, new ParseOptions((pattern, flags) -> null, false, true));
      } catch (ParseError | StackOverflowError refused) {
        // A script cannot parse text as a module without running it, so that is done here.
      }
    }
    property.executeVoid(text);
  }

  /** Skimming must not change what is refused, and what was skimmed must parse and translate. */
  private static void readTyped(String text) {
    boolean isOld = text.length() % 2 == 0;
    CompilerOptions options =
        new CompilerOptions(
            !isOld, false, false, false, isOld, isOld, CompilerOptions.DEFAULTS.jsx());
    for (String name : List.of("a.ts", "a.tsx")) {
      TypedFormat format = new TypedFormat(name, "", options);
      try {
        if (!outcome(text, format, false).equals(outcome(text, format, true))) {
          throw new AssertionError("the skimmer and the parser disagree");
        }
        // The call turns the body into nodes, and returns before any of it runs.
        context.eval(
            Source.newBuilder("ellipsis", "(function () { return;\n" + text + "\n})()", name)
                .buildLiteral());
      } catch (StackOverflowError tooDeep) {
        // That is the limit on nesting.
      } catch (PolyglotException thrown) {
        if (thrown.isInternalError()) {
          throw thrown;
        }
      }
    }
  }

  private static String outcome(String text, TypedFormat format, boolean skims) {
    Parsed parsed;
    try {
      parsed =
          Parser.parseModule(
              text, new ParseOptions((pattern, flags) -> null, false, skims, format.superset()));
    } catch (ParseError refused) {
      return refused.getMessage();
    }
    complete(parsed.program(), parsed.scopes(), parsed.sketches());
    return "";
  }

  private static void complete(Syntax syntax, Scopes scopes, Sketches sketches) {
    if (syntax instanceof FunctionSyntax function && function.sketch() != null) {
      Sketches.Completed completed = sketches.complete(function, scopes);
      complete(completed.function(), completed.scopes(), sketches);
    } else {
      SyntaxSearch.children(syntax).forEach(child -> complete(child, scopes, sketches));
    }
  }
}
