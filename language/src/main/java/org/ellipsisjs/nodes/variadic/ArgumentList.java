package org.ellipsisjs.nodes.variadic;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import java.util.Arrays;
import org.ellipsisjs.nodes.arraylike.ShortReads;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Protector;
import org.ellipsisjs.runtime.realm.SharedState;
import org.jspecify.annotations.Nullable;

/**
 * A rest parameter or {@code arguments} that has no object until something needs one. Uses that can
 * do without read the frame's array; any other use builds the object, once, into a frame slot, and
 * from then on every use goes to it.
 */
public final class ArgumentList {
  /** The count of a function that is not specialised for one. */
  public static final int ANY_COUNT = -1;

  /**
   * The leading arguments that an assignment to a parameter can change, and the slot that is filled
   * once one has.
   */
  public record Aliasing(int count, int assignedSlot) {
    public static final Aliasing NONE = new Aliasing(0, -1);
  }

  private final int slot;
  private final int skipped;
  private final int knownCount;
  private final boolean isRest;
  private final Aliasing aliasing;
  @CompilationFinal private boolean onlyInts = true;
  private final Assumption neverBuilt = Assumption.create("no object for an argument list");

  /**
   * @param skipped the parameters before a rest parameter
   * @param knownCount how many arguments every call passes, or {@link #ANY_COUNT}
   */
  public ArgumentList(Local local, boolean isRest, int skipped, int knownCount) {
    this(local, isRest, skipped, knownCount, Aliasing.NONE);
  }

  public ArgumentList(Local local, boolean isRest, int skipped, int knownCount, Aliasing aliasing) {
    this.aliasing = aliasing;
    this.slot = local.slot();
    this.isRest = isRest;
    this.skipped = skipped;
    this.knownCount = knownCount;
  }

  /** The same arguments from a later start, as the values of a new array. */
  public ArgumentList skipping(int count) {
    return new ArgumentList(new Local(slot), true, skipped + count, knownCount, aliasing);
  }

  public boolean isRest() {
    return isRest;
  }

  /** The object, if this call has built it. */
  public @Nullable JsObject built(VirtualFrame frame) {
    return neverBuilt.isValid() || !frame.isObject(slot) ? null : (JsObject) frame.getObject(slot);
  }

  /** Whether the frame's array still has the list's values from this index on. */
  public boolean isInFrame(VirtualFrame frame, int from) {
    return built(frame) == null
        && (aliasing.count == 0 || skipped + from >= aliasing.count || !isAssigned(frame));
  }

  boolean isAssigned(VirtualFrame frame) {
    return frame.isBoolean(aliasing.assignedSlot);
  }

  void markAssigned(VirtualFrame frame) {
    frame.setBoolean(aliasing.assignedSlot, true);
  }

