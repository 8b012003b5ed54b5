package org.ellipsisjs.runtime.foreign;

import com.oracle.truffle.api.TruffleOptions;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The {@link Adapter} that implements one interface.
 *
 * @param methods the abstract ones, in the order of their slots
 */
record AdapterClass(Adapter model, List<Method> methods) {
  private static final String NAME = "org/ellipsisjs/adapter/ScriptAdapter";
  private static final String BASE = Type.getInternalName(Adapter.class);
  private static final String OBJECT = Type.getDescriptor(Object.class);
  private static final String CALL = "(I" + OBJECT.repeat(Adapter.WIDTH) + ")" + OBJECT;

  private static final ClassValue<Optional<AdapterClass>> WRITTEN =
      new ClassValue<>() {
        @Override
        protected Optional<AdapterClass> computeValue(Class<?> type) {
          return Optional.ofNullable(create(type));
        }
      };

  /** Sees what the interface sees, and the base class, which may lie in another loader. */
  private static final class Loader extends ClassLoader {
    Loader(Class<?> type) {
      super(type.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      return name.equals(Adapter.class.getName()) ? Adapter.class : super.loadClass(name, resolve);
    }

    Class<?> define(byte[] code) {
      return defineClass(null, code, 0, code.length);
    }
  }

  /** Null if the interface cannot have one. */
  static @Nullable AdapterClass of(Class<?> type) {
    return TruffleOptions.AOT ? null : WRITTEN.get(type).orElse(null);
  }

  private static @Nullable AdapterClass create(Class<?> type) {
    List<Method> methods =
        Arrays.stream(type.getMethods()).filter(JavaMembers::needsImplementing).toList();
    long signatures =
        methods.stream()
            .map(each -> each.getName() + Arrays.toString(each.getParameterTypes()))
            .distinct()
            .count();
    if (!Overload.isPublic(type)
        || type.isSealed()
        || signatures < methods.size()
        || !Arrays.stream(type.getMethods()).allMatch(AdapterClass::leavesBaseAlone)
        || !methods.stream().allMatch(AdapterClass::fits)) {
      return null;
    }
    try {
      Object model = new Loader(type).define(write(type, methods)).getConstructor().newInstance();
      return new AdapterClass((Adapter) model, methods);
    } catch (ReflectiveOperationException | LinkageError unreachable) {
      // A loader may refuse to give its own classes by name. A proxy then says so, or manages.
      return null;
    }
  }

  private static boolean fits(Method method) {
    return method.getParameterCount() <= Adapter.WIDTH && Overload.isPublic(method.getReturnType());
  }

  /** An inherited method of a class would take the place of the interface's own. */
  private static boolean leavesBaseAlone(Method method) {
    return JavaMembers.isOfObject(method)
        || !(declares(Adapter.class, method) || declares(Object.class, method));
  }

  private static boolean declares(Class<?> base, Method method) {
    return Arrays.stream(base.getDeclaredMethods())
        .anyMatch(
            own ->
                own.getName().equals(method.getName())
                    && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
  }

  private static byte[] write(Class<?> type, List<Method> methods) {
    ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    String[] interfaces = {Type.getInternalName(type)};
    out.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, NAME, null, BASE, interfaces);

    MethodVisitor code = out.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, BASE, "<init>", "()V", false);
    end(code, Opcodes.RETURN);

    code = out.visitMethod(Opcodes.ACC_PROTECTED, "another", "()L" + BASE + ";", null, null);
    code.visitTypeInsn(Opcodes.NEW, NAME);
    code.visitInsn(Opcodes.DUP);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, NAME, "<init>", "()V", false);
    end(code, Opcodes.ARETURN);

    for (int i = 0; i < methods.size(); i++) {
      writeMethod(out, methods.get(i), i);
    }
    return out.toByteArray();
  }

  private static void writeMethod(ClassWriter out, Method method, int index) {
    MethodVisitor code =
        out.visitMethod(
            Opcodes.ACC_PUBLIC, method.getName(), Type.getMethodDescriptor(method), null, null);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitLdcInsn(index);
    int slot = 1;
    for (Class<?> parameter : method.getParameterTypes()) {
      Type given = Type.getType(parameter);
      code.visitVarInsn(given.getOpcode(Opcodes.ILOAD), slot);
      slot += given.getSize();
      if (parameter.isPrimitive()) {
        Type box = Type.getType(JavaType.boxed(parameter));
        String descriptor = Type.getMethodDescriptor(box, given);
        code.visitMethodInsn(
            Opcodes.INVOKESTATIC, box.getInternalName(), "valueOf", descriptor, false);
      }
    }
    for (int i = method.getParameterCount(); i < Adapter.WIDTH; i++) {
      code.visitInsn(Opcodes.ACONST_NULL);
    }
    code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, NAME, "call", CALL, false);
    Class<?> result = method.getReturnType();
    if (result != void.class) {
      String box = Type.getInternalName(JavaType.boxed(result));
      code.visitTypeInsn(Opcodes.CHECKCAST, box);
      if (result.isPrimitive()) {
        String descriptor = "()" + Type.getDescriptor(result);
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, box, result + "Value", descriptor, false);
      }
    }
    end(code, Type.getType(result).getOpcode(Opcodes.IRETURN));
  }

  private static void end(MethodVisitor code, int opcode) {
    code.visitInsn(opcode);
    code.visitMaxs(0, 0);
    code.visitEnd();
  }
}
