package org.ellipsisjs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ellipsisjs.embed.Mismatch;
import org.ellipsisjs.interop.Inspection;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * A script could not be loaded, or a call to it failed. The stack trace starts with the JavaScript
 * frames. The cause is the Java exception behind the error, or else the error's own {@code cause}.
 */
public final class EllipsisException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MOST_CAUSES = 16;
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

  /** Initialises this class, which a full heap could otherwise leave broken. */
  static void prepare() {
    Objects.requireNonNull(Kind.STOPPED);
  }

  static EllipsisException stopped(String message, @Nullable Throwable cause) {
    return new EllipsisException(Kind.STOPPED, message, "", cause);
  }

  static EllipsisException of(String export, Mismatch mismatch) {
    String message = "Cannot convert the result of " + export + ": " + mismatch.getMessage();
    return new EllipsisException(Kind.CONVERSION, message, "", mismatch.getCause());
  }

  /** The context of the failure must not be used again. */
  static EllipsisException of(PolyglotException failure) {
    String message = String.valueOf(failure.getMessage());
    SourceSection place = failure.getSourceLocation();
    String frame =
        place == null
            ? ""
            : "    at %s:%d:%d"
                .formatted(
                    place.getSource().getName(), place.getStartLine(), place.getStartColumn());
    if (failure.isSyntaxError()) {
      return new EllipsisException(
          Kind.SYNTAX, (message + " " + frame.strip()).strip(), frame, null);
    } else if (failure.isCancelled()
        || failure.isExit()
        || failure.isInterrupted()
        || failure.isResourceExhausted()) {
      return new EllipsisException(Kind.STOPPED, message, frame, null);
    } else if (failure.isHostException()) {
      Throwable thrown = failure.asHostException();
      return new EllipsisException(Kind.THROWN, "Error: " + thrown, frame, thrown);
    } else if (failure.isInternalError()) {
      return new EllipsisException(Kind.INTERNAL, message, frame, failure);
    }
    Value thrown = failure.getGuestObject();
    // What stops a script from outside is no JavaScript value.
    if (thrown == null || !isScriptValue(thrown)) {
      return new EllipsisException(Kind.STOPPED, message, frame, null);
    }
    try {
      return Inspection.read(thrown.getContext(), () -> ofThrown(thrown, message, 0));
    } catch (PolyglotException | IllegalStateException unreadable) {
      return new EllipsisException(Kind.THROWN, message, frame, null);
    }
  }

  private static boolean isScriptValue(Value value) {
    return value.hasMembers()
        || value.isString()
        || value.isNumber()
        || value.isBoolean()
        || value.isNull();
  }

  /** Reads a thrown value, which may run the script's getters. */
  static EllipsisException ofThrown(Value thrown) {
    return ofThrown(thrown, summaryOf(thrown), 0);
  }

  private static EllipsisException ofThrown(Value thrown, String message, int depth) {
    if (thrown.isHostObject() || !thrown.hasMembers()) {
      return new EllipsisException(Kind.THROWN, message, "", javaException(thrown));
    }
    String stack = text(thrown, "stack", "");
    int frames = stack.indexOf("\n    at ", stack.startsWith(message) ? message.length() : 0);
    Value cause = thrown.getMember("cause");
    Throwable reason = cause == null ? null : javaException(cause);
    if (reason == null && cause != null && !cause.isNull() && depth < MOST_CAUSES) {
      reason = ofThrown(cause, summaryOf(cause), depth + 1);
    }
    return new EllipsisException(
        Kind.THROWN, message, frames < 0 ? "" : stack.substring(frames + 1), reason);
  }

  private static @Nullable Throwable javaException(Value value) {
    Object host = value.isHostObject() ? value.asHostObject() : null;
    return host instanceof Throwable exception ? exception : null;
  }

  private static String summaryOf(Value thrown) {
    Throwable exception = javaException(thrown);
    if (exception != null) {
      return "Error: " + exception;
    } else if (!thrown.isException()) {
      return thrown.isString() ? thrown.asString() : thrown.toString();
    }
    String name = text(thrown, "name", "Error");
    String message = text(thrown, "message", "");
    return name.isEmpty() || message.isEmpty() ? name + message : name + ": " + message;
  }

  private static String text(Value object, String name, String absent) {
    Value member = object.getMember(name);
    return member != null && member.isString() ? member.asString() : absent;
  }
}
