package org.ellipsisjs.bytecode.emit;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ellipsisjs.runtime.object.JsObject;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * One class, its methods one after the other, and the constants that it has as static final fields.
 */
final class Assembler {
  /** Its fields are those that compiled code uses most, and they are not public. */
  private static final Class<?> NEIGHBOUR = JsObject.class;

  private static final String NAME =
      Type.getInternalName(NEIGHBOUR).replace("JsObject", "Compiled");

  /** A member with its names worked out. */
  record Member(
      String owner,
      String name,
      String descriptor,
      int opcode,
      List<Class<?>> parameters,
      Class<?> result) {}

  private record Key(Class<?> owner, String name, int arity) {}

  private static final Map<Key, Member> MEMBERS = new ConcurrentHashMap<>();

  /** Of the method that is being written. */
  MethodVisitor code;

  private final ClassWriter writer = new ClassWriter(0);
  private final Class<?> parent;
  private final List<Object> constants = new ArrayList<>();
  private final List<Class<?>> constantTypes = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> constantNumbers = new IdentityHashMap<>();

  Assembler(Class<?> parent, Member method) {
    this.parent = parent;
    // This version needs no stack maps, which would take longer to compute than all the rest.
    writer.visit(
        Opcodes.V1_5,
        Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_PUBLIC,
        NAME,
        null,
        Type.getInternalName(parent),
        null);
    beginMethod(method);
  }

  void beginMethod(Member method) {
    code = writer.visitMethod(Opcodes.ACC_PUBLIC, method.name, method.descriptor, null, null);
    code.visitCode();
  }

  void endMethod(int maxStack, int maxLocals) {
    code.visitMaxs(maxStack, maxLocals);
    code.visitEnd();
  }

  /** The one method with this name that takes so many values, counting its receiver. */
  static Member method(Class<?> owner, String name, int arity) {
    return MEMBERS.computeIfAbsent(new Key(owner, name, arity), Assembler::findMethod);
  }

  private static Member findMethod(Key key) {
    for (Method method : key.owner.getMethods()) {
      boolean isStatic = Modifier.isStatic(method.getModifiers());
      if (method.getName().equals(key.name)
          && method.getParameterCount() + (isStatic ? 0 : 1) == key.arity) {
        List<Class<?>> parameters = new ArrayList<>(List.of(method.getParameterTypes()));
        if (!isStatic) {
          parameters.add(0, key.owner);
        }
        int opcode =
            isStatic
                ? Opcodes.INVOKESTATIC
                : key.owner.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        return new Member(
            Type.getInternalName(key.owner),
            key.name,
            Type.getMethodDescriptor(method),
            opcode,
            parameters,
            method.getReturnType());
      }
    }
    throw new IllegalArgumentException(key.toString());
  }

  void invoke(Member method) {
    code.visitMethodInsn(
        method.opcode,
        method.owner,
        method.name,
        method.descriptor,
        method.opcode == Opcodes.INVOKEINTERFACE);
  }

  void invoke(Class<?> owner, String name, int arity) {
    invoke(method(owner, name, arity));
  }

  /** For a name that is overloaded. */
  void invokeStatic(Class<?> owner, String name, String descriptor) {
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
  }

  /** Pushes the new object twice, for {@link #construct} to take one. */
  void allocate(Class<?> type) {
    type(Opcodes.NEW, type);
    op(Opcodes.DUP);
  }

  void construct(Class<?> type, Class<?>... parameters) {
    Type[] types = new Type[parameters.length];
    for (int i = 0; i < types.length; i++) {
      types[i] = Type.getType(parameters[i]);
    }
    code.visitMethodInsn(
        Opcodes.INVOKESPECIAL,
        Type.getInternalName(type),
        "<init>",
        Type.getMethodDescriptor(Type.VOID_TYPE, types),
        false);
  }

