package org.ellipsisjs.runtime.foreign;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** Says what does not fit a Java type, in the terms of the script and the class. */
public final class Mismatches {
  private static final int LONGEST_TEXT = 40;
  private static final int MOST_LISTED = 8;

  /** How the polyglot API shows a value in its own messages. */
  private static final Pattern POLYGLOT_DETAIL =
      Pattern.compile("\\(language: [^,()]*, type: [^()]*\\)");

  private Mismatches() {}

  public static String describe(Object value) {
    if (value instanceof TruffleString text) {
      return Strings.length(text) > LONGEST_TEXT ? "a long string" : '"' + text.toString() + '"';
    } else if (value instanceof JsBigInt) {
      return value + "n";
    } else if (value instanceof Symbol) {
      return "a symbol";
    } else if (!(value instanceof JsObject)) {
      return value instanceof Double number && Numbers.isNegativeZero(number)
          ? "-0"
          : Errors.describe(value);
    } else if (Calls.isCallable(value)) {
      return "a function";
    } else if (value instanceof ForeignObject object && object.host() != null) {
      return "a Java " + object.host().getClass().getTypeName();
    } else if (value instanceof JsPromise) {
      return "a promise";
    }
    return value instanceof JsArray || value instanceof JsTypedArray || value instanceof JsArguments
        ? "an array"
        : "an object";
  }

  /** The name that a programmer would write. */
  public static String nameOf(Class<?> type) {
    return type.getTypeName().replaceFirst("^java\\.lang\\.(?=[A-Z])", "");
  }

  static String withoutPolyglotDetail(String message) {
    return POLYGLOT_DETAIL.matcher(message).replaceAll("");
  }

  /** The action completes "Cannot ...". */
  static JsException ofValue(String action, Object value, Class<?> wanted) {
    return Errors.typeError("Cannot %s: the value%s", action, problem(value, wanted));
  }

  /** For a call that interop has refused. */
  static JsException ofCall(String verb, Overloads overloads, Object[] frame) {
    return Errors.typeError("Cannot %s %s: %s", verb, overloads.title, reason(overloads, frame));
  }

  private static String reason(Overloads overloads, Object[] frame) {
    int count = FrameLayout.count(frame);
    List<Overload> candidates = overloads.taking(count).candidates;
    if (candidates.isEmpty()) {
      return "it takes "
          + list(overloads.all)
          + ", not "
          + count
          + (count == 1 ? " argument" : " arguments");
    }
    List<Overload> fitting =
        candidates.stream().filter(overload -> firstUnfit(overload, frame) < 0).toList();
    if (candidates.size() == 1 && fitting.isEmpty()) {
      int index = firstUnfit(candidates.get(0), frame);
      return "argument "
          + (index + 1)
          + problem(
              FrameLayout.argument(frame, index), candidates.get(0).parameter(index, true).type());
    }
    String given =
        Arrays.stream(new Arguments(frame).from(0))
            .limit(MOST_LISTED)
            .map(Mismatches::describe)
            .collect(Collectors.joining(", ", "(", count > MOST_LISTED ? ", ...)" : ")"));
    return fitting.size() > 1
        ? given
            + " fits "
            + list(fitting)
            + ". Name one, as in object[\""
            + fitting.get(0).signature
            + "\"]"
        : "it takes " + list(candidates) + ", not " + given;
  }

  private static String list(List<Overload> overloads) {
    StringJoiner all =
        new StringJoiner(" or ", "", overloads.size() > MOST_LISTED ? " and more" : "");
    for (Overload overload : overloads.subList(0, Math.min(overloads.size(), MOST_LISTED))) {
      StringJoiner types = new StringJoiner(", ", "(", overload.isVarArgs ? "...)" : ")");
      for (int i = 0; i < overload.parameters.size(); i++) {
        types.add(nameOf(overload.parameter(i, true).type()));
      }
      all.add(types.toString());
    }
    return all.toString();
  }

  private static int firstUnfit(Overload overload, Object[] frame) {
    int count = FrameLayout.count(frame);
    for (int i = 0; i < count; i++) {
      Object value = FrameLayout.argument(frame, i);
      boolean asArray =
          overload.isVarArgs
              && count == overload.parameters.size()
              && refusal(value, overload.parameter(i).type()) == null;
      if (!asArray && refusal(value, overload.parameter(i, true).type()) != null) {
        return i;
      }
    }
    return -1;
  }

  /** What follows the name of the place. It goes into an array for the element that is wrong. */
  private static String problem(Object value, Class<?> wanted) {
    if (wanted.isArray() && value instanceof JsArray array) {
      for (long i = 0; i < array.length(); i++) {
        Object element = Narrowing.fitElement(array.get(Keys.of(i)), wanted.getComponentType());
        if (refusal(element, wanted.getComponentType()) != null) {
          return "[" + i + "]" + problem(element, wanted.getComponentType());
        }
      }
    }
    String refusal = refusal(value, wanted);
    // A Script's own conversions name the part that is wrong.
    return refusal != null && refusal.matches("(?s)value[ .\\[].*")
        ? refusal.substring("value".length())
        : " is " + describe(value) + ", not " + nameOf(wanted);
  }

  /** Null if the value converts. */
  private static @Nullable String refusal(Object value, Class<?> type) {
    try {
      Object unused = Value.asValue(ForeignValues.export(Narrowing.fit(value, type))).as(type);
      return null;
    } catch (ClassCastException
        | NullPointerException
        | IllegalArgumentException
        | PolyglotException refused) {
      return String.valueOf(refused.getMessage());
    }
  }
}
