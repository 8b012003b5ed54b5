package org.ellipsisjs.runtime.regexp;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.stack.Headroom;
import org.jspecify.annotations.Nullable;

/** The one class that talks to TRegex, which is loaded when a pattern first needs it. */
public final class RegExpEngine {
  private static final int MOST_CACHED = 1024;
  private static final int MOST_GROUPS_COUNTED = 200;

  private final Map<PatternKey, CompiledRegExp> recentlyUsed = new LinkedHashMap<>(16, 0.75f, true);

  private RegExpEngine() {}

  /** The message of the SyntaxError for this pattern and these flags, or null if they are valid. */
  @TruffleBoundary
  public static @Nullable String errorIn(String pattern, String flags) {
    int bits = RegExpFlag.parse(flags);
    if (bits == RegExpFlag.INVALID) {
      return "Invalid flags supplied to RegExp constructor '" + flags + "'";
    }
    try {
      PatternSyntax.check(pattern, bits);
      return null;
    } catch (InvalidPatternException invalid) {
      return message(pattern, bits, invalid.getMessage());
    }
  }

  @TruffleBoundary
  static CompiledRegExp compile(TruffleString pattern, int flags) {
    Map<PatternKey, CompiledRegExp> cache =
        Agent.current().state(RegExpEngine.class, RegExpEngine::new).recentlyUsed;
    PatternKey key = new PatternKey(pattern, flags);
    CompiledRegExp compiled = cache.get(key);
    if (compiled == null) {
      compiled = compileAnew(Strings.toJava(pattern), key.flags);
      if (cache.size() == MOST_CACHED) {
        cache.remove(cache.keySet().iterator().next());
      }
      cache.put(key, compiled);
    }
    return compiled;
  }

  private static CompiledRegExp compileAnew(String pattern, int flags) {
    Headroom.requireBelow(
        Math.min(pattern.length() - pattern.replace("(", "").length(), MOST_GROUPS_COUNTED));
    InteropLibrary interop = InteropLibrary.getUncached();
    Object regex;
    try {
      regex = parse(PropertyEscapes.expand(pattern, flags), flags);
    } catch (AbstractTruffleException rejection) {
      rethrowUnlessSyntaxError(rejection);
      throw Errors.syntaxError("%s", message(pattern, flags, rejection.getMessage()));
    }
    if (interop.isNull(regex)) {
      throw Errors.syntaxError("%s", message(pattern, flags, PatternSyntax.TOO_LARGE));
    }
    try {
      int groupCount = interop.asInt(interop.readMember(regex, "groupCount"));
      return new Automaton(
          new MatchRoot(regex, groupCount).getCallTarget(),
          namedGroups(interop.readMember(regex, "groups"), interop));
    } catch (InteropException unexpected) {
      throw CompilerDirectives.shouldNotReachHere(unexpected);
    }
  }

  private static Object parse(String pattern, int flags) {
    Source source =
        Source.newBuilder("regex", "/" + pattern + "/" + RegExpFlag.format(flags), "RegExp")
            .mimeType("application/tregex")
            .internal(true)
            .build();
    Agent agent = Agent.current();
    return agent.vigil().keepingInterrupt(() -> agent.env().parseInternal(source)).call();
  }

  private static List<CompiledRegExp.NamedGroup> namedGroups(Object groups, InteropLibrary interop)
      throws InteropException {
    if (interop.isNull(groups)) {
      return List.of();
    }
    Map<Integer, CompiledRegExp.NamedGroup> inSourceOrder = new TreeMap<>();
    Object names = interop.getMembers(groups);
    for (long i = 0; i < interop.getArraySize(names); i++) {
      String name = interop.asString(interop.readArrayElement(names, i));
      Object list = interop.readMember(groups, name);
      List<Integer> numbers = new ArrayList<>();
      for (long j = 0; j < interop.getArraySize(list); j++) {
        numbers.add(interop.asInt(interop.readArrayElement(list, j)));
      }
      inSourceOrder.put(numbers.get(0), new CompiledRegExp.NamedGroup(Strings.of(name), numbers));
    }
    return List.copyOf(inSourceOrder.values());
  }

  private static String message(String pattern, int flags, @Nullable String reason) {
    return "Invalid regular expression: /%s/%s: %s"
        .formatted(pattern, RegExpFlag.format(flags), reason);
  }

  private static void rethrowUnlessSyntaxError(AbstractTruffleException thrown) {
    try {
      if (InteropLibrary.getUncached().getExceptionType(thrown) != ExceptionType.PARSE_ERROR) {
        throw thrown;
      }
    } catch (UnsupportedMessageException unexpected) {
      throw CompilerDirectives.shouldNotReachHere(unexpected);
    }
  }

  private static final class Automaton extends CompiledRegExp {
    private final CallTarget matcher;
    private final List<NamedGroup> namedGroups;

    Automaton(CallTarget matcher, List<NamedGroup> namedGroups) {
      this.matcher = matcher;
      this.namedGroups = namedGroups;
    }

    @Override
    @TruffleBoundary
    public @Nullable RegExpMatch match(TruffleString input, int from, Detail detail) {
      return matcher.call(input, from, detail.groups) instanceof int[] bounds
          ? new RegExpMatch(this, namedGroups, input, null, from, bounds)
          : null;
    }
  }

  /** One for each pattern, so that the compiler sees its automaton as a constant. */
  private static final class MatchRoot extends RootNode {
    private final Object regex;
    private final int groupCount;
    @Child private InteropLibrary regexes;
    @Child private InteropLibrary results = InteropLibrary.getFactory().createDispatched(2);

    MatchRoot(Object regex, int groupCount) {
      super(Agent.current().shared().language());
      this.regex = regex;
      this.groupCount = groupCount;
      regexes = InteropLibrary.getFactory().create(regex);
    }

    /** Takes the input, the start and a most number of groups; gives their bounds, or null. */
    @Override
    public Object execute(VirtualFrame frame) {
      if (CompilerDirectives.inInterpreter()) {
        // A search may not end, and only a thread that is in its context can be stopped there.
        Agent.get(this).ensureEntered();
      }
      Object[] arguments = frame.getArguments();
      try {
        Object result = regexes.invokeMember(regex, "exec", arguments[0], arguments[1]);
        if (!(Boolean) results.readMember(result, "isMatch")) {
          return Null.INSTANCE;
        }
        int[] bounds = new int[2 * Math.min(groupCount, (Integer) arguments[2])];
        for (int group = 0; 2 * group < bounds.length; group++) {
          bounds[2 * group] = (Integer) results.invokeMember(result, "getStart", group);
          bounds[2 * group + 1] = (Integer) results.invokeMember(result, "getEnd", group);
        }
        return bounds;
      } catch (InteropException unexpected) {
        throw CompilerDirectives.shouldNotReachHere(unexpected);
      }
    }

    @Override
    public boolean isInternal() {
      return true;
    }

    @Override
    protected boolean isInstrumentable() {
      return false;
    }

    @Override
    public String getName() {
      return "RegExp match";
    }
  }
}
