package org.ellipsisjs.runtime.memory;

import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.FrameInstance;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.Deque;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/**
 * One measurement of the bytes that an agent keeps alive. The thread holds the agent's lock.
 * Truffle can measure a context only where there is Graal, and does not see the bytecode tier's
 * frames.
 */
public final class Footprint {
  /* The syntax tree and the nodes of code that a program has made from text. */
  private static final int BYTES_FOR_A_SOURCE = 2_000;
  private static final int BYTES_FOR_A_CHARACTER = 40;

  private final Agent agent;
  private final long mostBytes;
  private final long mostObjects;
  private final Deque<Object> waiting = new ArrayDeque<>();

  /** Open addressing by identity, in a quarter of the room that an IdentityHashMap takes. */
  private @Nullable Object[] seen = new Object[1 << 10];

  private int count;
  private long bytes;

  /** It stops at either bound. */
  public Footprint(Agent agent, long mostBytes, long mostObjects) {
    this.agent = agent;
    this.mostBytes = mostBytes;
    this.mostObjects = mostObjects;
    add(agent);
  }

  /** Adds the variables of the calls that this thread is running, where no activation has them. */
  public Footprint addFrames() {
    if (!agent.bypassesCallTargets()) {
      Truffle.getRuntime()
          .iterateFrames(
              instance -> {
                addFrame(instance.getFrame(FrameInstance.FrameAccess.READ_ONLY));
                return null;
              });
    }
    return this;
  }

  private void addFrame(Frame frame) {
    Object[] call = frame.getArguments();
    if (call.length >= FrameLayout.FIRST_ARGUMENT
        && FrameLayout.callee(call) instanceof JsFunction callee
        && callee.realm().agent() == agent) {
      add(call);
      for (int slot = 0; slot < frame.getFrameDescriptor().getNumberOfSlots(); slot++) {
        add(frame.isObject(slot) ? frame.getObject(slot) : null);
      }
    }
  }

  public Footprint add(@Nullable Object object) {
    if (object == null || (object instanceof Agent && object != agent) || count >= mostObjects) {
      return this;
    }
    Class<?> type = object.getClass();
    if (object instanceof FunctionCode code) {
      addCode(code.sourceSection());
    } else if (type.isArray()) {
      addSized(
          object,
          ObjectLayout.bytesOfArray(type.getComponentType(), Array.getLength(object)),
          object instanceof Object[]);
    } else {
      ObjectLayout layout = ObjectLayout.of(type);
      addSized(object, layout.bytes(), layout.fields().length > 0);
    }
    return this;
  }

  private void addCode(@Nullable SourceSection section) {
    Source source = section == null ? null : section.getSource();
    if (source != null && !source.isCached()) {
      addSized(
          source, BYTES_FOR_A_SOURCE + (long) source.getLength() * BYTES_FOR_A_CHARACTER, false);
    }
  }

  private void addSized(Object object, long size, boolean hasReferences) {
    if (size > 0 && insert(seen, object)) {
      bytes += size;
      if (hasReferences) {
        waiting.push(object);
      }
      if (++count > seen.length / 4 * 3) {
        grow();
      }
    }
  }

  /** False if it was there. */
  private static boolean insert(@Nullable Object[] table, Object object) {
    int mask = table.length - 1;
    int at = (System.identityHashCode(object) * 0x9e3779b9) >>> Integer.numberOfLeadingZeros(mask);
    for (; table[at] != null; at = (at + 1) & mask) {
      if (table[at] == object) {
        return false;
      }
    }
    table[at] = object;
    return true;
  }

  private void grow() {
    @Nullable Object[] larger = new Object[2 * seen.length];
    for (Object object : seen) {
      if (object != null) {
        insert(larger, object);
      }
    }
    seen = larger;
  }

  /** {@code Long.MAX_VALUE} if there are too many objects to count. */
  public long measure() {
    while (!waiting.isEmpty() && bytes <= mostBytes && count < mostObjects) {
      Object next = waiting.pop();
      if (next instanceof Object[] elements) {
        for (Object element : elements) {
          add(element);
        }
      } else {
        for (RawFields.Reader field : ObjectLayout.of(next.getClass()).fields()) {
          add(RawFields.read(field, next));
        }
      }
    }
    return count < mostObjects ? bytes : Long.MAX_VALUE;
  }
}
