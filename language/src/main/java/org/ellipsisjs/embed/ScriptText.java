package org.ellipsisjs.embed;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.jspecify.annotations.Nullable;

/** The text of a script, and the choice of how to read it. */
public record ScriptText(String text, String name, @Nullable Path file) {
  public static final String LANGUAGE = "ellipsis";

  /** An indented assignment is likely within a wrapper that also works as a global script. */
  private static final Pattern EXPORTS =
      Pattern.compile("^(module\\.exports\\b|(exports\\.[\\w$]+|export)\\s*=)", Pattern.MULTILINE);

  /** How it is parsed. The API's formats have the same names. */
  public enum Goal {
    SCRIPT,
    MODULE,
    COMMON_JS
  }

  /** The script in one format. */
  public record Parsed(Source source, Goal goal) {}

  /** Checks the syntax. With no format given, the name or else the text decides. */
  public Parsed parse(Context context, @Nullable Goal given) {
    if (given != null) {
      return parseAs(context, given);
    } else if (name.endsWith(".mjs") || name.endsWith(".mts")) {
      return parseAs(context, Goal.MODULE);
    } else if (name.endsWith(".cjs")) {
      return parseAs(context, Goal.COMMON_JS);
    }
    try {
      boolean isCommonJs = name.endsWith(".cts") || EXPORTS.matcher(text).find();
      return parseAs(context, isCommonJs ? Goal.COMMON_JS : Goal.SCRIPT);
    } catch (PolyglotException asScript) {
      try {
        return parseAs(context, Goal.MODULE);
      } catch (PolyglotException asModule) {
        throw progress(asModule) > progress(asScript) ? asModule : asScript;
      }
    }
  }

  private static int progress(PolyglotException failure) {
    return failure.getSourceLocation() == null ? -1 : failure.getSourceLocation().getCharIndex();
  }

  private Parsed parseAs(Context context, Goal format) {
    Source.Builder builder =
        file == null
            ? Source.newBuilder(LANGUAGE, text, name)
            : Source.newBuilder(LANGUAGE, file.toFile()).content(text).name(name);
    Source source =
        builder
            .mimeType(
                switch (format) {
                  case SCRIPT -> "text/javascript";
                  case MODULE -> "text/javascript+module";
                  case COMMON_JS -> "application/x-commonjs";
                })
            .buildLiteral();
    context.parse(source);
    return new Parsed(source, format);
  }
}
