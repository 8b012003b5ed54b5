package org.ellipsisjs.spark.internal;

import java.util.stream.Collectors;
import org.ellipsisjs.EllipsisException;

/** Fails a job. The message has the script's frames, since SQL and Python show little else. */
final class ScriptFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The folder in which traces show a loader's modules. */
  private static final String MODULES = "/@modules/";

  ScriptFailure(String what, RuntimeException cause) {
    super(what + ": " + describe(cause), cause);
  }

  static String describe(RuntimeException failure) {
    String message = String.valueOf(failure.getMessage());
    if (!(failure instanceof EllipsisException script)) {
      return message;
    }
    return script
        .scriptStack()
        .lines()
        .filter(frame -> !frame.contains(Bridge.FOLDER) && !message.endsWith(frame.strip()))
        .map(frame -> "\n" + frame.replace(MODULES, ""))
        .collect(Collectors.joining("", message, ""));
  }

  /** Whether the row is to blame, and not the task or the executor. */
  static boolean isOfTheRow(RuntimeException failure) {
    if (!(failure instanceof EllipsisException script)) {
      return failure instanceof Unfit;
    }
    return switch (script.kind()) {
      case THROWN, CONVERSION, SYNTAX -> true;
      case STOPPED -> String.valueOf(script.getMessage()).contains(" limit");
      case INTERNAL -> false;
    };
  }
}
