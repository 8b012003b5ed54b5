package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.script.ScriptEngineManager;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a service can observe of a script. */
class ScriptStatisticsTest extends Scripts {
  private static final String CODE =
      """
      export function add(a, b) { return a + b; }
      export function fail() { throw new RangeError('no'); }
      export const wait = (ms) => new Promise((done) => setTimeout(done, ms));
      """;

  private static void work(Script script, int calls) {
    for (int i = 0; i < calls; i++) {
      assertEquals(i + 1, script.call("add", int.class, i, 1));
    }
    assertEquals("RangeError: no", failure(script, "fail").getMessage());
  }

  @Test
  void theCountsCoverEveryVersionAndOutliveTheScript() {
    Script script = load(CODE);
    work(script, 300_000);
    ScriptStatistics before = script.statistics();
    assertEquals(
        List.of(300_001L, 1L, 1L), List.of(before.calls(), before.failures(), before.contexts()));
    assertTrue(before.compilations() > 0);

    script.reload();
    work(script, 300_000);
    for (int i = 0; i < 1000; i++) {
      script.call("add", int.class, i, 1);
    }
    Duration quick = script.statistics().time();
    script.call("wait", void.class, 300);
    assertTrue(script.statistics().time().minus(quick).toMillis() >= 200);
    script.close();
    ScriptStatistics after = script.statistics();
    assertEquals(
        List.of(601_003L, 2L, 0L, 2L, 1L),
        List.of(
            after.calls(),
            after.failures(),
            after.contexts(),
            after.contextsCreated(),
            after.reloads()));
  }

  @Test
  void theFlightRecorderGetsEvents(@TempDir Path folder) throws Exception {
    Script script = load(Script.fromText(CODE).name("recorded.js"));
    Path file = folder.resolve("run.jfr");
    try (Recording recording = new Recording()) {
      recording.start();
      script.reload();
      work(script, 2000);
      script.call("wait", void.class, 20);
      recording.stop();
      recording.dump(file);
    }
    List<RecordedEvent> events =
        RecordingFile.readAllEvents(file).stream()
            .filter(
                event ->
                    event.hasField("script") && event.getString("script").equals("recorded.js"))
            .toList();
    assertEquals("wait", last(events, "Call").getString("export"));
    assertTrue(last(events, "Call").getDuration().toMillis() >= 20);
    assertEquals("RangeError: no", last(events, "Failure").getString("message"));
    assertEquals("add", last(events, "Compilation").getString("function"));
    assertTrue(last(events, "Context").getDuration().toNanos() > 0);
    assertEquals(2002, last(events, "Statistics").getLong("calls"));
  }

  private static RecordedEvent last(List<RecordedEvent> events, String type) {
    return events.stream()
        .filter(event -> event.getEventType().getName().equals("org.ellipsisjs." + type))
        .max(java.util.Comparator.comparing(RecordedEvent::getEndTime))
        .orElseThrow(() -> new AssertionError("no " + type));
  }

  @Test
  void aRuntimeWithoutTheRecorderWillDo() throws Exception {
    List<String> options = List.of("--limit-modules=java.se,jdk.unsupported,jdk.management");
    assertEquals("1\n", OwnJvm.likeThis().run(options, OneCall.class).output());
  }

  static final class OneCall {
    public static void main(String[] arguments) {
      try (Script script = Script.fromText(CODE).load()) {
        script.call("add", int.class, 1, 2);
        System.out.println(script.statistics().calls());
      }
    }
  }

  @Test
  void virtualThreadsPrintNoWarning() throws Exception {
    Run run = OwnJvm.ofJdk25().run(List.of(), OnVirtualThreads.class);
    assertEquals(List.of("3\n7\n", ""), List.of(run.out(), run.err()));
  }

  static final class OnVirtualThreads {
    public static void main(String[] arguments) throws Exception {
      ExecutorService threads =
          (ExecutorService)
              Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
      try (Script script = threads.submit(Script.fromText(CODE)::load).get()) {
        System.out.println(threads.submit(() -> script.call("add", int.class, 1, 2)).get());
      }
      System.out.println(
          threads
              .submit(() -> new ScriptEngineManager().getEngineByName("js").eval("3 + 4"))
              .get());
    }
  }
}
