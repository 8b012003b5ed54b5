package org.ellipsisjs.bytecode;

import java.util.Objects;
import org.ellipsisjs.runtime.call.Activation;
import org.ellipsisjs.runtime.call.Entry;
import org.ellipsisjs.runtime.call.Ladder;
import org.ellipsisjs.stack.Headroom;
import org.jspecify.annotations.Nullable;

/** Decides when a program, or a stretch of it, is compiled, and when that is done again. */
public final class Promotion {
  /** A call warms a function as much as this many iterations of its loops. */
  private static final int ITERATIONS_IN_A_CALL = 8;

  /** After so many discards a place is compiled without guesses. */
  private static final int MOST_GUESSES = 10;

  /** Code that was compiled before its first call is profiled after this many. */
  private static final int CALLS_WITHOUT_PROFILE = 400;

  /** To pass more registers than this would take most of a method. */
  private static final int MOST_LIVE = 400;

  private static final long LONG_LOOP_NANOS = 50_000;

  private static final int UNTIMED_AFTER_SHORT_LOOP = 15;

  /** A shorter program always fits a method. */
  private static final int FEWEST_OPS_TO_RECUT = 150;

  private static final int SAMPLES = 1_500;

  /** A prime, so that a pattern in the calls is unlikely to hide from the samples. */
  private static final int CALLS_FOR_A_SAMPLE = 13;

  /** One place where compiled code can start. */
  private static final class Start {
    @Nullable Region region;
    @Nullable Unit unit;
    int heat;
    int discards;
  }

  /** The entry while there is no compiled one. */
  private final class Profiling extends Entry.OfFrame {
    @Override
    public Object invoke(Activation caller, Object[] frame) {
      Ladder ladder = ladder();
      if (tools.tiers().isInstrumented()) {
        return ladder.runNodes(caller, frame);
      }
      // A loop that took over from the nodes may have done all the warming.
      boolean hasProfile = program.ops[0].ran || tools.tiers().callsProfiled() == 0;
      if (warmthLeft <= 0 && hasProfile && compileEntry()) {
        return ladder.entry.invoke(caller, frame);
      }
      warmthLeft = Math.max(warmthLeft - ITERATIONS_IN_A_CALL, 0);
      return Interpreter.call(program, caller, frame);
    }
  }

  /** Runs code that had no profile, for a while. */
  private final class Unprofiled extends Entry.OfFrame {
    private final Entry compiled;
    private int callsLeft = CALLS_WITHOUT_PROFILE;

    Unprofiled(Entry compiled) {
      this.compiled = compiled;
    }

    @Override
    public Object invoke(Activation caller, Object[] frame) {
      if (--callsLeft < 0) {
        warmthLeft = (long) CALLS_WITHOUT_PROFILE * ITERATIONS_IN_A_CALL;
        profile();
      }
      return compiled.invoke(caller, frame);
    }
  }

  /** Interprets a share of the calls for a while, since compiled code counts nothing. */
  private final class Sampling extends Entry.OfFrame {
    private final Entry compiled;
    private int calls;

    Sampling(Entry compiled) {
      this.compiled = compiled;
    }

    @Override
    public Object invoke(Activation caller, Object[] frame) {
      if (++calls > SAMPLES * CALLS_FOR_A_SAMPLE) {
        profile();
      }
      return calls % CALLS_FOR_A_SAMPLE == 0
          ? Interpreter.sample(program, caller, frame)
          : compiled.invoke(caller, frame);
    }
  }

  private final Program program;
  private final Toolchain tools;
  private final Start entry = new Start();
  private @Nullable Start @Nullable [] starts;
  private long warmthLeft;
  private boolean broken;
  private int recutsLeft = 2;
  private int untimedLoops;

  Promotion(Program program, Toolchain tools) {
    this.program = program;
    this.tools = tools;
    this.warmthLeft = (long) tools.tiers().callsProfiled() * ITERATIONS_IN_A_CALL;
  }

  public Toolchain tools() {
    return tools;
  }

  private Ladder ladder() {
    return Objects.requireNonNull(Objects.requireNonNull(program.root).ladder());
  }

  /** Makes calls of the function go to the interpreter. */
  void profile() {
    ladder().entry = new Profiling();
  }

