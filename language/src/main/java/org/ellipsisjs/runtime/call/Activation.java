package org.ellipsisjs.runtime.call;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import java.util.Objects;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.stack.Headroom;
import org.jspecify.annotations.Nullable;

/**
 * One running call, in an engine that compiles to bytecode. Such an engine enters functions without
 * their call targets, so a chain of these is its only stack.
 *
 * <p>Each knows its room: how much more stack its callees may take before one of them has to check
 * the {@link Headroom}. A check also gives room to the callers, since they have more stack left. So
 * a program checks only as it gets deeper than it has lately been.
 */
public class Activation {
  /* What a call takes of the room, in units of half a kilobyte. */
  private static final int COMPILED_COST = 1;
  private static final int INTERPRETED_COST = 3;
  private static final int NODES_COST = 8;
  private static final int STRIDE = 64;

  private static final int ROOM_BITS = 7;
  private static final int ROOM_MASK = (1 << ROOM_BITS) - 1;
  private static final int LEAST_DEPTH = Integer.MIN_VALUE >> ROOM_BITS;
  private static final Object CONSTRUCTING = new Object();

  /** A call that its function's nodes run. */
  static final class OfNodes extends Activation {
    final FunctionRoot root;

    /** The node that made the latest call. */
    @Nullable Node node;

    final VirtualFrame frame;

    OfNodes(Activation caller, FunctionRoot root, Object[] call, VirtualFrame frame) {
      super(
          caller,
          (JsFunction) FrameLayout.callee(call),
          FrameLayout.receiver(call),
          FrameLayout.newTarget(call),
          NODES_COST);
      this.root = root;
      this.frame = frame;
    }
  }

  /** Shows a call's variables to whatever measures the context. It stands in for the receiver. */
  @SuppressWarnings("UnusedVariable") // The fields are only read by reflection.
  private static final class Holding {
    final Object receiver;
    @Nullable Object registers;
    @Nullable Object ofBuiltin;
    @Nullable Object ofCompiledCode;

    Holding(Object receiver) {
      this.receiver = receiver;
    }
  }

  final @Nullable Activation caller;
  final @Nullable JsFunction callee;

  /** The depth, and below it the room. One field for both keeps this object at 32 bytes. */
  private int gauge;

  private Object receiver;

  /** Where a lowered function is now: see {@link FunctionCode#addSite}. */
  public int site;

  /** The bottom of a stack. */
  Activation(int depth) {
    this.caller = null;
    this.callee = null;
    this.receiver = CONSTRUCTING;
    this.gauge = Math.max(depth, LEAST_DEPTH) << ROOM_BITS;
  }

  private Activation(
      Activation caller, JsFunction callee, Object receiver, Object newTarget, int cost) {
    this.caller = caller;
    this.callee = callee;
    this.receiver = newTarget == Undefined.INSTANCE ? receiver : CONSTRUCTING;
    this.gauge = caller.gauge + (1 << ROOM_BITS) - cost;
  }

  public static Activation enter(
      Activation caller, JsFunction callee, Object receiver, Object newTarget) {
    caller.admit(callee, COMPILED_COST);
    return new Activation(caller, callee, receiver, newTarget, COMPILED_COST);
  }

  public static Activation enterInterpreted(
      Activation caller, JsFunction callee, Object receiver, Object newTarget) {
    caller.admit(callee, INTERPRETED_COST);
    return new Activation(caller, callee, receiver, newTarget, INTERPRETED_COST);
  }

  /** For a call that has begun, or that takes no stack of its own. It cannot fail. */
  public static Activation within(
      Activation caller, JsFunction callee, Object receiver, Object newTarget) {
    return new Activation(
        caller, callee, receiver, newTarget, Math.min(caller.room(), COMPILED_COST));
  }

  final void admitNodes(JsFunction next) {
    admit(next, NODES_COST);
  }

  /** Checks that this call may make another. */
  private void admit(JsFunction next, int cost) {
    if ((gauge & ROOM_MASK) < cost) {
      makeRoom(next, cost);
    }
    Safepoint.poll(null);
  }

  /** No room reaches beyond the greatest depth, so this is the only place that looks at that. */
  private void makeRoom(JsFunction next, int cost) {
    if (depth() >= Agent.MAX_CALL_DEPTH || !Headroom.isAmple()) {
      next.realm().agent().calls().publish(this);
      throw Errors.stackOverflow();
    }
    for (Activation at = this; at != null && at.room() < at.fullRoom(); at = at.caller) {
      at.setRoom(at.fullRoom());
    }
    setRoom(Math.max(room(), cost));
  }

  /** For the frames of a built-in, which lie between this call and the next. */
  public final void spendRoom() {
    setRoom(Math.max(room() - INTERPRETED_COST, 0));
  }

  public final void forgetRoom() {
    setRoom(0);
  }

  private int fullRoom() {
    return Math.min(STRIDE, Agent.MAX_CALL_DEPTH - depth());
  }

  private int depth() {
    return gauge >> ROOM_BITS;
  }

  private int room() {
    return gauge & ROOM_MASK;
  }

  private void setRoom(int room) {
    gauge = (gauge & ~ROOM_MASK) | room;
  }

  public final void holdRegisters(Object registers) {
    holding().registers = registers;
  }

  public final void holdForBuiltin(@Nullable Object registers) {
    holding().ofBuiltin = registers;
  }

  public final void holdLocals(Object[] values) {
    holding().ofCompiledCode = values;
  }

  private Holding holding() {
    if (!(receiver instanceof Holding)) {
      receiver = new Holding(receiver);
    }
    return (Holding) receiver;
  }

  public final Activation caller() {
    return Objects.requireNonNull(caller);
  }

  final boolean isConstructing() {
    return given() == CONSTRUCTING;
  }

  final Object receiver() {
    return isConstructing() ? Undefined.INSTANCE : given();
  }

  private Object given() {
    return receiver instanceof Holding holding ? holding.receiver : receiver;
  }
}
