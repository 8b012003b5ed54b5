package org.ellipsisjs.launcher;

import java.io.PrintStream;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;

/** Prints what ended a script: an uncaught error as Node does, a fault of ours in one line. */
final class ErrorReport {
  private static final String TRACE_VARIABLE = "ELLIPSIS_JAVA_TRACE";

  /** How much of a minified line is shown on each side of the caret. */
  private static final int CONTEXT_COLUMNS = 200;

  private static final String OUT_OF_MEMORY =
      "ellipsis: out of memory: the JavaScript heap is full";

  private ErrorReport() {}

  static boolean isOutOfMemory(Throwable fault) {
    return fault instanceof OutOfMemoryError
        || (fault instanceof PolyglotException e
            && e.isResourceExhausted()
            && !e.isCancelled()
            && e.getGuestObject() == null);
  }

  /** The context must still be open, as the thrown value prints itself. */
  static void uncaught(PolyglotException error, PrintStream err) {
    if (error.isInternalError() || isOutOfMemory(error)) {
      internal(error, err);
      return;
    }
    SourceSection site = error.getSourceLocation();
    if (site != null && site.isAvailable() && site.hasLines()) {
      err.println(quote(site, error.isSyntaxError()));
    }
    err.println(describe(error));
  }

  static void internal(Throwable fault, PrintStream err) {
    if (isOutOfMemory(fault)) {
      err.println(OUT_OF_MEMORY);
      return;
    }
    // The message of a polyglot exception already names the Java class behind it.
    String text = fault instanceof PolyglotException ? fault.getMessage() : fault.toString();
    String summary = String.valueOf(text).lines().findFirst().orElse("");
    if (System.getenv(TRACE_VARIABLE) == null) {
      err.println("ellipsis: internal error: " + summary + " (" + TRACE_VARIABLE + "=1 says more)");
    } else {
      err.println("ellipsis: internal error: " + summary);
      fault.printStackTrace(err);
    }
  }

  static String display(Value value) {
    return value.isString() ? value.asString() : value.toString();
  }

  private static String describe(PolyglotException error) {
    Value thrown = error.getGuestObject();
    if (thrown == null) {
      return String.valueOf(error.getMessage());
    }
    try {
      // An error from before any code ran has no frames, which the console marks with brackets.
      String text = display(thrown);
      String message = String.valueOf(error.getMessage());
      return text.equals("[" + message + "]") ? message : text;
    } catch (PolyglotException thrownWhilePrinting) {
      return String.valueOf(error.getMessage());
    }
  }

  private static String quote(SourceSection site, boolean underline) {
    Source source = site.getSource();
    String heading = source.getName() + ":" + site.getStartLine() + "\n";
    if (!source.hasCharacters() || !site.hasColumns()) {
      return heading;
    }
    String line = source.getCharacters(site.getStartLine()).toString();
    int column = Math.min(site.getStartColumn() - 1, line.length());
    int from = Math.max(0, column - CONTEXT_COLUMNS);
    int to = Math.min(line.length(), column + CONTEXT_COLUMNS);
    int carets = underline ? Math.max(1, Math.min(site.getCharLength(), to - column)) : 1;
    String indent = line.substring(from, column).replaceAll("[^\t]", " ");
    return heading + line.substring(from, to) + "\n" + indent + "^".repeat(carets) + "\n";
  }
}
