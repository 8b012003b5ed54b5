package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;

/**
 * One property of a {@link CellObject} or a {@link Dictionary}. A node may keep the cell, and so
 * skip the lookup.
 */
public final class PropertyCell {
  /** The value of a lexical binding before its declaration has run. */
  public static final Object UNINITIALIZED = new Object();

  /** A variable that has changed this often under compiled code is no longer taken as constant. */
  private static final int MOST_CHANGES = 2;

  /** Null until a preset's value is made, and once the cell is retired. */
  private @Nullable Object stored;

  private @Nullable Object value;
  private byte attributes;
  private boolean writable;
  private @Nullable Assumption unchanged;
  private @Nullable Assumption defined;
  private byte changes;
  private @Nullable Object tag;

  /** The value that a preset gave it. */
  @Nullable Object initial;

  PropertyCell(int attributes) {
    this.attributes = (byte) attributes;
  }

  /** Null unless it is an initialised data property. */
  public @Nullable Object value() {
    return value;
  }

  /** Whether {@link #write} is all that an assignment takes. */
  public boolean isWritable() {
    return writable;
  }

  public void write(Object newValue) {
    if (unchanged != null) {
      // A call here, though never made, would cost compiled code all that it has read.
      CompilerDirectives.transferToInterpreter();
      noteChange();
    }
    value = newValue;
  }

  /** What its owner last looked it up by. */
  public @Nullable Object tag() {
    return tag;
  }

  public void setTag(Object newTag) {
    tag = newTag;
  }

  /** Holds while the value stays as it is. Null for a cell that keeps changing. */
  @TruffleBoundary
  public @Nullable Assumption unchanged() {
    if (unchanged == null && changes < MOST_CHANGES) {
      unchanged = Assumption.create("unchanged value");
    }
    return unchanged;
  }

  /** Holds until the property is redefined or removed, whatever is assigned to it. */
  Assumption defined() {
    if (defined == null) {
      defined = Assumption.create("defined property");
    }
    return defined;
  }

  @TruffleBoundary
  private void noteChange() {
    if (unchanged != null) {
      unchanged.invalidate();
      unchanged = null;
      changes++;
    }
  }

  public void abandon() {
    value = null;
    stored = null;
    writable = false;
  }

  /** The value or the {@link Accessor}. */
  @Nullable Object stored() {
    return value != null ? value : stored;
  }

  int attributes() {
    return attributes;
  }

  void define(@Nullable Object newStored, int newAttributes) {
    noteChange();
    if (defined != null && (newStored == null || newAttributes != attributes)) {
      defined.invalidate();
      defined = null;
    }
    boolean plain = !(newStored instanceof Accessor) && newStored != UNINITIALIZED;
    stored = plain ? null : newStored;
    value = plain ? newStored : null;
    attributes = (byte) newAttributes;
    writable = value != null && (attributes & Attributes.WRITABLE) != 0;
  }
}
