package org.ellipsisjs.translate;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.FrameView;
import org.ellipsisjs.nodes.SourceNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.function.ScriptRoot;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.stack.Headroom;
import org.ellipsisjs.syntax.scope.Scope;
import org.ellipsisjs.syntax.scope.Scopes;
import org.ellipsisjs.syntax.tree.Syntax;
import org.jspecify.annotations.Nullable;

/** The state of translating one function, which the parts of the translator share. */
final class Translator {
  final TranslationUnit unit;
  final FunctionCode code;
  final Scopes scopes;
  final int knownCount;

  final Variables variables = new Variables(this);
  final Names names = new Names(this);
  final Expressions expressions = new Expressions(this);
  final Operators operators = new Operators(this);
  final Chains chains = new Chains(this);
  final MemberExpressions members = new MemberExpressions(this);
  final Invocations invocations = new Invocations(this);
  final Literals literals = new Literals(this);
  final Classes classes = new Classes(this);
  final Patterns patterns = new Patterns(this);
  final Statements statements = new Statements(this);
  final Loops loops = new Loops(this);
  final Jumps jumps = new Jumps(this);
  final Suspensions suspensions = new Suspensions(this);
  final Disposals disposals = new Disposals(this);
  final Explanations explanations = new Explanations(this);

  /** Null unless coverage is measured. */
  final @Nullable Counts counts;

  Scope scope;

  /** Whether the syntax in hand contains a yield or an await, so that its parts must be steps. */
  boolean suspends;

  /** Where a script or an eval keeps its completion value. */
  @Nullable Local completion;

  /** In a derived constructor, reads {@code this} for the root to return. */
  @Nullable ExpressionNode derivedThis;

  private final List<Local> unreleased = new ArrayList<>();
  private @Nullable Local result;
  private @Nullable Local coroutine;
  private @Nullable ScopeView view;
  private int slots;
  private final Headroom headroom = new Headroom();
  private int depth;
  private int greatestDepth;

  Translator(TranslationUnit unit, FunctionCode code, Scopes scopes, Syntax whole, int knownCount) {
    this.unit = unit;
    this.code = code;
    this.scopes = scopes;
    this.scope = scopes.of(whole);
    this.knownCount = knownCount;
    this.counts = unit.counters == null ? null : new Counts(this, unit.counters);
  }

  /** Adds the counter of coverage that the syntax has, if any. */
  void count(Syntax syntax, List<StatementNode> out) {
    if (counts != null) {
      counts.add(syntax, out);
    }
  }

  /** A slot that dies with the enclosing block. */
  Local newLocal() {
    Local local = newLastingLocal();
    unreleased.add(local);
    return local;
  }

  Local newLastingLocal() {
    return new Local(slots++);
  }

  int mark() {
    return unreleased.size();
  }

  /** The slots made since the mark. A suspended frame has to keep all of its own. */
  int[] release(int mark) {
    List<Local> dead = unreleased.subList(mark, unreleased.size());
    int[] released = new int[coroutine == null ? dead.size() : 0];
    for (int i = 0; i < released.length; i++) {
      released[i] = dead.get(i).slot();
    }
    dead.clear();
    return released;
  }

  /** The slot of the return value. */
  Local result() {
    if (result == null) {
      result = newLastingLocal();
    }
    return result;
  }

  /** Whether anything has asked for {@link #result}. */
  boolean returns() {
    return result != null;
  }

  Local coroutine() {
    if (coroutine == null) {
      coroutine = newLastingLocal();
    }
    return coroutine;
  }

  /** Takes up a piece of syntax, and returns the value of {@link #suspends} to restore after it. */
  boolean enter(Syntax syntax) {
    descend();
    boolean outer = suspends;
    suspends = outer && scope.suspendsIn(syntax.start(), syntax.end());
    return outer;
  }

  /** Ends what {@link #enter} began. */
  void leave(boolean outer) {
    suspends = outer;
    ascend();
  }

  void descend() {
    headroom.step();
    greatestDepth = Math.max(greatestDepth, ++depth);
  }

  void ascend() {
    depth--;
  }

  /** What a debugger sees in the current scope. */
  FrameView view() {
    if (view == null || view.innermost != scope) {
      int count = knownCount;
      // Translating a function again is cheaper than keeping every function's translator.
      view =
          code instanceof ClosureCode closure
              ? new ScopeView(scope, () -> closure.layout(count))
              : new ScopeView(scope, () -> this);
    }
    return view;
  }

  CallTarget finish(ExpressionNode body, Syntax whole) {
    body.setRange(whole.start(), whole.end());
    body.addTag(SourceNode.ROOT);
    code.noteNesting(greatestDepth);
    FrameDescriptor.Builder descriptor = FrameDescriptor.newBuilder(slots).defaultValueIllegal();
    descriptor.addSlots(slots, FrameSlotKind.Illegal);
    return new ScriptRoot(unit.shared, descriptor.build(), code, body, derivedThis, knownCount)
        .getCallTarget();
  }
}
