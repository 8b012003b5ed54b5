package org.ellipsisjs.embed;

import java.util.Objects;
import org.ellipsisjs.interop.Inspection;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** Describes each way in which a script can fail, as the exception that the API throws. */
public final class Failures {
  private static final int MOST_CAUSES = 16;

  /** The API's kinds have the same names. */
  public enum Kind {
    SYNTAX,
    THROWN,
    CONVERSION,
    STOPPED,
    INTERNAL
  }

  /** Makes the API's exception. */
  public interface Factory {
    RuntimeException create(
        Kind kind, String message, String scriptStack, @Nullable Throwable cause);
  }

  private final Factory factory;

  public Failures(Factory factory) {
    this.factory = factory;
    // A full heap could leave the class broken, were it initialised only then.
    Objects.requireNonNull(Kind.STOPPED);
  }

  public RuntimeException stopped(String message, @Nullable Throwable cause) {
    return factory.create(Kind.STOPPED, message, "", cause);
  }

  RuntimeException of(String export, Mismatch mismatch) {
    String message = "Cannot convert the result of " + export + ": " + mismatch.getMessage();
    return factory.create(Kind.CONVERSION, message, "", mismatch.getCause());
  }

  /** The context of the failure must not be used again. */
  public RuntimeException of(PolyglotException failure) {
    String message = String.valueOf(failure.getMessage());
    SourceSection place = failure.getSourceLocation();
    String frame =
        place == null
            ? ""
            : "    at %s:%d:%d"
                .formatted(
                    place.getSource().getName(), place.getStartLine(), place.getStartColumn());
    if (failure.isSyntaxError()) {
      return factory.create(Kind.SYNTAX, (message + " " + frame.strip()).strip(), frame, null);
    } else if (failure.isCancelled()
        || failure.isExit()
        || failure.isInterrupted()
        || failure.isResourceExhausted()) {
      return factory.create(Kind.STOPPED, message, frame, null);
    } else if (failure.isHostException()) {
      Throwable thrown = failure.asHostException();
      return factory.create(Kind.THROWN, "Error: " + thrown, frame, thrown);
    } else if (failure.isInternalError()) {
      return factory.create(Kind.INTERNAL, message, frame, failure);
    }
    Value thrown = failure.getGuestObject();
    // What stops a script from outside is no JavaScript value.
    if (thrown == null || !isScriptValue(thrown)) {
      return factory.create(Kind.STOPPED, message, frame, null);
    }
    try {
      return Inspection.read(thrown.getContext(), () -> ofThrown(thrown, message, 0));
    } catch (PolyglotException | IllegalStateException unreadable) {
      return factory.create(Kind.THROWN, message, frame, null);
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
  RuntimeException ofThrown(Value thrown) {
    return ofThrown(thrown, summaryOf(thrown), 0);
  }

  private RuntimeException ofThrown(Value thrown, String message, int depth) {
    if (thrown.isHostObject() || !thrown.hasMembers()) {
      return factory.create(Kind.THROWN, message, "", javaException(thrown));
    }
    String stack = text(thrown, "stack", "");
    int frames = stack.indexOf("\n    at ", stack.startsWith(message) ? message.length() : 0);
    Value cause = thrown.getMember("cause");
    Throwable reason = cause == null ? null : javaException(cause);
    if (reason == null && cause != null && !cause.isNull() && depth < MOST_CAUSES) {
      reason = ofThrown(cause, summaryOf(cause), depth + 1);
    }
    return factory.create(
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
