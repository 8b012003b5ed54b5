package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.oracle.truffle.api.debug.Breakpoint;
import com.oracle.truffle.api.debug.DebugStackFrame;
import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Errors, limits and tools find compiled code to be just like the nodes that it stands for. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BytecodeTierTest {
  /** Each of these calls is inlined once it is hot. */
  private static final String CHAIN =
      """
      class Box {
        constructor(item) { this.size = item.size; }
        static of(...items) { return new Box(...items); }
      }
      function wrap() { return Box.of.apply(Box, arguments); }
      function outer(item) {
        return wrap(item).size;
      }
      for (let i = 0; i < 500; i++) outer({ size: i });
      """;

  private static Source source(String code) {
    return Source.newBuilder(Embedded.LANGUAGE, code, "hot.js").buildLiteral();
  }

  private static Value eval(Context context, String code) {
    return context.eval(source(code));
  }

  /** The text is Node's, but for its name for a static method's receiver. */
  @ParameterizedTest
  @EnumSource
  void aStackHasEveryFrame(Tier tier) {
    try (Context context = tier.builder().build()) {
      assertEquals(
          """
          TypeError: Cannot read properties of null (reading 'size')
              at new Box (hot.js:2:40)
              at Box.of (hot.js:3:32)
              at wrap (hot.js:5:33)
              at outer (hot.js:7:10)
              at hot.js:10:7\
          """,
          eval(context, CHAIN + "try { outer(null); } catch (error) { error.stack; }").asString());
    }
  }

  @ParameterizedTest
  @EnumSource
  void javaSeesThoseFramesToo(Tier tier) {
    try (Context context = tier.builder().build()) {
      PolyglotException thrown =
          assertThrows(
              PolyglotException.class,
              () -> eval(context, CHAIN + "outer({ get size() { throw 1; } });"));
      List<String> frames = new ArrayList<>();
      for (PolyglotException.StackFrame frame : thrown.getPolyglotStackTrace()) {
        if (frame.isGuestFrame() && frame.getSourceLocation() != null) {
          frames.add(frame.getRootName() + ":" + frame.getSourceLocation().getStartLine());
        }
      }
      assertEquals(List.of("get size:10", "Box:2", "of:3", "wrap:5", "outer:7", ":10"), frames);
    }
  }

  @ParameterizedTest
  @EnumSource
  void anOverflowIsARangeErrorThatRunsEveryFinalizer(Tier tier) {
    try (Context context = tier.builder().build()) {
      String code =
          """
          function down(n) { return down(n + 1) + 1; }
          let open = 0;
          function guarded(n) { open++; try { return n ? guarded(n - 1) : down(0); } finally { open--; } }
          const seen = new Set();
          for (let i = 0; i < 20; i++) {
            try { guarded(50); } catch (error) { seen.add(error.stack.split('\\n', 4).join() + open); }
          }
          [...seen].join('|').replace(/:\\d+\\)/g, ')');
          """;
      assertEquals(
          "RangeError: Maximum call stack size exceeded"
              + ",    at down (hot.js:1)".repeat(3)
              + "0",
          eval(context, code).asString());
    }
  }

  @ParameterizedTest
  @EnumSource
  void aStackLimitStrikesAtTheSameDepth(Tier tier) {
    Context context = tier.builder().option("ellipsis.stack-limit", "50").build();
    Value nest =
        eval(
            context,
            "const leaf = () => 0; (function nest(n) { return n ? nest(n - 1) : leaf(); })");
    for (int i = 0; i < 200; i++) {
      assertEquals(0, nest.execute(48).asInt());
    }
    assertTrue(assertThrows(PolyglotException.class, () -> nest.execute(49)).isResourceExhausted());
    context.close(true);
  }

  @ParameterizedTest
  @EnumSource
  void aTimeLimitEndsLoopsAndRecursion(Tier tier) {
    for (String code :
        List.of(
            "for (let i = 0; ; i = (i + 1) | 0);",
            "(function twice(n) { return n && twice(n - 1) + twice(n - 1); })(80)",
            "for (const never of (function* () { for (;;) yield; })());")) {
      Context context = tier.builder().option("ellipsis.time-limit", "300").build();
      assertTrue(
          assertThrows(PolyglotException.class, () -> eval(context, code)).isResourceExhausted(),
          code);
      context.close(true);
    }
  }

  @ParameterizedTest
  @EnumSource
  void anInterruptPassesEveryHandlerAndLeavesTheContextUsable(Tier tier) throws Exception {
    try (Context context = tier.builder().allowHostAccess(HostAccess.ALL).build()) {
      CountDownLatch hot = new CountDownLatch(1);
      Value spin =
          eval(
              context,
              "(tell) => { for (let i = 0; ; i++) try { if (i === 1e5) tell(); } catch {} }");
      ProxyExecutable tell =
          unused -> {
            hot.countDown();
            return true;
          };
      CompletableFuture<PolyglotException> stop =
          CompletableFuture.supplyAsync(
              () -> assertThrows(PolyglotException.class, () -> spin.execute(tell)));
      hot.await();
      context.interrupt(Duration.ofMinutes(1));
      assertTrue(stop.get().isInterrupted());
      assertEquals("Error\n    at hot.js:1:1", eval(context, "new Error().stack").asString());
    }
  }

  @ParameterizedTest
  @EnumSource
  void aStatementLimitCountsHotCode(Tier tier) {
    ResourceLimits limits = ResourceLimits.newBuilder().statementLimit(10_000, null).build();
    Context context = tier.builder().resourceLimits(limits).build();
    String code = "function step(n) { return n + 1; } for (let i = 0; i < 1e5; ) i = step(i);";
    assertTrue(
        assertThrows(PolyglotException.class, () -> eval(context, code)).isResourceExhausted());
    context.close(true);
  }

  @ParameterizedTest
  @EnumSource
  void aDebuggerStopsInCodeThatWasCompiled(Tier tier) {
    try (Context context = tier.builder().build()) {
      Source chain = source(CHAIN);
      context.eval(chain);
      List<String> seen = new ArrayList<>();
      try (DebuggerSession session =
          Debugger.find(context.getEngine())
              .startSession(
                  event -> {
                    seen.add(event.getTopStackFrame().eval("item.size").toDisplayString());
                    for (DebugStackFrame frame : event.getStackFrames()) {
                      if (!frame.isInternal() && frame.getSourceSection() != null) {
                        seen.add(frame.getName() + ":" + frame.getSourceSection().getStartLine());
                      }
                    }
                  })) {
        session.install(Breakpoint.newBuilder(chain.getURI()).lineIs(2).build());
        assertEquals(7, context.eval(Embedded.LANGUAGE, "outer({ size: 7 })").asInt());
      }
      assertEquals(List.of("7", "Box:2", "of:3", "wrap:5", "outer:7", ":1"), seen);
    }
  }

  @Test
  void explainCountsHotCalls() throws Exception {
    Run interpreted = Run.engine("--explain", "--ellipsis.compile-threshold=-1", "-e", CHAIN);
    assertTrue(interpreted.err().contains("500"), interpreted::toString);
    assertEquals(interpreted, Run.engine("--explain", "-e", CHAIN));
    assertEquals(
        interpreted, Run.engine("--explain", "--ellipsis.compile-threshold=0", "-e", CHAIN));
  }
}
