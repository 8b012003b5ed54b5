package org.ellipsisjs.wasm;

import com.dylibso.chicory.compiler.InterpreterFallback;
import com.dylibso.chicory.compiler.internal.Compiler;
import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.runtime.Machine;
import com.dylibso.chicory.wasm.WasmModule;
import com.oracle.truffle.api.nodes.Node;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Loads the classes that Chicory compiles a module to. Its check for an interrupt, at each loop and
 * call, becomes a safepoint, so that limits hold there as they do in JavaScript. Its calls into
 * other instances go to {@link IndirectCalls}.
 */
final class MachineLoader extends ClassLoader {
  final WasmModule module;

  private final Map<String, byte[]> classes;

  private MachineLoader(WasmModule module, Map<String, byte[]> classes) {
    super(MachineLoader.class.getClassLoader());
    this.module = module;
    this.classes = classes;
  }

  /** A function that is too long for a JVM's method is interpreted. */
  static Function<Instance, Machine> compile(WasmModule module) {
    Map<String, byte[]> classes = new HashMap<>();
    Compiler.builder(module)
        .withInterpreterFallback(InterpreterFallback.SILENT)
        .build()
        .compile()
        .classBytes()
        .forEach(
            (name, bytes) ->
                classes.put(new ClassReader(bytes).getClassName().replace('/', '.'), bytes));
    MachineLoader loader = new MachineLoader(module, classes);
    return instance -> {
      try {
        return loader
            .loadClass(Compiler.DEFAULT_CLASS_NAME)
            .asSubclass(Machine.class)
            .getConstructor(Instance.class)
            .newInstance(instance);
      } catch (ReflectiveOperationException unexpected) {
        throw new LinkageError("Chicory's class cannot be loaded", unexpected);
      }
    };
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] original = classes.get(name);
    if (original == null) {
      throw new ClassNotFoundException(name);
    }
    ClassReader reader = new ClassReader(original);
    ClassWriter writer = new ClassWriter(reader, 0);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access, String method, String type, String signature, String[] thrown) {
            MethodVisitor code = super.visitMethod(access, method, type, signature, thrown);
            if (method.equals("checkInterruption")) {
              writePoll(code);
            } else if (method.equals("callIndirect") && type.startsWith("([JII")) {
              writeIndirectCall(code, type, reader.getClassName());
            } else {
              return code;
            }
            return null;
          }
        },
        0);
    byte[] changed = writer.toByteArray();
    return defineClass(name, changed, 0, changed.length);
  }

  private static void writePoll(MethodVisitor code) {
    code.visitInsn(Opcodes.ACONST_NULL);
    String type = Type.getMethodDescriptor(Type.VOID_TYPE, Type.getType(Node.class));
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC, Type.getInternalName(Safepoint.class), "poll", type, false);
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(1, 0);
  }

  private static void writeIndirectCall(MethodVisitor code, String type, String owner) {
    int slot = 0;
    for (Type parameter : Type.getArgumentTypes(type)) {
      code.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), slot++);
    }
    code.visitLdcInsn(Type.getObjectType(owner));
    String withCaller = type.replace(")", "Ljava/lang/Class;)");
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC, Type.getInternalName(IndirectCalls.class), "call", withCaller, false);
    code.visitInsn(Opcodes.ARETURN);
    code.visitMaxs(slot + 1, slot);
  }
}
