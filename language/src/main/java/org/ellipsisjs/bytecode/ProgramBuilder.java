package org.ellipsisjs.bytecode;

import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.control.Jump;
import org.ellipsisjs.nodes.function.ScriptRoot;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowerable;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.lower.Operation;
import org.ellipsisjs.runtime.call.CodeSite;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.stack.Headroom;
import org.jspecify.annotations.Nullable;

/**
 * Turns what nodes say of themselves into a {@link Program}. It drops steps that nothing reaches.
 */
final class ProgramBuilder implements Lowering {
  /** Where a jump lands, or else a finalizer that jumps have to pass through. */
  private record Landing(@Nullable Jump jump, Op.Place place, int pending, List<Jump> passing) {}

  private static final int COMPLETED = 0;
  private static final int THREW = 1;
  private static final int FIRST_JUMP = 2;

  final List<Op> ops = new ArrayList<>();
  final Registers registers = new Registers();
  final IdentityHashMap<Node, Op.Place> loops = new IdentityHashMap<>();
  final @Nullable FunctionRoot root;
  boolean hasHandlers;

  private final Toolchain tools;
  private final int argumentCount;
  private final int nesting;
  private final List<Landing> landings = new ArrayList<>();
  private final BitSet written = new BitSet();
  private final Headroom headroom = new Headroom();
  private JsNode owner;
  private @Nullable Node statement;
  private Op.@Nullable Handler handler;
  private int site = Op.NONE;
  private boolean reachable = true;

  private ProgramBuilder(
      Toolchain tools, @Nullable FunctionRoot root, JsNode owner, int argumentCount, int nesting) {
    this.tools = tools;
    this.root = root;
    this.owner = owner;
    this.argumentCount = argumentCount;
    this.nesting = nesting;
  }

  static Program ofFunction(Toolchain tools, FunctionRoot root) {
    int count = root instanceof ScriptRoot script ? script.knownCount() : -1;
    JsNode body = (JsNode) root.getChildren().iterator().next();
    return new ProgramBuilder(tools, root, body, count, 0).build((Lowerable) root);
  }

  /** The nesting counts the built-ins that it is called through. */
  static Program ofBuiltin(
      Toolchain tools, Lowerable builtin, JsNode caller, int count, int nesting) {
    return new ProgramBuilder(tools, null, caller, count, nesting).build(builtin);
  }

  private Program build(Lowerable whole) {
    add(new Op(Op.Kind.RETURN, whole.lowerCall(this)));
    return new Program(this, tools);
  }

  private void add(Op op) {
    if (!reachable) {
      return;
    }
    for (Op.Place target : op.targets) {
      target.used = true;
    }
    boolean mayThrow = op.kind == Op.Kind.STEP || op.kind == Op.Kind.BRANCH;
    if (mayThrow && handler != null) {
      op.handler = handler;
      handler.place().used = true;
      hasHandlers = true;
    }
    if (mayThrow && root != null) {
      if (site == Op.NONE || op.calls != null) {
        site = root.code().addSite(new CodeSite(root, owner, statement, op.calls));
      }
      op.site = site;
    }
    if (op.out != Op.NONE) {
      written.set(op.out);
    }
    ops.add(op);
    reachable = op.goesOn();
  }

  @Override
  public int constant(@Nullable Object value) {
    return registers.constant(value);
  }

  @Override
  public int slot(int slot) {
    return registers.slot(slot);
  }

  @Override
  public int emptySlot(int slot) {
    int register = registers.slot(slot);
    registers.initial.set(register, null);
    return register;
  }

  @Override
  public int[] writtenSlots() {
    int[] all = registers.slots;
    int[] found = new int[all.length];
    int count = 0;
    for (int slot = 0; slot < all.length; slot++) {
      if (all[slot] != Op.NONE && written.get(all[slot])) {
        found[count++] = slot;
      }
    }
    return Arrays.copyOf(found, count);
  }

  @Override
  public int temporary() {
    return registers.temporary();
  }

  @Override
  public int callee() {
    return Program.CALLEE;
  }

  @Override
  public int receiver() {
    return Program.RECEIVER;
  }

  @Override
  public int newTarget() {
    return Program.NEW_TARGET;
  }

  @Override
  public int argument(int index) {
    return argumentCount >= 0 && index >= argumentCount ? undefined() : registers.argument(index);
  }

