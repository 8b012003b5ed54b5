package org.ellipsisjs.runtime.error;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.FrameInstance;
import com.oracle.truffle.api.frame.FrameInstanceVisitor;
import com.oracle.truffle.api.nodes.EncapsulatingNodeReference;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.promise.Dependent;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** The innermost JavaScript frames at some moment. They become text only if it is asked for. */
public final class CapturedStack {
  private static final TruffleString STACK_TRACE_LIMIT = Keys.name("stackTraceLimit");

  private static final int MOST_BUILTINS_BETWEEN = 10;

  private final List<StackSite> sites = new ArrayList<>();
  private final boolean enabled;
  private final int limit;
  private List<TracedCall> awaiting = List.of();

  private CapturedStack(boolean enabled, int limit) {
    this.enabled = enabled;
    this.limit = limit;
  }

  /** Leaves out the frames down to and including the innermost call of {@code boundary}. */
  @TruffleBoundary
  public static CapturedStack capture(@Nullable FunctionCode boundary) {
    return capture(boundary, null, null);
  }

  /** Starts with frames that have been unwound, the last of which may still be running. */
  static CapturedStack captureAfter(List<StackSite> unwound, Object @Nullable [] lastCall) {
    return capture(null, unwound, lastCall);
  }

  private static CapturedStack capture(
      @Nullable FunctionCode boundary,
      @Nullable List<StackSite> unwound,
      Object @Nullable [] lastCall) {
    PropertyDescriptor setting =
        Realm.current().intrinsic(Intrinsic.ERROR).getOwnProperty(STACK_TRACE_LIMIT);
    Object limit = setting == null ? Undefined.INSTANCE : setting.valueOrUndefined();
    boolean enabled = Numbers.isNumber(limit);
    int count = enabled ? Math.max(0, (int) Numbers.doubleValue(limit)) : 0;
    CapturedStack stack = new CapturedStack(enabled, count);
    Collector collector = stack.new Collector(boundary, lastCall);
    Agent agent = Agent.current();
    if (!agent.shared().compilesToBytecode()) {
      if (unwound != null) {
        stack.sites.addAll(unwound.subList(0, Math.min(count, unwound.size())));
      }
      if (stack.sites.size() < count) {
        Truffle.getRuntime().iterateFrames(collector);
      }
    } else if (unwound == null) {
      agent.calls().walk(collector);
    } else {
      agent.calls().walkOverflow(collector);
    }
    if (collector.boundary == null && agent.jobs().running() instanceof Dependent job) {
      stack.awaiting = AwaitingCalls.of(job, count - stack.sites.size());
    }
    return stack;
  }

  /** As {@link #capture}, above the call of this value if it is a function with source text. */
  public static CapturedStack captureAbove(Object function) {
    return capture(
        function instanceof JsFunction closure && !(closure.code() instanceof BuiltinCode)
            ? closure.code()
            : null);
  }

  /** The code of the innermost call that is not a built-in's, if it is among the first few. */
  @TruffleBoundary
  public static @Nullable FunctionCode activeCode() {
    CapturedStack stack = new CapturedStack(true, MOST_BUILTINS_BETWEEN);
    Collector collector = stack.new Collector(null, null);
    Agent agent = Agent.current();
    if (agent.shared().compilesToBytecode()) {
      agent.calls().walk(collector);
    } else {
      Truffle.getRuntime().iterateFrames(collector);
    }
    for (StackSite site : stack.sites) {
      if (!site.root().isInternal()) {
        return site.code();
      }
    }
    return null;
  }

  /** False when {@code Error.stackTraceLimit} is not a number, so that there is no stack. */
  public boolean isEnabled() {
    return enabled;
  }

  /** The calls that have frames. */
  public List<StackSite> sites() {
    return sites;
  }

  /** Those, the built-ins between them, and the functions that await the outermost. */
  List<TracedCall> calls() {
    List<TracedCall> calls = new ArrayList<>();
    for (StackSite site : sites) {
      site.addBuiltinsTo(calls);
      calls.add(site);
    }
    calls.addAll(awaiting);
    return calls.subList(0, Math.min(limit, calls.size()));
  }

  @TruffleBoundary
  void locate(Node node) {
    if (!sites.isEmpty()) {
      sites.get(0).locate(node);
    }
  }

  @Nullable SourceSection top() {
    for (StackSite site : sites) {
      SourceSection section = site.section();
      if (section != null) {
        return section;
      }
    }
    return null;
  }

  /** The text of {@code error.stack}. */
  @TruffleBoundary
  public String format(String header) {
    return format(header, calls());
  }

  /** The trace that a built-in prints, which starts with that built-in's caller. */
  @TruffleBoundary
  public static String ofCaller(String header) {
    List<TracedCall> calls = capture(null).calls();
    boolean showsItself =
        !calls.isEmpty()
            && !(calls.get(0) instanceof StackSite site && !(site.code() instanceof BuiltinCode));
    return format(header, calls.subList(showsItself ? 1 : 0, calls.size()));
  }

  private static String format(String header, List<TracedCall> calls) {
    StringBuilder text = new StringBuilder(header);
    SourceMapping maps = Agent.current().sourceMapping();
    for (TracedCall call : calls) {
      text.append("\n    at ")
          .append(maps == null ? TraceText.of(call) : TraceText.mapped(call, maps));
    }
    return text.toString();
  }

  private static boolean isShown(FunctionRoot root) {
    return root.code() instanceof BuiltinCode builtin
        ? BuiltinCall.isShown(builtin)
        : !root.isInternal() || !(root.getName().isEmpty() || root.code().isConstructor());
  }

  private final class Collector implements FrameInstanceVisitor<Boolean>, Predicate<StackSite> {
    private final Object @Nullable [] listedCall;
    private @Nullable FunctionCode boundary;
    private boolean innermost = true;

    Collector(@Nullable FunctionCode boundary, Object @Nullable [] listedCall) {
      this.listedCall = listedCall;
      this.boundary = boundary;
    }

    @Override
    public @Nullable Boolean visitFrame(FrameInstance frame) {
      Node node = innermost ? EncapsulatingNodeReference.getCurrent().get() : frame.getCallNode();
      innermost = false;
      if (!(((RootCallTarget) frame.getCallTarget()).getRootNode() instanceof FunctionRoot root)) {
        return null;
      }
      if (admits(root)) {
        Object[] call = frame.getFrame(FrameInstance.FrameAccess.READ_ONLY).getArguments();
        if (call != listedCall) {
          sites.add(
              new StackSite(root, call, node != null && node.getRootNode() == root ? node : null));
        }
      }
      return sites.size() < limit ? null : Boolean.TRUE;
    }

    @Override
    public boolean test(StackSite site) {
      if (sites.size() < limit && admits(site.root())) {
        sites.add(site);
      }
      return sites.size() < limit;
    }

    private boolean admits(FunctionRoot root) {
      if (boundary == null) {
        return isShown(root);
      }
      boundary = root.code() == boundary ? null : boundary;
      return false;
    }
  }
}
