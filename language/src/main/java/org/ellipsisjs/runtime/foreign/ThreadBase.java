package org.ellipsisjs.runtime.foreign;

import com.oracle.truffle.api.TruffleOptions;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Set;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * What a script extends in place of a class of threads. Each method of a generated subclass asks
 * the script first. To enter the script takes these methods of the running thread, so here they are
 * final.
 */
public final class ThreadBase {
  public static final Set<String> FIXED =
      Set.of(
          "equals",
          "hashCode",
          "getId",
          "getState",
          "getStackTrace",
          "interrupt",
          "isInterrupted",
          "getContextClassLoader",
          "setContextClassLoader",
          "getUncaughtExceptionHandler");

  private static final String PREFIX = "org.ellipsisjs.adapter.";

  private static final ClassValue<Class<?>> WRITTEN =
      new ClassValue<>() {
        @Override
        protected Class<?> computeValue(Class<?> type) {
          return new Loader(type).define(write(type));
        }
      };

  private static final class Loader extends ClassLoader {
    Loader(Class<?> type) {
      super(type.getClassLoader());
    }

    Class<?> define(byte[] code) {
      return defineClass(null, code, 0, code.length);
    }
  }

  /** Truffle extends only classes that a context's class loader can find by name. */
  public static final class Finder extends ClassLoader {
    public Finder(ClassLoader application) {
      super(application);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      Class<?> base =
          name.startsWith(PREFIX) ? of(loadClass(name.substring(PREFIX.length()))) : null;
      if (base == null || !base.getName().equals(name)) {
        throw new ClassNotFoundException(name);
      }
      return base;
    }
  }

  private ThreadBase() {}

  /** The class itself, unless it needs and can have a base. */
  static Class<?> of(Class<?> type) {
    return !TruffleOptions.AOT
            && Thread.class.isAssignableFrom(type)
            && Overload.isPublic(type)
            && !Modifier.isFinal(type.getModifiers())
        ? WRITTEN.get(type)
        : type;
  }

  private static byte[] write(Class<?> type) {
    ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    String parent = Type.getInternalName(type);
    out.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT | Opcodes.ACC_SUPER,
        PREFIX.replace('.', '/') + parent,
        null,
        parent,
        null);
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if ((constructor.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0) {
        forward(out, 0, parent, "<init>", Type.getConstructorDescriptor(constructor));
      }
    }
    for (Method method : type.getMethods()) {
      if (FIXED.contains(method.getName())
          && (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0) {
        forward(out, Opcodes.ACC_FINAL, parent, method.getName(), Type.getMethodDescriptor(method));
      }
    }
    return out.toByteArray();
  }

  private static void forward(
      ClassWriter out, int flags, String parent, String name, String descriptor) {
    MethodVisitor code = out.visitMethod(Opcodes.ACC_PUBLIC | flags, name, descriptor, null, null);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    int slot = 1;
    for (Type parameter : Type.getArgumentTypes(descriptor)) {
      code.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), slot);
      slot += parameter.getSize();
    }
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, name, descriptor, false);
    code.visitInsn(Type.getReturnType(descriptor).getOpcode(Opcodes.IRETURN));
    code.visitMaxs(0, 0);
  }
}