  @Override
  public int argumentCount() {
    return argumentCount;
  }

  @Override
  public int frame() {
    if (argumentCount < 0) {
      registers.usesFrame = true;
      return Program.FRAME;
    }
    int[] passed = new int[argumentCount];
    Arrays.setAll(passed, this::argument);
    return pack(Lowering.join(new int[] {callee(), receiver(), newTarget()}, passed));
  }

  @Override
  public int instance() {
    return Program.INSTANCE;
  }

  private JsNode enter(JsNode node) {
    headroom.step();
    JsNode outer = owner;
    owner = node;
    site = Op.NONE;
    return outer;
  }

  @Override
  public int value(ExpressionNode node) {
    JsNode outer = enter(node);
    int result = node.lower(this);
    enter(outer);
    return result;
  }

  @Override
  public void effect(ExpressionNode node) {
    int mark = registers.mark();
    value(node);
    registers.release(mark);
  }

  @Override
  public int hold(int register) {
    if (!registers.isVariable(register)) {
      return register;
    }
    int copy = temporary();
    move(copy, register);
    return copy;
  }

  @Override
  public int[] values(@Nullable ExpressionNode... nodes) {
    int lastImpure = -1;
    for (int i = 0; i < nodes.length; i++) {
      ExpressionNode node = nodes[i];
      lastImpure = node == null || node.isPure() ? lastImpure : i;
    }
    int[] values = new int[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      ExpressionNode node = nodes[i];
      values[i] = node == null ? constant(null) : i < lastImpure ? hold(value(node)) : value(node);
    }
    return values;
  }

  @Override
  public void run(StatementNode node) {
    JsNode outer = enter(node);
    int mark = registers.mark();
    node.lower(this);
    registers.release(mark);
    enter(outer);
  }

  @Override
  public void locate(Node place, Runnable steps) {
    Node outer = statement;
    statement = place;
    steps.run();
    statement = outer;
    site = Op.NONE;
  }

  @Override
  public void move(int target, int source) {
    Op op = new Op(Op.Kind.MOVE, source);
    op.out = target;
    add(op);
  }

  @Override
  public int step(Form form, @Nullable Object detail, Operation operation, int... operands) {
    Op op = describe(Op.Kind.STEP, form, detail, operation, operands);
    op.out = temporary();
    if (form == Form.CALL || form == Form.CONSTRUCT) {
      op.calls = new CallProfile(tools, owner, form == Form.CONSTRUCT, nesting);
    }
    if (detail instanceof boolean[]) {
      op.counts = new int[operands.length];
      Arrays.fill(op.counts, Op.NONE);
    }
    add(op);
    return op.out;
  }

  private static Op describe(
      Op.Kind kind, Form form, @Nullable Object detail, Operation operation, int[] operands) {
    Op op = new Op(kind, operands);
    op.form = form;
    op.detail = detail;
    op.operation = operation;
    op.packed = form.isPacked();
    op.profiled = Profiler.watches(form);
    return op;
  }

  @Override
  public Mark mark() {
    return new Op.Place();
  }

  @Override
  public void bind(Mark mark) {
    Op.Place place = (Op.Place) mark;
    place.pc = ops.size();
    reachable |= place.used;
  }

  @Override
  public void jump(Mark target) {
    Op op = new Op(Op.Kind.JUMP);
    op.targets = new Op.Place[] {(Op.Place) target};
    add(op);
  }

  @Override
  public void branch(
      boolean when,
      Mark target,
      Form form,
      @Nullable Object detail,
      Operation test,
      int... operands) {
    Op op = describe(Op.Kind.BRANCH, form, detail, test, operands);
    op.when = when;
    op.targets = new Op.Place[] {(Op.Place) target};
    add(op);
  }

  @Override
  public void branch(boolean when, Mark target, ExpressionNode condition) {
    JsNode outer = enter(condition);
    condition.lowerTest(this, when, target);
    enter(outer);
  }

