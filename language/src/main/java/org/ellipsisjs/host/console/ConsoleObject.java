package org.ellipsisjs.host.console;

import static org.ellipsisjs.runtime.object.Attributes.ALL;
import static org.ellipsisjs.runtime.realm.Intrinsic.CONSOLE;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.ellipsisjs.host.StandardStream;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.CapturedStack;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.NumberText;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** https://console.spec.whatwg.org/#console-namespace */
final class ConsoleObject {
  private ConsoleObject() {}

  @Builtin(owner = CONSOLE, name = "log", attributes = ALL)
  @Builtin(owner = CONSOLE, name = "info", attributes = ALL)
  @Builtin(owner = CONSOLE, name = "debug", attributes = ALL)
  @Builtin(owner = CONSOLE, name = "dirxml", attributes = ALL)
  static void log(Arguments call) {
    print(format(call.from(0)));
  }

  @Builtin(owner = CONSOLE, name = "warn", attributes = ALL)
  @Builtin(owner = CONSOLE, name = "error", attributes = ALL)
  static void error(Arguments call) {
    printError(format(call.from(0)));
  }

  @Builtin(owner = CONSOLE, name = "dir", attributes = ALL)
  static void dir(Object receiver, Object value, Object options) {
    print(
        Inspector.inspect(
            value, InspectOptions.defaults().withoutCustomInspect().overriddenBy(options)));
  }

  @Builtin(owner = CONSOLE, name = "assert", attributes = ALL)
  static void check(Arguments call) {
    if (Conversions.toBoolean(call.get(0))) {
      return;
    }
    Object[] values = call.from(1);
    if (values.length == 0) {
      printError("Assertion failed");
    } else {
      values[0] = Strings.of("Assertion failed: " + Conversions.toJavaString(values[0]));
      printError(format(values));
    }
  }

  @Builtin(owner = CONSOLE, name = "trace", attributes = ALL)
  static void trace(Arguments call) {
    String message = format(call.from(0));
    printError(
        CapturedStack.capture(null).format(message.isEmpty() ? "Trace" : "Trace: " + message));
  }

  @Builtin(owner = CONSOLE, name = "table", attributes = ALL)
  static void table(Object receiver, Object data, Object properties) {
    List<Object> selected = null;
    if (Operations.isArray(properties)) {
      selected =
          Arrays.stream(Operations.createListFromArrayLike(properties))
              .map(Conversions::toPropertyKey)
              .toList();
    } else if (properties != Undefined.INSTANCE) {
      throw Errors.typeError("The \"properties\" argument must be an instance of Array");
    }
    print(
        data instanceof JsObject object && !object.isCallable()
            ? Table.of(object, selected, InspectOptions.defaults())
            : format(new Object[] {data}));
  }

  @Builtin(owner = CONSOLE, name = "group", attributes = ALL)
  @Builtin(owner = CONSOLE, name = "groupCollapsed", attributes = ALL)
  static void group(Arguments call) {
    if (call.count() > 0) {
      log(call);
    }
    ConsoleState.current().openGroup();
  }

  @Builtin(owner = CONSOLE, name = "groupEnd", attributes = ALL)
  static void groupEnd(Object receiver) {
    ConsoleState.current().closeGroup();
  }

  /** The output is a stream, not a screen, so as with Node on a pipe there is nothing to clear. */
  @Builtin(owner = CONSOLE, name = "clear", attributes = ALL)
  static void clear(Object receiver) {}

  @Builtin(owner = CONSOLE, name = "count", attributes = ALL)
  static void count(Object receiver, Object label) {
    String name = nameOf(label);
    print(name + ": " + ConsoleState.current().counts.merge(name, 1L, Long::sum));
  }

  @Builtin(owner = CONSOLE, name = "countReset", attributes = ALL)
  static void countReset(Object receiver, Object label) {
    String name = nameOf(label);
    if (ConsoleState.current().counts.remove(name) == null) {
      printError("Warning: Count for '" + name + "' does not exist");
    }
  }

  @Builtin(owner = CONSOLE, name = "time", attributes = ALL)
  static void time(Object receiver, Object label) {
    String name = nameOf(label);
    if (ConsoleState.current().timers.putIfAbsent(name, System.nanoTime()) != null) {
      printError("Warning: Label '" + name + "' already exists for console.time()");
    }
  }

  @Builtin(owner = CONSOLE, name = "timeLog", attributes = ALL)
  static void timeLog(Arguments call) {
    printTime(nameOf(call.get(0)), "timeLog", call.from(1));
  }

  @Builtin(owner = CONSOLE, name = "timeEnd", attributes = ALL)
  static void timeEnd(Object receiver, Object label) {
    String name = nameOf(label);
    printTime(name, "timeEnd", new Object[0]);
    ConsoleState.current().timers.remove(name);
  }

  @Builtin(owner = CONSOLE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "console";
  }

  private static void printTime(String name, String method, Object[] values) {
    Long start = ConsoleState.current().timers.get(name);
    if (start == null) {
      printError("Warning: No such label '" + name + "' for console." + method + "()");
      return;
    }
    StringBuilder line = new StringBuilder(name + ": " + duration(System.nanoTime() - start));
    for (Object value : values) {
      line.append(' ').append(format(new Object[] {value}));
    }
    print(line.toString());
  }

  private static String duration(long nanoseconds) {
    Duration time = Duration.ofNanos(nanoseconds);
    if (time.toSeconds() == 0) {
      return NumberText.toString(Math.round(nanoseconds / 1e3) / 1e3) + "ms";
    }
    String seconds = NumberText.toFixed(time.toSecondsPart() + time.toMillisPart() / 1e3, 3);
    if (time.toMinutes() == 0) {
      return seconds + "s";
    }
    String rest = (time.toSecondsPart() < 10 ? ":0" : ":") + seconds;
    int minutes = time.toMinutesPart();
    return time.toHours() == 0
        ? minutes + rest + " (m:ss.mmm)"
        : time.toHours() + (minutes < 10 ? ":0" : ":") + minutes + rest + " (h:mm:ss.mmm)";
  }

  private static String nameOf(Object label) {
    return label == Undefined.INSTANCE ? "default" : Conversions.toJavaString(label);
  }

  private static void print(String text) {
    ConsoleState.current().printLine(StandardStream.OUT, text);
  }

  private static void printError(String text) {
    ConsoleState.current().printLine(StandardStream.ERR, text);
  }

  private static String format(Object[] values) {
    return Format.of(values, InspectOptions.defaults());
  }
}
