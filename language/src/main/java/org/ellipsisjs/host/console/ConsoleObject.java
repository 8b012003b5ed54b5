package org.ellipsisjs.host.console;

import static org.ellipsisjs.host.process.StandardStream.ERR;
import static org.ellipsisjs.host.process.StandardStream.OUT;
import static org.ellipsisjs.runtime.object.Attributes.ALL;
import static org.ellipsisjs.runtime.realm.Intrinsic.CONSOLE;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.ellipsisjs.host.library.Library;
import org.ellipsisjs.host.process.StandardStream;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.CapturedStack;
import org.ellipsisjs.runtime.number.NumberText;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.spi.HostValues;

/** https://console.spec.whatwg.org/#console-namespace */
final class ConsoleObject {
  private ConsoleObject() {}

  /** https://console.spec.whatwg.org/#log */
  @Builtin(owner = CONSOLE, name = "log", attributes = ALL)
  @Builtin(owner = CONSOLE, name = "info", attributes = ALL)
  @Builtin(owner = CONSOLE, name = "debug", attributes = ALL)
  @Builtin(owner = CONSOLE, name = "dirxml", attributes = ALL)
  static void log(Object receiver, Arguments call) {
    printValues(receiver, OUT, call.from(0));
  }

  /** https://console.spec.whatwg.org/#warn https://console.spec.whatwg.org/#error */
  @Builtin(owner = CONSOLE, name = "warn", attributes = ALL)
  @Builtin(owner = CONSOLE, name = "error", attributes = ALL)
  static void error(Object receiver, Arguments call) {
    printValues(receiver, ERR, call.from(0));
  }

  /** https://console.spec.whatwg.org/#dir */
  @Builtin(owner = CONSOLE, name = "dir", attributes = ALL)
  static void dir(Object receiver, Object value, Object options) {
    ConsoleState.of(receiver)
        .printLine(
            OUT,
            Inspector.inspect(
                value,
                ConsoleState.of(receiver)
                    .options(OUT)
                    .withoutCustomInspect()
                    .overriddenBy(options)));
  }

  /** https://console.spec.whatwg.org/#assert */
  @Builtin(owner = CONSOLE, name = "assert", attributes = ALL)
  static void check(Object receiver, Arguments call) {
    if (Conversions.toBoolean(call.get(0))) {
      return;
    }
    Object[] values = call.from(1);
    if (values.length == 0) {
      ConsoleState.of(receiver).printLine(ERR, "Assertion failed");
    } else {
      values[0] = Strings.of("Assertion failed: " + Conversions.toJavaString(values[0]));
      printValues(receiver, ERR, values);
    }
  }

  /** https://console.spec.whatwg.org/#trace */
  @Builtin(owner = CONSOLE, name = "trace", attributes = ALL)
  static void trace(Object receiver, Arguments call) {
    String message = Format.of(call.from(0), ConsoleState.of(receiver).options(OUT));
    ConsoleState.of(receiver)
        .printLine(ERR, CapturedStack.ofCaller(message.isEmpty() ? "Trace" : "Trace: " + message));
  }

  /** https://console.spec.whatwg.org/#table */
  @Builtin(owner = CONSOLE, name = "table", attributes = ALL)
  static void table(Object receiver, Object data, Object properties) {
    List<Object> selected = null;
    if (Operations.isArray(properties)) {
      selected =
          Arrays.stream(Operations.createListFromArrayLike(properties))
              .map(Conversions::toPropertyKey)
              .toList();
    } else if (properties != Undefined.INSTANCE) {
      throw HostErrors.typeError(
          "ERR_INVALID_ARG_TYPE", "The \"properties\" argument must be an instance of Array");
    }
    ConsoleState.of(receiver)
        .printLine(
            OUT,
            data instanceof JsObject object && !object.isCallable()
                ? Table.of(object, selected, ConsoleState.of(receiver).options(OUT))
                : Format.of(new Object[] {data}, ConsoleState.of(receiver).options(OUT)));
  }

  /** https://console.spec.whatwg.org/#group https://console.spec.whatwg.org/#groupcollapsed */
  @Builtin(owner = CONSOLE, name = "group", attributes = ALL)
  @Builtin(owner = CONSOLE, name = "groupCollapsed", attributes = ALL)
  static void group(Object receiver, Arguments call) {
    if (call.count() > 0) {
      log(receiver, call);
    }
    ConsoleState.of(receiver).openGroup();
  }

  /** https://console.spec.whatwg.org/#groupend */
  @Builtin(owner = CONSOLE, name = "groupEnd", attributes = ALL)
  static void groupEnd(Object receiver) {
    ConsoleState.of(receiver).closeGroup();
  }

  /** https://console.spec.whatwg.org/#clear */
  @Builtin(owner = CONSOLE, name = "clear", attributes = ALL)
  static void clear(Object receiver) {
    ConsoleState.of(receiver).clearScreen();
  }

