package org.ellipsisjs.host.console;

import java.util.HashMap;
import java.util.Map;
import org.ellipsisjs.host.StandardStream;
import org.ellipsisjs.runtime.realm.Agent;

/** The groups, counters and timers of one context's console. */
final class ConsoleState {
  final Map<String, Long> counts = new HashMap<>();

  /** When each timer was started, in nanoseconds. */
  final Map<String, Long> timers = new HashMap<>();

  private int openGroups;

  private ConsoleState() {}

  static ConsoleState current() {
    return Agent.current().state(ConsoleState.class, ConsoleState::new);
  }

  void openGroup() {
    openGroups++;
  }

  void closeGroup() {
    openGroups = Math.max(0, openGroups - 1);
  }

  void printLine(StandardStream stream, String text) {
    String margin = "  ".repeat(openGroups);
    stream.write((margin.isEmpty() ? text : margin + text.replace("\n", "\n" + margin)) + "\n");
  }
}