  void setBuilt(VirtualFrame frame, Object object) {
    if (neverBuilt.isValid()) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      neverBuilt.invalidate();
    }
    frame.setObject(slot, object);
  }

  public int count(VirtualFrame frame) {
    return Math.max(
        (knownCount == ANY_COUNT ? FrameLayout.count(frame.getArguments()) : knownCount) - skipped,
        0);
  }

  public Object get(VirtualFrame frame, int index) {
    if (CompilerDirectives.inCompiledCode() && onlyInts && isShort()) {
      // A variable index would make the compiler allocate the frame's array and box what it holds.
      return selectInt(frame, index);
    }
    Object value = at(frame, index);
    if (CompilerDirectives.inInterpreter() && onlyInts && !(value instanceof Integer)) {
      onlyInts = false;
    }
    return value;
  }

  @ExplodeLoop
  private Object selectInt(VirtualFrame frame, int index) {
    int value = 0;
    for (int i = 0; i < knownCount - skipped; i++) {
      if (index == i) {
        if (!(at(frame, i) instanceof Integer whole)) {
          CompilerDirectives.transferToInterpreterAndInvalidate();
          onlyInts = false;
          return at(frame, i);
        }
        value = whole;
      }
    }
    return value;
  }

  Object at(VirtualFrame frame, int index) {
    return frame.getArguments()[FrameLayout.FIRST_ARGUMENT + skipped + index];
  }

  private boolean isShort() {
    return knownCount != ANY_COUNT && knownCount - skipped <= ShortReads.SHORT;
  }

  @ExplodeLoop
  boolean isShortAndAllInts(VirtualFrame frame) {
    boolean ints = isShort();
    for (int i = 0; isShort() && i < knownCount - skipped; i++) {
      ints &= at(frame, i) instanceof Integer;
    }
    return ints;
  }

  public Slice slice(VirtualFrame frame) {
    return new Slice(frame.getArguments(), FrameLayout.FIRST_ARGUMENT + skipped, count(frame));
  }

  /** Whether iterating may read the frame instead. */
  public boolean iteratesFrame(VirtualFrame frame, Node node) {
    return aliasing.count == 0
        && built(frame) == null
        && SharedState.isIntact(node, Protector.ARRAY_ITERATION);
  }

  /** The register of the object, which is null until that is built. */
  public int lowerBuilt(Lowering out) {
    return out.emptySlot(slot);
  }

  void lowerSetBuilt(Lowering out, int object) {
    // The nodes of a generator's body may go on with what its lowered prologue has built.
    neverBuilt.invalidate();
    out.move(lowerBuilt(out), object);
  }

  int lowerAssigned(Lowering out) {
    return out.emptySlot(aliasing.assignedSlot);
  }

  /** Jumps unless it {@link #isInFrame} from the index in the register. */
  void lowerInFrame(Lowering out, int from, Lowering.Mark otherwise) {
    out.branchOnSame(false, otherwise, lowerBuilt(out), null);
    if (aliasing.count > skipped) {
      out.when(
          fine -> out.branchOnSame(true, fine, lowerAssigned(out), null),
          () -> out.branchOnLess(true, otherwise, from, out.constant(aliasing.count - skipped)));
    }
  }

  /** Jumps unless it {@link #iteratesFrame}. */
  public void lowerIteratesFrame(Lowering out, Lowering.Mark otherwise) {
    if (aliasing.count != 0) {
      out.jump(otherwise);
    }
    out.branchOnSame(false, otherwise, lowerBuilt(out), null);
    out.branchOnIntact(false, otherwise, Protector.ARRAY_ITERATION);
  }

  public int lowerCount(Lowering out) {
    return knownCount == ANY_COUNT
        ? out.quiet(
            (call, b, c) -> Math.max(FrameLayout.count((Object[]) call) - skipped, 0), out.frame())
        : out.constant(Math.max(knownCount - skipped, 0));
  }

  /** The index is in range. */
  public int lowerGet(Lowering out, int index) {
    if (knownCount == ANY_COUNT) {
      return out.quiet(
          (call, at, c) -> ((Object[]) call)[FrameLayout.FIRST_ARGUMENT + skipped + (Integer) at],
          out.frame(),
          index);
    }
    return out.step(
        Form.SELECT,
        null,
        (all, b, c) -> ((Object[]) all)[1 + (Integer) ((Object[]) all)[0]],
        Lowering.join(new int[] {index}, lowerValues(out)));
  }

  public int lowerSlice(Lowering out) {
    if (knownCount == ANY_COUNT) {
      return out.quiet(
          (call, b, c) ->
              new Slice(
                  call,
                  FrameLayout.FIRST_ARGUMENT + skipped,
                  Math.max(FrameLayout.count((Object[]) call) - skipped, 0)),
          out.frame());
    }
    return out.step(Form.SLICE, null, (all, b, c) -> Slice.of((Object[]) all), lowerValues(out));
  }

  private int[] lowerValues(Lowering out) {
    int[] values = new int[Math.max(knownCount - skipped, 0)];
    Arrays.setAll(values, i -> out.argument(skipped + i));
    return values;
  }
}
