package org.ellipsisjs.runtime.binary;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * https://tc39.es/ecma262/#sec-data-blocks: the memory of a SharedArrayBuffer. It belongs to no
 * context, so it may be handed to any. A growable block has its greatest size from the start.
 */
public final class SharedBlock {
  private final byte[] bytes;
  private final boolean growable;
  private final WaiterLists waiters = new WaiterLists();
  private final AtomicInteger owners = new AtomicInteger();

  /** Not volatile: element access reads it unordered, and a fence there would slow every loop. */
  private int byteLength;

  SharedBlock(byte[] bytes, int byteLength, boolean growable) {
    this.bytes = bytes;
    this.byteLength = byteLength;
    this.growable = growable;
  }

  byte[] bytes() {
    return bytes;
  }

  int unorderedByteLength() {
    return byteLength;
  }

  @TruffleBoundary
  synchronized int byteLength() {
    return byteLength;
  }

  boolean isGrowable() {
    return growable;
  }

  public void addOwner() {
    owners.incrementAndGet();
  }

  /** Whether more than one buffer is on it, so that another agent may be using it. */
  public boolean hasSeveralOwners() {
    return owners.get() > 1;
  }

  public WaiterLists waiters() {
    return waiters;
  }

  /** False if that would shrink the block, or take it past its greatest size. */
  @TruffleBoundary
  public synchronized boolean grow(long newByteLength) {
    if (newByteLength < byteLength || newByteLength > bytes.length) {
      return false;
    }
    byteLength = (int) newByteLength;
    return true;
  }
}
