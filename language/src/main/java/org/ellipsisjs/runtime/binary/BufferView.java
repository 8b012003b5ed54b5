package org.ellipsisjs.runtime.binary;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;

/** What typed arrays and data views share: a window on a buffer that may shrink or be detached. */
public abstract class BufferView extends JsObject {
  /** The length of a view that ends wherever its buffer does. */
  public static final int TRACKING = -1;

  private final JsArrayBuffer buffer;
  private final int byteOffset;
  private final int fixedByteLength;

  BufferView(
      ObjectKind kind,
      JsObject prototype,
      JsArrayBuffer buffer,
      int byteOffset,
      int fixedByteLength) {
    super(kind, prototype);
    this.buffer = buffer;
    this.byteOffset = byteOffset;
    this.fixedByteLength = fixedByteLength;
  }

  public final JsArrayBuffer buffer() {
    return buffer;
  }

  /** Where it was created, even if that is now out of bounds. */
  public final int byteOffset() {
    return byteOffset;
  }

  public final boolean isLengthTracking() {
    return fixedByteLength == TRACKING;
  }

  /** Whether another thread can change its length. */
  public final boolean followsSharedGrowth() {
    return isLengthTracking() && buffer.isShared();
  }

  /** Makes any such change visible, as the steps that read a length in order require. */
  public final void observeGrowth() {
    if (followsSharedGrowth()) {
      buffer.byteLength();
    }
  }

  /** Whether the buffer is detached, or too short for this view. */
  public final boolean isOutOfBounds() {
    return buffer.isDetached()
        || buffer.unorderedByteLength() - byteOffset < Math.max(fixedByteLength, 0);
  }

  /** The size of the window; zero when out of bounds. */
  final int visibleBytes() {
    int available = buffer.unorderedByteLength() - byteOffset;
    if (isLengthTracking()) {
      return Math.max(available, 0);
    }
    return available < fixedByteLength ? 0 : fixedByteLength;
  }

  /** Zero when out of bounds. */
  public abstract int byteLength();

  /** A copy of the bytes in view. */
  @TruffleBoundary
  public final byte[] copyBytes() {
    int count = byteLength();
    byte[] copy = JsArrayBuffer.allocate(count);
    if (count > 0) {
      System.arraycopy(buffer.bytes(), byteOffset, copy, 0, count);
    }
    return copy;
  }
}
