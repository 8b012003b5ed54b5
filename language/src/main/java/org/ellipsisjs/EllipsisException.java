package org.ellipsisjs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ellipsisjs.embed.Failures;
import org.jspecify.annotations.Nullable;

/**
 * A script could not be loaded, or a call to it failed. The stack trace starts with the JavaScript
 * frames. The cause is the Java exception behind the error, or else the error's own {@code cause}.
 */
public final class EllipsisException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final Pattern FRAME =
      Pattern.compile("    at (?:(.*?) \\()?(.*):(\\d{1,9}):\\d+\\)?");

  /** Why a script failed. */
  public enum Kind {
    /** The text is not valid JavaScript. */
    SYNTAX,
    /** The script threw, or its promise was rejected. */
    THROWN,
    /** The result does not fit the Java type. */
    CONVERSION,
    /**
     * A limit, a full heap, an interrupt, {@code process.exit} or {@link Script#close} ended the
     * call.
     */
    STOPPED,
    /** A fault in the engine. */
    INTERNAL
  }

  private final Kind kind;
  private final String scriptStack;

  private EllipsisException(
      Kind kind, String message, String scriptStack, @Nullable Throwable cause) {
    super(message, cause);
    this.kind = kind;
    this.scriptStack = scriptStack;
    List<StackTraceElement> frames = new ArrayList<>();
    for (String line : scriptStack.lines().toList()) {
      Matcher frame = FRAME.matcher(line);
      if (frame.matches()) {
        String function = Objects.requireNonNullElse(frame.group(1), "<anonymous>");
        frames.add(
            new StackTraceElement(
                "<js>", function, frame.group(2), Integer.parseInt(frame.group(3))));
      }
    }
    frames.addAll(List.of(getStackTrace()));
    setStackTrace(frames.toArray(new StackTraceElement[0]));
  }

  public Kind kind() {
    return kind;
  }

  /** The JavaScript frames, a line for each as in {@code error.stack}; empty if there are none. */
  public String scriptStack() {
    return scriptStack;
  }

  /** Initialises this class too, which a full heap could otherwise leave broken. */
  static Failures failures() {
    Kind unused = Kind.valueOf("STOPPED");
    return new Failures(
        (kind, message, scriptStack, cause) ->
            new EllipsisException(Kind.valueOf(kind.name()), message, scriptStack, cause));
  }
}
