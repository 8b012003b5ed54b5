package org.ellipsisjs.host.console;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsError;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;

/** An error's stack, as the head of its text, and the properties that the stack leaves unsaid. */
final class ErrorText {
  private static final TruffleString CAUSE = Strings.of("cause");
  private static final TruffleString ERRORS = Strings.of("errors");
  private static final String FRAME = "\n    at";

  /** A shorter run of frames in common with the cause is left as it is. */
  private static final int SHORTEST_FOLDED_RUN = 4;

  private final JsObject error;
  private final TypeName type;
  private final String stack;

  ErrorText(JsObject error, TypeName type) {
    this.error = error;
    this.type = type;
    this.stack = stackOf(error);
  }

  static boolean isError(Object value) {
    return value instanceof JsError
        || (value instanceof JsObject object
            && Constructors.inherits(object, Realm.current().intrinsic(Intrinsic.ERROR_PROTOTYPE)));
  }

  private static String stackOf(JsObject error) {
    Object stack = error.get(Keys.STACK);
    if (!Conversions.toBoolean(stack)) {
      stack = Calls.call(Realm.current().original(Intrinsic.ERROR_PROTOTYPE, "toString"), error);
    }
    return stack instanceof TruffleString text ? Strings.toJava(text) : Errors.describe(stack);
  }

  List<Object> keysToShow(List<Object> keys, boolean showHidden) {
    if (!showHidden) {
      for (Object key : List.of(Keys.NAME, Keys.MESSAGE, Keys.STACK)) {
        if (keys.contains(key) && stack.contains(Errors.describe(error.get(key)))) {
          keys.remove(key);
        }
      }
    }
    if (error.hasProperty(CAUSE) && !keys.contains(CAUSE)) {
      keys.add(CAUSE);
    }
    if (Operations.isArray(error.get(ERRORS)) && !keys.contains(ERRORS)) {
      keys.add(ERRORS);
    }
    return keys;
  }

  String head() {
    String text = withClassName();
    // The message itself may hold what looks like a frame.
    String message = error.get(Keys.MESSAGE) instanceof TruffleString own ? own.toString() : "";
    int messageAt = text.indexOf(message);
    int framesAt = text.indexOf(FRAME, messageAt > 0 ? messageAt + message.length() : 0);
    if (framesAt < 0) {
      return "[" + text + "]";
    }
    List<String> frames = framesOf(text, framesAt);
    foldFramesOfCause(frames);
    return text.substring(0, framesAt + 1) + String.join("\n", frames);
  }

  private static List<String> framesOf(String stack, int framesAt) {
    return new ArrayList<>(Arrays.asList(stack.substring(framesAt + 1).split("\n", -1)));
  }

  /** A subclass that does not set {@code name} would otherwise pass for its parent. */
  private String withClassName() {
    Object given = error.get(Keys.NAME);
    String name =
        Null.isNullish(given)
            ? Objects.requireNonNullElse(type.constructor(), "Error")
            : Errors.describe(given);
    String heading = stack.split("[:\n]", 2)[0];
    if (type.constructor() == null) {
      return stack.startsWith(name) ? type.label(heading) + stack.substring(name.length()) : stack;
    }
    if (!name.endsWith("Error") || !heading.equals(name)) {
      return stack;
    }
    String label = type.label("Error");
    return (label.contains(name) ? label : label + " [" + name + "]")
        + stack.substring(name.length());
  }

  private void foldFramesOfCause(List<String> frames) {
    String causeStack =
        error.get(CAUSE) instanceof JsObject cause && isError(cause) ? stackOf(cause) : "";
    if (!causeStack.contains(FRAME)) {
      return;
    }
    List<String> known = framesOf(causeStack, causeStack.indexOf(FRAME));
    for (int start = 0; start < frames.size(); start++) {
      int match = known.indexOf(frames.get(start));
      int run = 0;
      while (match >= 0
          && start + run < frames.size()
          && match + run < known.size()
          && frames.get(start + run).equals(known.get(match + run))) {
        run++;
      }
      if (run >= SHORTEST_FOLDED_RUN) {
        frames.subList(start + 1, start + run - 1).clear();
        frames.add(start + 1, "    ... " + (run - 2) + " lines matching cause stack trace ...");
        return;
      }
    }
  }
}
