package org.ellipsisjs.embed;

import com.oracle.truffle.api.TruffleOptions;
import jdk.jfr.Category;
import jdk.jfr.Event;
import jdk.jfr.FlightRecorder;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.Period;
import jdk.jfr.StackTrace;
import jdk.jfr.Threshold;
import jdk.jfr.Timespan;
import org.jspecify.annotations.Nullable;

/**
 * A script's events for the JDK Flight Recorder. No event's class is loaded until {@link #isOn},
 * since the first would start the recorder, and a runtime may not have it at all.
 */
final class FlightEvents {
  private static final boolean EXISTS =
      !TruffleOptions.AOT && ModuleLayer.boot().findModule("jdk.jfr").isPresent();

  private FlightEvents() {}

  static boolean isOn() {
    return EXISTS && FlightRecorder.isInitialized();
  }

  @Category("Ellipsis")
  abstract static class OfScript extends Event {
    @Label("Script")
    String script = "";
  }

  @Name("org.ellipsisjs.Call")
  @Label("Script Call")
  @Threshold("1 ms")
  static final class Call extends OfScript {
    @Label("Export")
    String export = "";
  }

  @Name("org.ellipsisjs.Failure")
  @Label("Script Failure")
  static final class Failure extends OfScript {
    @Label("Export")
    String export = "";

    @Label("Message")
    @Nullable String message;

    static void note(String script, String export, Throwable thrown) {
      Failure event = new Failure();
      event.script = script;
      event.export = export;
      event.message = thrown.getMessage();
      event.commit();
    }
  }

  @Name("org.ellipsisjs.Context")
  @Label("Script Context Created")
  static final class NewContext extends OfScript {}

  @Name("org.ellipsisjs.Compilation")
  @Label("Script Compilation")
  @StackTrace(false)
  static final class Compilation extends OfScript {
    @Label("Function")
    String function = "";

    static void note(String script, String function) {
      Compilation event = new Compilation();
      event.script = script;
      event.function = function;
      event.commit();
    }
  }

  @Name("org.ellipsisjs.Statistics")
  @Label("Script Statistics")
  @Period("everyChunk")
  @StackTrace(false)
  static final class Statistics extends OfScript {
    @Label("Calls")
    long calls;

    @Label("Failures")
    long failures;

    @Label("Time")
    @Timespan
    long time;

    @Label("Contexts")
    long contexts;

    @Label("Contexts Created")
    long contextsCreated;

    @Label("Compilations")
    long compilations;

    @Label("Reloads")
    long reloads;

    static void note(String script, Counters.Totals totals) {
      Statistics event = new Statistics();
      event.script = script;
      event.calls = totals.calls();
      event.failures = totals.failures();
      event.time = totals.nanoseconds();
      event.contexts = totals.contexts();
      event.contextsCreated = totals.contextsCreated();
      event.compilations = totals.compilations();
      event.reloads = totals.reloads();
      event.commit();
    }

    static void addHook(Runnable hook) {
      FlightRecorder.addPeriodicEvent(Statistics.class, hook);
    }

    static void removeHook(Runnable hook) {
      FlightRecorder.removePeriodicEvent(hook);
    }
  }
}