  /** These mark a debugger's timeline. With none attached they do nothing, in Node too. */
  @Builtin(owner = CONSOLE, name = "timeStamp", attributes = ALL)
  @Builtin(owner = CONSOLE, name = "profile", attributes = ALL)
  @Builtin(owner = CONSOLE, name = "profileEnd", attributes = ALL)
  static void mark(Object receiver) {}

  /** https://console.spec.whatwg.org/#count */
  @Builtin(owner = CONSOLE, name = "count", attributes = ALL)
  static void count(Object receiver, Object label) {
    String name = nameOf(label);
    ConsoleState.of(receiver)
        .printLine(OUT, name + ": " + ConsoleState.of(receiver).counts.merge(name, 1L, Long::sum));
  }

  /** https://console.spec.whatwg.org/#countreset */
  @Builtin(owner = CONSOLE, name = "countReset", attributes = ALL)
  static void countReset(Object receiver, Object label) {
    String name = nameOf(label);
    if (ConsoleState.of(receiver).counts.remove(name) == null) {
      warn(receiver, "Count for '" + name + "' does not exist");
    }
  }

  /** https://console.spec.whatwg.org/#time */
  @Builtin(owner = CONSOLE, name = "time", attributes = ALL)
  static void time(Object receiver, Object label) {
    String name = nameOf(label);
    if (ConsoleState.of(receiver).timers.putIfAbsent(name, System.nanoTime()) != null) {
      warn(receiver, "Label '" + name + "' already exists for console.time()");
    }
  }

  /** https://console.spec.whatwg.org/#timelog */
  @Builtin(owner = CONSOLE, name = "timeLog", attributes = ALL)
  static void timeLog(Object receiver, Arguments call) {
    printTime(receiver, nameOf(call.get(0)), "timeLog", call.from(1));
  }

  /** https://console.spec.whatwg.org/#timeend */
  @Builtin(owner = CONSOLE, name = "timeEnd", attributes = ALL)
  static void timeEnd(Object receiver, Object label) {
    String name = nameOf(label);
    printTime(receiver, name, "timeEnd", new Object[0]);
    ConsoleState.of(receiver).timers.remove(name);
  }

  @Builtin(owner = CONSOLE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "console";
  }

  private static void printTime(Object receiver, String name, String method, Object[] values) {
    Long start = ConsoleState.of(receiver).timers.get(name);
    if (start == null) {
      warn(receiver, "No such label '" + name + "' for console." + method + "()");
      return;
    }
    StringBuilder line = new StringBuilder(name + ": " + duration(System.nanoTime() - start));
    for (Object value : values) {
      line.append(' ')
          .append(Format.of(new Object[] {value}, ConsoleState.of(receiver).options(OUT)));
    }
    ConsoleState.of(receiver).printLine(OUT, line.toString());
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

  private static void printValues(Object receiver, StandardStream stream, Object[] values) {
    ConsoleState console = ConsoleState.of(receiver);
    console.printLine(stream, Format.of(values, console.options(stream)));
  }

  private static void warn(Object receiver, String message) {
    if (Library.isLoaded("node/process")) {
      HostValues.call(Library.load("node/process", "emitWarning"), message);
    } else {
      ConsoleState.of(receiver).printLine(ERR, "Warning: " + message);
    }
  }

  @Builtin(owner = CONSOLE, name = "_stdout", kind = Builtin.Kind.GETTER)
  static Object output(Object receiver) {
    return HostValues.call(Library.load("internal/console", "globalStream"), 1);
  }

  @Builtin(owner = CONSOLE, name = "_stderr", kind = Builtin.Kind.GETTER)
  static Object errorOutput(Object receiver) {
    return HostValues.call(Library.load("internal/console", "globalStream"), 2);
  }

  @Builtin(owner = CONSOLE, name = "_stdout", kind = Builtin.Kind.SETTER)
  static void replaceOutput(Object receiver, Object stream) {
    HostValues.call(Library.load("internal/console", "globalStream"), 1, stream);
  }

  @Builtin(owner = CONSOLE, name = "_stderr", kind = Builtin.Kind.SETTER)
  static void replaceErrorOutput(Object receiver, Object stream) {
    HostValues.call(Library.load("internal/console", "globalStream"), 2, stream);
  }

  @Builtin(owner = CONSOLE, name = "Console", kind = Builtin.Kind.GETTER, attributes = ALL)
  static Object consoleClass(Object receiver) {
    return Library.load("internal/console", "Console");
  }

  @Builtin(owner = CONSOLE, name = "Console", kind = Builtin.Kind.SETTER, attributes = ALL)
  static void replaceConsoleClass(Object receiver, Object value) {
    Operations.createDataPropertyOrThrow(Conversions.toObject(receiver), Keys.of("Console"), value);
  }
}
