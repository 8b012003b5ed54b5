package org.ellipsisjs.stack;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * A method that does next to nothing, in a frame as large as the room that is wanted. The JVM has
 * to be able to interpret any compiled frame, so even compiled, the method starts by touching each
 * page of that much stack. That takes tens of nanoseconds, where a recursion takes thousands.
 */
final class Probe {
  /** A native image has initialised its classes beforehand, and can load none. */
  private static final boolean IS_NEEDED =
      System.getProperty("org.graalvm.nativeimage.imagecode") == null;

  /* Neither is final, or the JVM would inline the method, and make each of its callers pay. */
  private static @Nullable MethodHandle method = IS_NEEDED ? define() : null;
  private static int[] operand = {};

  private Probe() {}

  static void run() {
    MethodHandle known = method;
    if (IS_NEEDED && known != null) {
      try {
        int unused = (int) known.invokeExact(operand);
      } catch (Error error) {
        throw error;
      } catch (Throwable impossible) {
        throw new IllegalStateException(impossible);
      }
    }
  }

  private static MethodHandle define() {
    try {
      MethodHandles.Lookup defined = MethodHandles.lookup().defineHiddenClass(classFile(), true);
      return defined.findStatic(
          defined.lookupClass(), "run", MethodType.methodType(int.class, int[].class));
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * {@code static int run(int[] operand) { return operand.length; }}, whose check for null is the
   * place where the JVM might have to interpret it. To load ASM for this would slow every start.
   * https://docs.oracle.com/javase/specs/jvms/se17/html/jvms-4.html
   */
  private static byte[] classFile() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    String name = Probe.class.getName().replace('.', '/').concat("Frame");
    out.writeInt(0xcafebabe);
    // The version, and then the constants: five texts, and the first two as classes.
    writeShorts(out, 0, 61, 8);
    for (String text : new String[] {name, "java/lang/Object", "run", "([I)I", "Code"}) {
      out.writeByte(1);
      out.writeUTF(text);
    }
    out.write(new byte[] {7, 0, 1, 7, 0, 2});
    // A final class, its parent, no interfaces, no fields, and one static method with its code.
    writeShorts(out, 0x30, 6, 7, 0, 0, 1, 0x08, 3, 4, 1, 5);
    byte[] code = {0x2a, (byte) 0xbe, (byte) 0xac};
    out.writeInt(12 + code.length);
    writeShorts(out, 1, (Headroom.RESERVE_BYTES + Headroom.STRIDE_BYTES) / Long.BYTES);
    out.writeInt(code.length);
    out.write(code);
    // No handlers, and no further attributes.
    writeShorts(out, 0, 0, 0);
    return bytes.toByteArray();
  }

  private static void writeShorts(DataOutputStream out, int... values) throws IOException {
    for (int value : values) {
      out.writeShort(value);
    }
  }
}