  @Override
  public void select(int value, int[] labels, Mark[] targets, Mark otherwise) {
    TreeMap<Integer, Op.Place> cases = new TreeMap<>();
    for (int i = 0; i < labels.length; i++) {
      cases.putIfAbsent(labels[i], (Op.Place) targets[i]);
    }
    Op op = new Op(Op.Kind.SWITCH, value);
    int[] sorted = new int[cases.size()];
    op.targets = new Op.Place[sorted.length + 1];
    int count = 0;
    for (Map.Entry<Integer, Op.Place> entry : cases.entrySet()) {
      sorted[count] = entry.getKey();
      op.targets[count++] = entry.getValue();
    }
    op.targets[count] = (Op.Place) otherwise;
    op.detail = sorted;
    add(op);
  }

  @Override
  public void loop(Node loop, Runnable steps) {
    if (!reachable) {
      return;
    }
    Op.Place start = new Op.Place();
    bind(start);
    loops.put(loop, start);
    Op head = new Op(Op.Kind.LOOP);
    add(head);
    int mark = registers.mark();
    steps.run();
    registers.release(mark);
    jump(start);
    BitSet changed = new BitSet();
    BitSet used = new BitSet();
    for (Op op : ops.subList(start.pc + 1, ops.size())) {
      if (op.out != Op.NONE) {
        changed.set(op.out);
      }
      for (int register : op.in) {
        if (register >= 0) {
          used.set(register);
        }
      }
    }
    used.or(changed);
    used.andNot(registers.released());
    head.in = new int[used.cardinality()];
    for (int i = 0, register = -1; i < head.in.length; i++) {
      register = used.nextSetBit(register + 1);
      head.in[i] = register;
    }
    head.seen = new int[head.in.length];
    head.detail = changed;
    head.loopEnd = ops.size() - 1;
  }

  @Override
  public void landing(Jump jump, Runnable steps) {
    Op.Place end = new Op.Place();
    landings.add(new Landing(jump, end, Op.NONE, List.of()));
    steps.run();
    landings.remove(landings.size() - 1);
    bind(end);
  }

  @Override
  public void take(Jump jump) {
    for (int i = landings.size() - 1; reachable; i--) {
      Landing landing = landings.get(i);
      if (landing.jump == null) {
        if (!landing.passing.contains(jump)) {
          landing.passing.add(jump);
        }
        move(landing.pending, constant(FIRST_JUMP + landing.passing.indexOf(jump)));
      }
      if (landing.jump == null || landing.jump == jump) {
        jump(landing.place);
      }
    }
  }

  @Override
  public void tryCatch(Runnable steps, IntConsumer catcher) {
    Op.Handler own = new Op.Handler(new Op.Place(), temporary());
    Mark end = mark();
    guard(own, steps);
    jump(end);
    catcher.accept(caught(own));
    bind(end);
  }

  private void guard(Op.Handler own, Runnable steps) {
    Op.Handler outer = handler;
    handler = own;
    steps.run();
    handler = outer;
  }

  private int caught(Op.Handler own) {
    bind(own.place());
    return other(
        (thrown, b, c) -> thrown instanceof JsException ? thrown : Errors.stackOverflow(),
        own.register());
  }

  @Override
  public void tryFinally(Runnable steps, IntConsumer finalizer) {
    Op.Handler own = new Op.Handler(new Op.Place(), temporary());
    Landing entry = new Landing(null, new Op.Place(), temporary(), new ArrayList<>());
    int thrown = temporary();
    Mark ready = mark();
    landings.add(entry);
    guard(own, steps);
    landings.remove(landings.size() - 1);
    move(entry.pending, constant(COMPLETED));
    bind(entry.place);
    move(thrown, undefined());
    jump(ready);
    move(thrown, caught(own));
    move(entry.pending, constant(THREW));
    bind(ready);
    finalizer.accept(thrown);

    int[] labels = new int[FIRST_JUMP + entry.passing.size()];
    Mark[] ways = new Mark[labels.length];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = i;
      ways[i] = mark();
    }
    select(entry.pending, labels, ways, ways[COMPLETED]);
    bind(ways[THREW]);
    fail(
        (pending, b, c) -> {
          throw (JsException) pending;
        },
        thrown);
    for (int i = FIRST_JUMP; i < ways.length; i++) {
      bind(ways[i]);
      take(entry.passing.get(i - FIRST_JUMP));
    }
    bind(ways[COMPLETED]);
  }

  @Override
  public void suspend(int coroutine, Coroutine.State reason, int value) {
    Op op = new Op(Op.Kind.SUSPEND, coroutine, value);
    op.detail = new Op.Pause(reason, owner);
    add(op);
  }
}
