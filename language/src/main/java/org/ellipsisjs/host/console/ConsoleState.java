package org.ellipsisjs.host.console;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.ellipsisjs.host.library.Library;
import org.ellipsisjs.host.process.ProcessState;
import org.ellipsisjs.host.process.StandardStream;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.spi.HostValues;

/**
 * The destinations, groups, counters and timers of one console. The library's {@code Console}
 * passes its own as the receiver of the global console's methods.
 */
final class ConsoleState extends JsObject {
  private static final TruffleString WRITE = Strings.of("write");

  final Map<String, Long> counts = new HashMap<>();

  /** When each timer was started, in nanoseconds. */
  final Map<String, Long> timers = new HashMap<>();

  /** Objects with a {@code write} method. Where there is none, text goes straight out. */
  final Map<StandardStream, JsObject> writers = new EnumMap<>(StandardStream.class);

  private final Map<StandardStream, Boolean> colored = new EnumMap<>(StandardStream.class);
  private final int groupIndentation;
  private int openGroups;

  ConsoleState(int groupIndentation) {
    super(null);
    this.groupIndentation = groupIndentation;
  }

  static ConsoleState global() {
    return Agent.current().state(ConsoleState.class, () -> new ConsoleState(2));
  }

  static ConsoleState of(Object receiver) {
    return receiver instanceof ConsoleState own ? own : global();
  }

  void openGroup() {
    openGroups++;
  }

  void closeGroup() {
    openGroups = Math.max(0, openGroups - 1);
  }

  InspectOptions options(StandardStream stream) {
    InspectOptions options = InspectOptions.defaults();
    if (this != global()) {
      return options.overriddenBy(writer(stream, "inspectOptions"));
    }
    return colored.computeIfAbsent(stream, ConsoleState::showsColors)
        ? options.with("colors", true)
        : options;
  }

  private static boolean showsColors(StandardStream stream) {
    Map<String, String> environment = Agent.current().env().getEnvironment();
    return (isTerminal(stream) || environment.containsKey("FORCE_COLOR"))
        && Conversions.toNumber(
                HostValues.call(Library.load("internal/terminal", "getColorDepth"), environment))
            > 1;
  }

  private static boolean isTerminal(StandardStream stream) {
    return ProcessState.current().isTerminal(stream == StandardStream.OUT ? 1 : 2);
  }

  private Object writer(StandardStream stream, String property) {
    JsObject writer = writers.get(stream);
    return writer == null ? Undefined.INSTANCE : writer.get(Keys.of(property));
  }

  /** Only a terminal has a screen to clear. */
  void clearScreen() {
    StandardStream out = StandardStream.OUT;
    if (writers.containsKey(out) ? Conversions.toBoolean(writer(out, "isTTY")) : isTerminal(out)) {
      write(out, "\033[1;1H\033[0J");
    }
  }

  void printLine(StandardStream stream, String text) {
    String margin = " ".repeat(openGroups * groupIndentation);
    write(stream, (margin.isEmpty() ? text : margin + text.replace("\n", "\n" + margin)) + "\n");
  }

  private void write(StandardStream stream, String text) {
    JsObject writer = writers.get(stream);
    if (writer == null) {
      stream.write(text);
    } else {
      Calls.call(writer.get(WRITE), writer, HostValues.of(text));
    }
  }
}
