package org.ellipsisjs.nodes.foreign;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.ellipsisjs.nodes.arraylike.CountProfile;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.foreign.ForeignList;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Keys;

/** The elements of a foreign list. */
public final class ForeignListNode extends ForeignNode {
  private final CountProfile counts = new CountProfile();
  private final BranchProfile outside = BranchProfile.create();

  @CompilationFinal private boolean seenOutside;

  public long length(ForeignList list) {
    return isDirect(list) ? list.sizeDirectly(this) : list.size(interop);
  }

  public boolean has(ForeignList list, long index) {
    if (isDirect(list)
        ? index >= 0 && index < list.sizeDirectly(this)
        : list.hasElement(interop, index)) {
      return true;
    }
    outside.enter();
    return Operations.hasProperty(list, Keys.of(index));
  }

  public Object get(ForeignList list, long index) {
    if (isDirect(list)) {
      Object element = list.getDirectly(index, this);
      return element != null ? element : list.get(Keys.of(index));
    }
    Object element =
        seenOutside && !list.hasElement(interop, index)
            ? null
            : list.readOptimistically(interop, index);
    if (element != null) {
      return imported.execute(element);
    }
    if (!seenOutside) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      seenOutside = true;
    }
    return list.get(Keys.of(index));
  }

  /** A list throws when it refuses, so the mode of the write makes no difference. */
  public void set(ForeignList list, long index, Object value) {
    if (list.hasElement(interop, index)) {
      list.replace(interop, index, value);
    } else {
      outside.enter();
      list.setOrThrow(Keys.of(index), value);
    }
  }

  /** All the elements, in a store of their own. */
  public Slice slice(ForeignList list) {
    int count = counts.profile(FrameLayout.checkCount(length(list)));
    Object[] values = new Object[count];
    if (CountProfile.isConstant(count)) {
      readUnrolled(list, values, count);
    } else {
      for (int i = 0; i < count; i++) {
        values[i] = get(list, i);
      }
    }
    return Slice.of(values);
  }

  @ExplodeLoop
  private void readUnrolled(ForeignList list, Object[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = get(list, i);
    }
  }
}
