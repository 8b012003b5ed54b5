package org.ellipsisjs.nodes.variable;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.arraylike.CountProfile;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.call.Environment;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Reads a captured variable or an import. An empty one is undefined, or the given error. */
public final class ReadCapturedNode extends ExpressionNode {
  private static final int PLAIN = 1;
  private static final int INT_CELL = 2;
  private static final int DOUBLE_CELL = 4;
  private static final int EMPTY = 8;

  /** What the slot can hold. */
  public enum Kind {
    CONSTANT,
    REASSIGNED,
    IMPORT
  }

  private final EnvironmentPath path;
  private final int slot;
  private final Kind kind;
  private final @Nullable String uninitializedMessage;
  private final @Nullable SingleEntryScope sole;
  @CompilationFinal private int seen;

  /** Makes a constant of a captured arity or offset, and so of the lengths that follow from it. */
  @CompilationFinal private @Nullable CountProfile counts;

  // Set only with one realm, and so by one thread at a time; the value always before its
  // assumption.
  @CompilationFinal private @Nullable Assumption unchanged;
  @CompilationFinal private Object constant = Undefined.INSTANCE;
  private boolean watchable;

  public ReadCapturedNode(
      EnvironmentPath path,
      int slot,
      Kind kind,
      @Nullable String uninitializedMessage,
      @Nullable SingleEntryScope sole) {
    this.sole = sole;
    this.watchable = sole != null;
    this.path = path;
    this.slot = slot;
    this.kind = kind;
    this.uninitializedMessage = uninitializedMessage;
  }

  /** For a function's copy for one call site, which mostly meets one closure. */
  public void expectOneValue() {
    counts = new CountProfile();
  }

  @Override
  public Object execute(VirtualFrame frame) {
    Object value = read(frame);
    if (counts == null) {
      return value;
    }
    int count = counts.profile(value instanceof Integer whole ? whole : -1);
    return CountProfile.isConstant(count) && count >= 0 ? (Object) count : value;
  }

  private Object read(VirtualFrame frame) {
    Assumption known = unchanged;
    if (known != null && known.isValid()) {
      return constant;
    }
    Object stored = environment(frame)[slot];
    if (CompilerDirectives.inInterpreter() && watchable && stored != null) {
      watch(stored);
    }
    if (kind == Kind.IMPORT && stored instanceof Environment.Indirection target) {
      stored = target.environment()[target.slot()];
    }
    if (stored == null) {
      see(EMPTY);
      if (uninitializedMessage != null) {
        throw Errors.referenceError(uninitializedMessage).locate(this);
      }
      return Undefined.INSTANCE;
    }
    if (kind == Kind.CONSTANT) {
      return stored;
    }
    if (stored instanceof Environment.IntCell cell) {
      see(INT_CELL);
      return cell.value;
    }
    if (stored instanceof Environment.DoubleCell cell) {
      see(DOUBLE_CELL);
      return cell.value;
    }
    see(PLAIN);
    return stored;
  }

  private Object[] environment(VirtualFrame frame) {
    Object[] only = sole == null ? null : sole.environment();
    return only != null ? only : path.resolve(frame);
  }

  private void watch(Object stored) {
    // An import's slot is constant, but not the variable that it leads to. A reassigned number
    // gains little as a constant, and its next change could cost a large function its code.
    boolean changing =
        kind == Kind.IMPORT
            || stored instanceof Environment.IntCell
            || stored instanceof Environment.DoubleCell;
    Assumption assumption =
        sole == null || sole.environment() == null || changing ? null : sole.variable(slot).watch();
    watchable = assumption != null;
    constant = assumption == null ? Undefined.INSTANCE : stored;
    unchanged = assumption;
  }

  @Override
  public int executeInt(VirtualFrame frame) throws UnexpectedResultException {
    return unchanged == null
            && counts == null
            && (seen & INT_CELL) != 0
            && environment(frame)[slot] instanceof Environment.IntCell cell
        ? cell.value
        : super.executeInt(frame);
  }

  /** Only checks that the variable is initialised. */
  @Override
  public void executeVoid(VirtualFrame frame) {
    if (kind == Kind.IMPORT || environment(frame)[slot] == null) {
      see(EMPTY);
      execute(frame);
    }
  }

  private void see(int form) {
    if ((seen & form) == 0) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      seen |= form;
    }
  }

  @Override
  public boolean isPure() {
    return true;
  }

  @Override
  public int lower(Lowering out) {
    int stored = EnvironmentPath.lowerLoad(out, path.lower(out), slot);
    if (kind == Kind.IMPORT) {
      stored =
          out.quiet(
              (held, b, c) ->
                  held instanceof Environment.Indirection target
                      ? target.environment()[target.slot()]
                      : held,
              stored);
    }
    stored = ReadLocalNode.lowerCheck(out, stored, uninitializedMessage, this);
    return kind == Kind.CONSTANT
        ? stored
        : out.step(Form.UNWRAP, null, (held, b, c) -> Environment.unwrap(held), stored);
  }
}
