package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.oracle.truffle.api.debug.Breakpoint;
import com.oracle.truffle.api.debug.DebugScope;
import com.oracle.truffle.api.debug.DebugStackFrame;
import com.oracle.truffle.api.debug.DebugValue;
import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import com.oracle.truffle.api.debug.SuspendedEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.Test;

/** What Truffle's debugger, and so the inspector, sees of a paused program. */
class DebuggerTest extends Embedded {
  private List<String> pauses(String code, int breakLine, Function<SuspendedEvent, String> look) {
    List<String> seen = new ArrayList<>();
    Source source = Source.newBuilder(LANGUAGE, code, "paused.js").buildLiteral();
    try (DebuggerSession session =
        Debugger.find(context.getEngine()).startSession(event -> seen.add(look.apply(event)))) {
      if (breakLine > 0) {
        session.install(Breakpoint.newBuilder(source.getURI()).lineIs(breakLine).build());
      }
      context.eval(source);
    }
    return seen;
  }

  private static String variables(DebugStackFrame frame) {
    List<String> parts = new ArrayList<>();
    for (DebugScope scope = frame.getScope(); scope != null; scope = scope.getParent()) {
      List<String> values = new ArrayList<>();
      for (DebugValue value : scope.getDeclaredValues()) {
        values.add(value.getName() + "=" + value.toDisplayString());
      }
      parts.add(scope.getName() + values.stream().sorted().toList());
    }
    return String.join(" ", parts);
  }

  @Test
  void showsEveryKindOfVariable() {
    String code =
        """
        'use strict';
        function outer(kept) {
          return function (first, ...rest) {
            let sum = first + kept + rest.length + arguments.length;
            { const inner = 0.5; debugger; }
          };
        }
        outer(10).call(7, 1, 2, 3);
        """;
    assertEquals(
        List.of(
            "Local[arguments=[Arguments] { '0': 1, '1': 2, '2': 3 }, first=1, inner=0.5,"
                + " rest=[ 2, 3 ], sum=16] Closure[kept=10] 7 38"),
        pauses(
            code,
            0,
            event -> {
              DebugStackFrame top = event.getTopStackFrame();
              return variables(top)
                  + " "
                  + top.getScope().getReceiver().toDisplayString()
                  + " "
                  + top.eval("this + sum + kept + rest[1] + arguments[1]").toDisplayString();
            }));
  }

  @Test
  void stepsFromABreakpointAndSeesCallers() {
    String code =
        """
        function twice(n) {
          return n * 2;
        }
        function* main(start) {
          const one = yield;
          const two = twice(one);
          return two;
        }
        const running = main(3);
        running.next(), running.next(4);
        """;
    assertEquals(
        List.of("6: start=3", "2: start=3", "6: start=3", "7: start=3"),
        pauses(
            code,
            6,
            event -> {
              int line = event.getSourceSection().getStartLine();
              if (line == 6) {
                event.prepareStepInto(1);
              } else if (line == 2) {
                event.prepareStepOver(1);
              }
              for (DebugStackFrame frame : event.getStackFrames()) {
                if ("main".equals(frame.getName())) {
                  return line + ": start=" + frame.eval("start").toDisplayString();
                }
              }
              return line + ": no main";
            }));
  }

  @Test
  void theInspectorRefusesAnyAddressButLoopback() throws Exception {
    Run.engine("--inspect=127.0.0.2:9229", "-e", "0").assertFails(9, "only on the loopback");
    Run.engine("--inspect-brk=70000", "-e", "0").assertFails(9, "give a port");
  }
}
