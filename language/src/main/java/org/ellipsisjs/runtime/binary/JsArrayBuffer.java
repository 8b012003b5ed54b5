package org.ellipsisjs.runtime.binary;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.limit.Limits;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-arraybuffer-objects, and with a block a SharedArrayBuffer. */
public final class JsArrayBuffer extends JsObject {
  /** The greatest length of a buffer that cannot be resized. */
  public static final int FIXED = -1;

  /** The longest array that every JVM can allocate. */
  public static final int MAX_BYTE_LENGTH = Integer.MAX_VALUE - 8;

  private static final byte[] NO_BYTES = {};
  private static final int ASK_BLOCK = -1;

  private final long maxByteLength;
  private final @Nullable SharedBlock block;
  private byte[] bytes;
  private int byteLength;
  private boolean detached;
  private boolean isLent;

  /** A buffer of fixed length that takes ownership of the bytes. */
  public JsArrayBuffer(JsObject prototype, byte[] bytes) {
    this(prototype, bytes, FIXED);
  }

  public JsArrayBuffer(JsObject prototype, byte[] bytes, long maxByteLength) {
    super(prototype);
    this.bytes = bytes;
    this.byteLength = bytes.length;
    this.maxByteLength = maxByteLength;
    this.block = null;
  }

  /** A SharedArrayBuffer on memory that other contexts may have too. */
  public JsArrayBuffer(JsObject prototype, SharedBlock block) {
    super(prototype);
    block.addOwner();
    this.block = block;
    this.bytes = block.bytes();
    this.byteLength = block.isGrowable() ? ASK_BLOCK : bytes.length;
    this.maxByteLength = block.isGrowable() ? bytes.length : FIXED;
  }

  /** A buffer of the current realm that takes ownership of the bytes. */
  @TruffleBoundary
  public static JsArrayBuffer of(byte[] bytes) {
    return new JsArrayBuffer(Realm.current().intrinsic(Intrinsic.ARRAY_BUFFER_PROTOTYPE), bytes);
  }

  /** A buffer on the start of another's memory. Only {@link #recall} detaches it. */
  public static JsArrayBuffer lend(byte[] bytes, int byteLength) {
    JsArrayBuffer buffer = of(bytes);
    buffer.byteLength = byteLength;
    buffer.isLent = true;
    return buffer;
  }

  public void recall() {
    isLent = false;
    detach();
  }

  private void requireDetachable() {
    if (isShared() || isLent) {
      throw Errors.typeError(
          isLent
              ? "ArrayBuffer is not detachable and could not be cloned."
              : "A SharedArrayBuffer cannot be detached");
    }
  }

  /** https://tc39.es/ecma262/#sec-allocatesharedarraybuffer */
  public static JsArrayBuffer createShared(
      JsObject prototype, long byteLength, long maxByteLength) {
    byte[] bytes = allocate(Math.max(byteLength, maxByteLength));
    return new JsArrayBuffer(
        prototype, new SharedBlock(bytes, (int) byteLength, maxByteLength != FIXED));
  }

  /** https://tc39.es/ecma262/#sec-createbytedatablock */
  @TruffleBoundary
  public static byte[] allocate(long byteLength) {
    if (byteLength > MAX_BYTE_LENGTH) {
      throw allocationFailed();
    }
    Limits.beforeAllocating(byteLength);
    try {
      return new byte[(int) byteLength];
    } catch (OutOfMemoryError full) {
      throw allocationFailed();
    }
  }

  public static JsException allocationFailed() {
    return Errors.rangeError("Array buffer allocation failed");
  }

  /** The memory, which may be longer than the buffer. Resizing and detaching replace it. */
  public byte[] bytes() {
    return bytes;
  }

  /** Zero once detached. */
  public int byteLength() {
    return byteLength == ASK_BLOCK && block != null ? block.byteLength() : byteLength;
  }

  /** The same for bounds checks, which need not see at once that another thread has grown it. */
  int unorderedByteLength() {
    return CompilerDirectives.injectBranchProbability(
                CompilerDirectives.SLOWPATH_PROBABILITY, byteLength == ASK_BLOCK)
            && block != null
        ? block.unorderedByteLength()
        : byteLength;
  }

  /** {@link #FIXED} if it cannot be resized. */
  public long maxByteLength() {
    return maxByteLength;
  }

  public boolean isResizable() {
    return maxByteLength != FIXED;
  }

  public boolean isShared() {
    return block != null;
  }

  /** Null unless it is a SharedArrayBuffer. */
  public @Nullable SharedBlock block() {
    return block;
  }

  public boolean isDetached() {
    return detached;
  }

  /** https://tc39.es/ecma262/#sec-detacharraybuffer */
  public void detach() {
    requireDetachable();
    bytes = NO_BYTES;
    byteLength = 0;
    detached = true;
  }

  /** For a resizable buffer that is not shared; the caller has checked the length. */
  public void resize(int newByteLength) {
    if (newByteLength > bytes.length) {
      // Spare room keeps a run of small steps linear.
      long roomy = Math.min(maxByteLength, bytes.length * 3L / 2);
      byte[] grown = allocate(Math.max(newByteLength, roomy));
      System.arraycopy(bytes, 0, grown, 0, byteLength);
      bytes = grown;
    } else if (newByteLength < byteLength) {
      Arrays.fill(bytes, newByteLength, byteLength, (byte) 0);
    }
    byteLength = newByteLength;
  }
}
