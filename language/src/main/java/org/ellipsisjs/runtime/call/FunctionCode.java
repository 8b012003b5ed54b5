package org.ellipsisjs.runtime.call;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Idempotent;
import com.oracle.truffle.api.source.SourceSection;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.runtime.object.Shape;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.stack.Headroom;
import org.jspecify.annotations.Nullable;

/** What all closures of one function share. It belongs to no realm, so call sites cache on it. */
public abstract class FunctionCode {
  /** What decides a function's first properties, and whether it constructs. */
  public enum Form {
    METHOD,
    SLOPPY_FUNCTION,
    STRICT_FUNCTION,
    GENERATOR,
    ASYNC_GENERATOR,
    CLASS,
    BUILTIN_CONSTRUCTOR
  }

  private static final int USUAL_NESTING = 24;

  private final String name;
  private @Nullable TruffleString nameValue;
  private final int length;
  private final Form form;
  private final boolean constructs;
  private final @Nullable Shape instanceRoot;

  /** Kept here, so that a site with many callees finds it with no virtual call. */
  private volatile @Nullable CallTarget target;

  /** That of the target, for a function with source text in an engine that compiles to bytecode. */
  public @Nullable Ladder ladder;

  private @Nullable List<CodeSite> sites;

  /** How much deeper its syntax is than a call is expected to be. */
  int excessNesting;

  /**
   * Whether it stays on nodes, since only they keep the arguments that {@code f.arguments} shows.
   */
  public volatile boolean showsArguments;

  protected FunctionCode(String name, int length, Form form) {
    this.name = name;
    this.length = length;
    this.form = form;
    this.constructs = form != Form.METHOD && form != Form.GENERATOR && form != Form.ASYNC_GENERATOR;
    this.instanceRoot = constructs ? Shape.forInstances() : null;
  }

  public final String name() {
    return name;
  }

  /** For a stack trace, what a nameless function was assigned to, such as "Cart.add". */
  public String inferredName() {
    return "";
  }

  final TruffleString nameValue() {
    TruffleString known = nameValue;
    if (known == null) {
      known = Strings.of(name);
      nameValue = known;
    }
    return known;
  }

  public final int length() {
    return length;
  }

  public final Form form() {
    return form;
  }

  public final boolean isConstructor() {
    return constructs;
  }

  /** The first shape of the objects that are constructed for a function of this code. */
  public final Shape instanceRoot() {
    return instanceRoot == null ? Shape.ofLiterals() : instanceRoot;
  }

  public final void noteNesting(int depth) {
    excessNesting = depth - USUAL_NESTING;
  }

  /** The target that takes any number of arguments. */
  public final CallTarget target() {
    CallTarget known = target;
    return known != null ? known : firstTarget();
  }

  @TruffleBoundary
  private CallTarget firstTarget() {
    Headroom.require();
    // Truffle makes a call target for the engine of the context that the thread is in.
    Agent.current().ensureEntered();
    return createOnce();
  }

  private synchronized CallTarget createOnce() {
    CallTarget known = target;
    if (known == null) {
      known = createTarget();
      ladder = sourceSection() == null ? null : FunctionRoot.ladderOf(known);
      target = known;
    }
    return known;
  }

  protected abstract CallTarget createTarget();

  /** A target for one call site, which will always pass this many arguments. */
  public CallTarget targetFor(int count) {
    return target();
  }

  /** Whether {@link #targetFor} depends on the count. */
  public boolean isVariadic() {
    return false;
  }

  /** Whether a warm site should ask for {@link #targetFor}. */
  @Idempotent
  public boolean gainsFromCopies() {
    return false;
  }

  /** Null for a built-in. */
  public @Nullable SourceSection sourceSection() {
    return null;
  }

  /** Numbers a place in this function or a copy of it, so that compiled code stores only an int. */
  public final synchronized int addSite(CodeSite site) {
    if (sites == null) {
      sites = new ArrayList<>();
    }
    sites.add(site);
    return sites.size() - 1;
  }

  public final synchronized CodeSite site(int number) {
    return Objects.requireNonNull(sites).get(number);
  }
}
