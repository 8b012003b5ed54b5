package org.ellipsisjs.runtime.error;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleOptions;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.limit.Limiter;
import org.ellipsisjs.runtime.number.NumberText;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.stack.Headroom;

/**
 * Creates errors in the current realm, for the caller to throw. Each {@code %s} in a message takes
 * the next argument: a Java string as it is, a value or key as {@link #describe} shows it.
 */
public final class Errors {
  private Errors() {}

  @TruffleBoundary
  public static JsException typeError(String message, Object... arguments) {
    return create(Intrinsic.TYPE_ERROR_PROTOTYPE, message, arguments);
  }

  @TruffleBoundary
  public static JsException rangeError(String message, Object... arguments) {
    return create(Intrinsic.RANGE_ERROR_PROTOTYPE, message, arguments);
  }

  @TruffleBoundary
  public static JsException referenceError(String message, Object... arguments) {
    return create(Intrinsic.REFERENCE_ERROR_PROTOTYPE, message, arguments);
  }

  @TruffleBoundary
  public static JsException syntaxError(String message, Object... arguments) {
    return create(Intrinsic.SYNTAX_ERROR_PROTOTYPE, message, arguments);
  }

  @TruffleBoundary
  public static JsException notAFunction(Object value) {
    return typeError("%s is not a function", quote(value));
  }

  @TruffleBoundary
  public static JsException incompatibleReceiver(String method, Object receiver) {
    return typeError("Method %s called on incompatible receiver %s", method, receiver);
  }

  @TruffleBoundary
  public static JsException stackOverflow() {
    Limiter limiter = Agent.current().limiter();
    if (limiter != null) {
      limiter.onStackOverflow();
    }
    return new JsException(
        new JsError(
            Realm.current().intrinsic(Intrinsic.RANGE_ERROR_PROTOTYPE),
            Strings.of("Maximum call stack size exceeded"),
            Agent.current().overflowTrail().take()));
  }

  /** What a program catches for a {@link JsException} or a {@link StackOverflowError}. */
  public static Object thrownValue(Throwable thrown) {
    return (thrown instanceof JsException exception ? exception : stackOverflow()).value();
  }

  @TruffleBoundary
  public static JsException create(Intrinsic prototype, String message, Object... arguments) {
    Headroom.require();
    return JsException.ofNew(
        new JsError(
            Realm.current().intrinsic(prototype),
            Strings.of(format(message, arguments)),
            CapturedStack.capture(null)));
  }

  private static String format(String message, Object[] arguments) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (Object argument : arguments) {
      int at = message.indexOf("%s", from);
      text.append(message, from, at).append(describe(argument));
      from = at + 2;
    }
    return text.append(message, from, message.length()).toString();
  }

  /** A short text for any value, found without running any code. */
  @TruffleBoundary
  public static String describe(Object value) {
    if (value instanceof Double number) {
      return NumberText.toString(number);
    }
    if (!(value instanceof JsObject object)) {
      return value.toString();
    }
    if (object instanceof JsFunction function) {
      return function.sourceText();
    }
    if (object instanceof JsError error) {
      return error.summary();
    }
    if (object instanceof JsArray) {
      return "[object Array]";
    }
    return Operations.getWithoutEffects(object, Keys.CONSTRUCTOR) instanceof JsFunction constructor
            && !constructor.initialName().isEmpty()
        ? "#<" + constructor.initialName() + ">"
        : "[object Object]";
  }

  /** As {@link #describe}, with a string in quotes. */
  @TruffleBoundary
  public static String quote(Object value) {
    return value instanceof TruffleString ? "\"" + value + "\"" : describe(value);
  }

  /**
   * For the test before a throw that has no profile, which the compiler would take for an even
   * chance. Programs catch such errors in hot code, so it may not leave compiled code.
   */
  public static boolean isFault(boolean condition) {
    // The native compiler refuses a probability that has passed through a method.
    return TruffleOptions.AOT
        ? condition
        : CompilerDirectives.injectBranchProbability(
            CompilerDirectives.SLOWPATH_PROBABILITY, condition);
  }
}