  private Unit unit(Start start, int pc) {
    boolean speculates = program.ops[Math.max(pc, 0)].ran && start.discards < MOST_GUESSES;
    int patience = Math.min(tools.tiers().callsProfiled() / 4, 100) + 1;
    return new Unit(program, pc, speculates, patience << Math.min(start.discards, MOST_GUESSES));
  }

  private synchronized boolean compileEntry() {
    if (!(ladder().entry instanceof Profiling)) {
      return true;
    }
    if (broken || program.arguments.length > MOST_LIVE || !Headroom.isAmple()) {
      return false;
    }
    try {
      Entry compiled = tools.backend().compileEntry(unit(entry, Unit.ENTRY));
      ladder().entry = program.ops[0].ran ? compiled : new Unprofiled(compiled);
      tools.shared().noteCompilation(ladder().root().getName());
      return true;
    } catch (StackOverflowError overflow) {
      return false;
    } catch (RuntimeException | LinkageError fault) {
      broken = true;
      Toolchain.report(fault);
      return false;
    }
  }

  /**
   * The code for the head of a loop, or for another place where the interpreter has taken over.
   * Short loops in a function that is called often wait for its entry to be compiled.
   */
  @Nullable Region regionAt(int pc, boolean resumed, int iterations) {
    @Nullable Start[] known = starts;
    if (known == null) {
      known = new Start[program.ops.length];
      starts = known;
    }
    Start start = known[pc];
    if (start == null) {
      start = new Start();
      known[pc] = start;
    }
    Region region = start.region;
    if (region != null) {
      return region;
    }
    warmthLeft = Math.max(warmthLeft - 1, 0);
    int heat = resumed ? ++start.heat : iterations;
    boolean hot = heat > tools.tiers().callsProfiled() && !broken;
    return hot && program.liveness().at(pc).cardinality() <= MOST_LIVE
        ? compileRegion(start, pc)
        : null;
  }

  private synchronized @Nullable Region compileRegion(Start start, int pc) {
    if (start.region == null && !tools.tiers().isInstrumented() && Headroom.isAmple()) {
      try {
        Unit unit = unit(start, pc);
        start.region = tools.backend().compileRegion(unit);
        start.unit = unit;
        tools.shared().noteCompilation(program.root == null ? "" : program.root.getName());
      } catch (StackOverflowError overflow) {
        return null;
      } catch (RuntimeException | LinkageError fault) {
        broken = true;
        Toolchain.report(fault);
      }
    }
    return start.region;
  }

  /**
   * A long run of a compiled loop pays for one interpreted call and for one escape. To compile the
   * loop again would gain nothing then, and be slow until HotSpot had compiled that too.
   */
  void noteLoopTime(int pc, long nanos) {
    untimedLoops = nanos > LONG_LOOP_NANOS ? 0 : UNTIMED_AFTER_SHORT_LOOP;
    @Nullable Start[] known = starts;
    Start start = known == null ? null : known[pc];
    Unit unit = start == null ? null : start.unit;
    if (nanos > LONG_LOOP_NANOS && unit != null) {
      warmthLeft =
          Math.min(
              warmthLeft + ITERATIONS_IN_A_CALL,
              (long) tools.tiers().callsProfiled() * ITERATIONS_IN_A_CALL);
      unit.forgive();
    }
  }

  /** To read the clock takes longer than a short loop does. */
  boolean wantsLoopTime() {
    return --untimedLoops < 0;
  }

  /** For a function that is too long for a method, and has left out a part that is hot. */
  void recut() {
    Entry compiled = ladder().entry;
    if (program.ops.length > FEWEST_OPS_TO_RECUT
        && !(compiled instanceof Sampling || compiled instanceof Profiling)
        && --recutsLeft >= 0) {
      for (Op op : program.ops) {
        op.runs = 0;
      }
      ladder().entry = new Sampling(compiled);
    }
  }

  /** For compiled code whose guesses keep failing. */
  void discard(int pc) {
    @Nullable Start[] known = starts;
    Start start = pc == Unit.ENTRY ? entry : known == null ? null : known[pc];
    if (start != null) {
      start.discards++;
      start.region = null;
    }
    if (pc == Unit.ENTRY) {
      profile();
    }
  }

  void discardRegions() {
    starts = null;
  }
}
