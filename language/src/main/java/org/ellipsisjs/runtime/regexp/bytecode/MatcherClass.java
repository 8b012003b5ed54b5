package org.ellipsisjs.runtime.regexp.bytecode;

import static org.objectweb.asm.Opcodes.*;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.regexp.backtrack.PatternProgram;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes and loads the class of one program. The class is hidden, and goes with its matcher. */
public final class MatcherClass {
  /** HotSpot never compiles a longer method, and the program's interpreter beats its own. */
  private static final int MOST_BYTES = 8000;

  /** Next to no instruction takes fewer bytes. */
  private static final int LEAST_BYTES_EACH = 8;

  private static final String SUPERCLASS = Type.getInternalName(Matcher.class);
  private static final String NAME = SUPERCLASS + "Code";

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);

  /** Each is a static final field, which HotSpot takes for a constant. */
  private final List<Object> constants = new ArrayList<>();

  private MatcherClass() {}

  /** Null if the program is too long. */
  public static @Nullable Matcher compile(PatternProgram program) {
    boolean mayFit = program.length() + program.registerCount() <= MOST_BYTES / LEAST_BYTES_EACH;
    return mayFit ? new MatcherClass().build(program) : null;
  }

  private @Nullable Matcher build(PatternProgram program) {
    writer.visit(V17, ACC_FINAL | ACC_SUPER, NAME, null, SUPERCLASS, null);
    MethodVisitor search =
        writer.visitMethod(ACC_PUBLIC, "search", "(Ljava/lang/String;I)[I", null, null);
    search.visitCode();
    new SearchWriter(new Code(search, this), program).write();
    Label end = new Label();
    search.visitLabel(end);
    if (end.getOffset() > MOST_BYTES) {
      return null;
    }
    finish(search);
    writeConstructor();
    writeConstants();
    writer.visitEnd();
    try {
      return (Matcher)
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(writer.toByteArray(), constants.toArray(), true)
              .lookupClass()
              .getDeclaredConstructor()
              .newInstance();
    } catch (ReflectiveOperationException unexpected) {
      throw new LinkageError("A matcher could not be loaded", unexpected);
    }
  }

  /** Writes code that pushes the object. */
  void load(MethodVisitor method, Object constant) {
    if (!constants.contains(constant)) {
      constants.add(constant);
    }
    access(method, GETSTATIC, constants.indexOf(constant));
  }

  private void access(MethodVisitor method, int opcode, int index) {
    method.visitFieldInsn(opcode, NAME, fieldName(index), descriptor(index));
  }

  private static String fieldName(int index) {
    return "constant" + index;
  }

  private String descriptor(int index) {
    return Type.getDescriptor(constants.get(index).getClass());
  }

  private void writeConstructor() {
    MethodVisitor method = writer.visitMethod(0, "<init>", "()V", null, null);
    method.visitCode();
    method.visitVarInsn(ALOAD, 0);
    method.visitMethodInsn(INVOKESPECIAL, SUPERCLASS, "<init>", "()V", false);
    method.visitInsn(RETURN);
    finish(method);
  }

  private void writeConstants() {
    String handles = "java/lang/invoke/MethodHandles";
    String lookup = "Ljava/lang/invoke/MethodHandles$Lookup;";
    MethodVisitor method = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
    method.visitCode();
    method.visitMethodInsn(INVOKESTATIC, handles, "lookup", "()" + lookup, false);
    method.visitLdcInsn("_");
    method.visitLdcInsn(Type.getType(Object[].class));
    method.visitMethodInsn(
        INVOKESTATIC,
        handles,
        "classData",
        "(" + lookup + "Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/Object;",
        false);
    method.visitTypeInsn(CHECKCAST, Type.getInternalName(Object[].class));
    for (int i = 0; i < constants.size(); i++) {
      writer.visitField(ACC_STATIC | ACC_FINAL, fieldName(i), descriptor(i), null, null);
      method.visitInsn(DUP);
      method.visitLdcInsn(i);
      method.visitInsn(AALOAD);
      method.visitTypeInsn(CHECKCAST, Type.getInternalName(constants.get(i).getClass()));
      access(method, PUTSTATIC, i);
    }
    method.visitInsn(RETURN);
    finish(method);
  }

  private static void finish(MethodVisitor method) {
    method.visitMaxs(0, 0);
    method.visitEnd();
  }
}
