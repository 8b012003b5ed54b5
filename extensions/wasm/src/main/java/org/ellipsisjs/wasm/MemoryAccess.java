package org.ellipsisjs.wasm;

import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.runtime.Memory;
import com.dylibso.chicory.runtime.WasmRuntimeException;
import com.dylibso.chicory.wasm.types.ActiveDataSegment;
import com.dylibso.chicory.wasm.types.DataSegment;
import com.dylibso.chicory.wasm.types.Instruction;
import com.dylibso.chicory.wasm.types.OpCode;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A memory as one instance has it, with that instance's segments of data. */
final class MemoryAccess implements Memory {
  private static final VarHandle SHORTS = viewOf(short[].class);
  private static final VarHandle INTS = viewOf(int[].class);
  private static final VarHandle LONGS = viewOf(long[].class);
  private static final byte[] DROPPED = {};

  private final JsWasmMemory memory;
  private byte[][] segments = {};

  MemoryAccess(JsWasmMemory memory) {
    this.memory = memory;
  }

  private static VarHandle viewOf(Class<?> elements) {
    return MethodHandles.byteArrayViewVarHandle(elements, ByteOrder.LITTLE_ENDIAN);
  }

  private int check(int address, int count) {
    return within(memory.size, address, count);
  }

  private static int within(int size, int start, int count) {
    if ((start | count) < 0 || start > size - count) {
      throw new WasmRuntimeException("out of bounds memory access");
    }
    return start;
  }

  private static WasmRuntimeException unshared() {
    return new WasmRuntimeException("The memory is not shared");
  }

  @Override
  public void initialize(Instance instance, DataSegment[] given) {
    segments = Arrays.stream(given).map(DataSegment::data).toArray(byte[][]::new);
    for (int i = 0; i < given.length; i++) {
      if (given[i] instanceof ActiveDataSegment active) {
        // Chicory allows only a constant or a global there.
        Instruction offset = active.offsetInstructions().get(0);
        int operand = (int) offset.operand(0);
        write(
            offset.opcode() == OpCode.GLOBAL_GET
                ? (int) instance.global(operand).getValue()
                : operand,
            segments[i]);
        drop(i);
      }
    }
  }

  @Override
  public void initPassiveSegment(int segment, int address, int from, int count) {
    write(address, segments[segment], from, count);
  }

  @Override
  public void drop(int segment) {
    segments[segment] = DROPPED;
  }

  /** Chicory asks this only of a new memory, which is all zeros. */
  @Override
  public void zero() {}

  @Override
  public void write(int address, byte[] data, int from, int count) {
    System.arraycopy(
        data, within(data.length, from, count), memory.bytes, check(address, count), count);
  }

  @Override
  public int readInt(int address) {
    return (int) INTS.get(memory.bytes, check(address, Integer.BYTES));
  }

  @Override
  public void writeI32(int address, int value) {
    INTS.set(memory.bytes, check(address, Integer.BYTES), value);
  }

  @Override
  public long readLong(int address) {
    return (long) LONGS.get(memory.bytes, check(address, Long.BYTES));
  }

  @Override
  public void writeLong(int address, long value) {
    LONGS.set(memory.bytes, check(address, Long.BYTES), value);
  }

  @Override
  public short readShort(int address) {
    return (short) SHORTS.get(memory.bytes, check(address, Short.BYTES));
  }

  @Override
  public void writeShort(int address, short value) {
    SHORTS.set(memory.bytes, check(address, Short.BYTES), value);
  }

  @Override
  public byte read(int address) {
    return memory.bytes[check(address, 1)];
  }

  @Override
  public void writeByte(int address, byte value) {
    memory.bytes[check(address, 1)] = value;
  }

  @Override
  public long readU16(int address) {
    return Short.toUnsignedLong(readShort(address));
  }

  @Override
  public long readF32(int address) {
    return readInt(address);
  }

  @Override
  public float readFloat(int address) {
    return Float.intBitsToFloat(readInt(address));
  }

  @Override
  public void writeF32(int address, float value) {
    writeI32(address, Float.floatToRawIntBits(value));
  }

  @Override
  public long readF64(int address) {
    return readLong(address);
  }

  @Override
  public double readDouble(int address) {
    return Double.longBitsToDouble(readLong(address));
  }

  @Override
  public void writeF64(int address, double value) {
    writeLong(address, Double.doubleToRawLongBits(value));
  }

  @Override
  public byte[] readBytes(int address, int count) {
    return Arrays.copyOfRange(memory.bytes, check(address, count), address + count);
  }

  @Override
  public void fill(byte value, int from, int to) {
    Arrays.fill(memory.bytes, check(from, to - from), to, value);
  }

  @Override
  public void copy(int to, int from, int count) {
    System.arraycopy(memory.bytes, check(from, count), memory.bytes, check(to, count), count);
  }

  @Override
  public int pages() {
    return memory.pages();
  }

  @Override
  public int grow(int pages) {
    return memory.grow(Integer.toUnsignedLong(pages));
  }

  @Override
  public int initialPages() {
    return memory.limits.initialPages();
  }

  @Override
  public int maximumPages() {
    return memory.mostPages();
  }

  @Override
  public boolean shared() {
    return false;
  }

  @Override
  public Object lock(int address) {
    throw unshared();
  }

  @Override
  public int waitOn(int address, int expected, long timeout) {
    throw unshared();
  }

  @Override
  public int waitOn(int address, long expected, long timeout) {
    throw unshared();
  }

  @Override
  public int notify(int address, int count) {
    throw unshared();
  }
}
