package org.ellipsisjs.runtime.regexp;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleOptions;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.runtime.regexp.backtrack.InputHead;
import org.ellipsisjs.runtime.regexp.backtrack.PatternInterpreter;
import org.ellipsisjs.runtime.regexp.backtrack.SearchBudget;
import org.ellipsisjs.runtime.regexp.bytecode.Matcher;
import org.ellipsisjs.runtime.regexp.bytecode.MatcherClass;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/**
 * A pattern on our own matcher: read at its first match, interpreted while it is cold, and then
 * compiled to bytecode. What that matcher cannot do, or not within its budget, goes to TRegex. So
 * does a hot pattern where no bytecode may be loaded, or with Graal one that is too long for it.
 *
 * <p>An input that the plain {@link Reading} does not suit goes to a second instance with another.
 *
 * <p>The contexts of an engine share it. A race between their threads only repeats some work.
 */
final class BacktrackingRegExp extends CompiledRegExp {
  /** The steps of the interpreter that count as one call towards the compile threshold. */
  private static final int STEPS_FOR_A_CALL = 1000;

  /** What it costs the interpreter to start a search. */
  private static final int STEPS_FOR_A_SEARCH = 16;

  /** About the time that TRegex takes to make an automaton, and Graal to start on it. */
  private static final int STEPS_BEFORE_TREGEX = 2_000_000;

  private final TruffleString pattern;
  private final int flags;
  private final int compileThreshold;
  private final Reading reading;
  private int matchesBeforeReading;
  private PatternParser.@Nullable Parsed parsed;
  private boolean unsupported;
  private @Nullable Matcher matcher;
  private long stepsBeforeCompiling;
  private boolean compilesWithTRegex;
  private @Nullable CompiledRegExp automaton;
  private @Nullable BacktrackingRegExp withTables;
  private @Nullable BacktrackingRegExp withPairs;

  BacktrackingRegExp(TruffleString pattern, int flags, int compileThreshold) {
    this(pattern, flags, compileThreshold, Reading.PLAIN);
  }

  private BacktrackingRegExp(
      TruffleString pattern, int flags, int compileThreshold, Reading reading) {
    this.pattern = pattern;
    this.flags = flags;
    this.compileThreshold = compileThreshold;
    this.reading = reading;
    matchesBeforeReading = reading == Reading.WITH_TABLES ? compileThreshold : 0;
    compilesWithTRegex = compileThreshold < 0;
    // Tables come from TRegex, so they would save nothing on the way there.
    unsupported = reading == Reading.WITH_TABLES && compilesWithTRegex;
    stepsBeforeCompiling =
        compilesWithTRegex ? STEPS_BEFORE_TREGEX : (long) compileThreshold * STEPS_FOR_A_CALL;
  }

  @Override
  @TruffleBoundary
  public @Nullable RegExpMatch match(TruffleString input, int from, Detail detail) {
    if (stepsBeforeCompiling <= 0 && compilesWithTRegex) {
      return automaton().match(input, from, detail);
    }
    PatternParser.Parsed known = parsed != null ? parsed : parse();
    if (known != null && known.alphabet().has(input)) {
      try {
        return search(known, input, from);
      } catch (SearchBudget.Exceeded tooHard) {
        // TRegex has automata, which take linear time.
        stepsBeforeCompiling -= SearchBudget.SLICE;
      }
    } else if (reading == Reading.PLAIN && !startsInsidePair(input, from)) {
      return readingFor(input).match(input, from, detail);
    }
    return automaton().match(input, from, detail);
  }

  /** It belongs to a context, so it is kept here only if there can be no other. */
  private CompiledRegExp automaton() {
    if (!SharedState.get(null).oneRealmPerEngine().isValid()) {
      return RegExpEngine.compile(pattern, flags);
    }
    if (automaton == null) {
      automaton = RegExpEngine.compile(pattern, flags);
    }
    return automaton;
  }

  private static boolean startsInsidePair(TruffleString input, int from) {
    return from > 0 && Strings.codePointLengthAt(input, from - 1) == 2;
  }

  private BacktrackingRegExp readingFor(TruffleString input) {
    boolean hasPairs = RegExpFlag.UNICODE.isIn(flags) && !Alphabet.NO_SURROGATES.has(input);
    BacktrackingRegExp other = hasPairs ? withPairs : withTables;
    if (other == null) {
      Reading needed = hasPairs ? Reading.WITH_PAIRS : Reading.WITH_TABLES;
      other = new BacktrackingRegExp(pattern, flags, compileThreshold, needed);
      if (hasPairs) {
        withPairs = other;
      } else {
        withTables = other;
      }
    }
    return other;
  }

  private PatternParser.@Nullable Parsed parse() {
    if (unsupported || matchesBeforeReading-- > 0) {
      return null;
    }
    PatternParser.Parsed known = PatternParser.parse(Strings.toJava(pattern), flags, reading);
    parsed = known;
    unsupported = known == null;
    return known;
  }

  private @Nullable RegExpMatch search(PatternParser.Parsed known, TruffleString input, int from) {
    List<NamedGroup> names = known.namedGroups();
    if (InputHead.suits(input, from)) {
      try {
        int[] bounds = interpret(known, new InputHead(input), from);
        return bounds == null ? null : new RegExpMatch(this, names, input, null, from, bounds);
      } catch (SearchBudget.Exceeded beyondTheHead) {
        // The search goes far enough to be worth a copy.
      }
    }
    String text = Strings.toJava(input);
    Matcher compiled = matcher;
    int[] bounds = compiled != null ? compiled.search(text, from) : searchCold(known, text, from);
    return bounds == null ? null : new RegExpMatch(this, names, input, text, from, bounds);
  }

  private int @Nullable [] searchCold(PatternParser.Parsed known, String text, int from) {
    if (!TruffleOptions.AOT && stepsBeforeCompiling <= 0 && !compilesWithTRegex) {
      Matcher compiled = MatcherClass.compile(known.program());
      matcher = compiled;
      compilesWithTRegex = compiled == null && SharedState.hasGraal();
      stepsBeforeCompiling = compilesWithTRegex ? STEPS_BEFORE_TREGEX : Long.MAX_VALUE;
      if (compiled != null) {
        return compiled.search(text, from);
      }
    }
    return interpret(known, text, from);
  }

  private int @Nullable [] interpret(PatternParser.Parsed known, CharSequence text, int from) {
    PatternInterpreter interpreter = new PatternInterpreter(known.program(), text, from);
    int[] bounds = interpreter.search();
    stepsBeforeCompiling -= STEPS_FOR_A_SEARCH + interpreter.steps();
    return bounds;
  }
}