  void get(Class<?> owner, String name, Class<?> type) {
    code.visitFieldInsn(
        Opcodes.GETFIELD, Type.getInternalName(owner), name, Type.getDescriptor(type));
  }

  void put(Class<?> owner, String name, Class<?> type) {
    code.visitFieldInsn(
        Opcodes.PUTFIELD, Type.getInternalName(owner), name, Type.getDescriptor(type));
  }

  void op(int opcode) {
    code.visitInsn(opcode);
  }

  void type(int opcode, Class<?> type) {
    code.visitTypeInsn(opcode, Type.getInternalName(type));
  }

  void local(int opcode, int local) {
    code.visitVarInsn(opcode, local);
  }

  void jump(int opcode, Label target) {
    code.visitJumpInsn(opcode, target);
  }

  void bind(Label label) {
    code.visitLabel(label);
  }

  Label here() {
    Label label = new Label();
    bind(label);
    return label;
  }

  int size() {
    return here().getOffset();
  }

  void catches(Label from, Label to, Label handler, Class<?> type) {
    code.visitTryCatchBlock(from, to, handler, Type.getInternalName(type));
  }

  void integer(int value) {
    integer(code, value);
  }

  private static void integer(MethodVisitor method, int value) {
    if (value >= -1 && value <= 5) {
      method.visitInsn(Opcodes.ICONST_0 + value);
    } else if (value == (short) value) {
      method.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
    } else {
      method.visitLdcInsn(value);
    }
  }

  /** Pushes a new array of this element type. */
  void newArray(Class<?> element, int length) {
    integer(length);
    if (element == Object.class) {
      type(Opcodes.ANEWARRAY, element);
    } else {
      code.visitIntInsn(
          Opcodes.NEWARRAY,
          element == int.class
              ? Opcodes.T_INT
              : element == long.class ? Opcodes.T_LONG : Opcodes.T_DOUBLE);
    }
  }

  void constant(@Nullable Object value, Class<?> type) {
    if (value == null) {
      op(Opcodes.ACONST_NULL);
      return;
    }
    Integer number = constantNumbers.get(value);
    if (number == null || !type.isAssignableFrom(constantTypes.get(number))) {
      number = constants.size();
      constants.add(value);
      constantTypes.add(type);
      constantNumbers.put(value, number);
    }
    code.visitFieldInsn(
        Opcodes.GETSTATIC, NAME, fieldName(number), Type.getDescriptor(constantTypes.get(number)));
  }

  private static String fieldName(int number) {
    return "c".concat(Integer.toString(number));
  }

  /** Loads the class, so that it can be unloaded with its instance, and gives that. */
  Object finish() {
    writeInitializers();
    try {
      return MethodHandles.privateLookupIn(NEIGHBOUR, MethodHandles.lookup())
          .defineHiddenClassWithClassData(writer.toByteArray(), constants.toArray(), true)
          .lookupClass()
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private void writeInitializers() {
    MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(
        Opcodes.INVOKESPECIAL, Type.getInternalName(parent), "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(1, 1);

    MethodVisitor fill = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    for (Member step :
        List.of(
            method(MethodHandles.class, "lookup", 0), method(Support.class, "constantsOf", 1))) {
      fill.visitMethodInsn(step.opcode, step.owner, step.name, step.descriptor, false);
    }
    for (int i = 0; i < constants.size(); i++) {
      Class<?> type = constantTypes.get(i);
      writer.visitField(
          Opcodes.ACC_STATIC | Opcodes.ACC_FINAL,
          fieldName(i),
          Type.getDescriptor(type),
          null,
          null);
      fill.visitInsn(Opcodes.DUP);
      integer(fill, i);
      fill.visitInsn(Opcodes.AALOAD);
      fill.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(type));
      fill.visitFieldInsn(Opcodes.PUTSTATIC, NAME, fieldName(i), Type.getDescriptor(type));
    }
    fill.visitInsn(Opcodes.RETURN);
    fill.visitMaxs(3, 0);
  }
}
