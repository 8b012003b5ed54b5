package org.ellipsisjs.runtime.regexp.bytecode;

import static org.objectweb.asm.Opcodes.*;

import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** The body of {@link Matcher#search}: its local variables, and short ways to write to it. */
final class Code {
  static final int TEXT = 1;
  static final int FROM = 2;
  static final int POSITION = 3;
  static final int END = 4;
  static final int START = 5;
  static final int STACK = 6;
  static final int HEIGHT = 7;
  static final int FUEL = 8;
  static final int BUDGET = 9;

  /** These three live within one instruction. */
  static final int UNIT = 10;

  static final int FLOOR = 11;
  static final int LIMIT = 12;

  private static final int FIRST_REGISTER = 13;

  private final MethodVisitor method;
  private final MatcherClass owner;

  Code(MethodVisitor method, MatcherClass owner) {
    this.method = method;
    this.owner = owner;
  }

  /** The local variable of a register of the program. */
  static int register(int number) {
    return FIRST_REGISTER + number;
  }

  Code op(int opcode) {
    method.visitInsn(opcode);
    return this;
  }

  Code load(int local) {
    method.visitVarInsn(isReference(local) ? ALOAD : ILOAD, local);
    return this;
  }

  Code store(int local) {
    method.visitVarInsn(isReference(local) ? ASTORE : ISTORE, local);
    return this;
  }

  private static boolean isReference(int local) {
    return local == TEXT || local == STACK || local == BUDGET;
  }

  Code increment(int local, int amount) {
    if (amount != (short) amount) {
      return load(local).push(amount).op(IADD).store(local);
    }
    method.visitIincInsn(local, amount);
    return this;
  }

  Code push(int value) {
    if (value >= -1 && value <= 5) {
      method.visitInsn(ICONST_0 + value);
    } else if (value == (short) value) {
      method.visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
    } else {
      method.visitLdcInsn(value);
    }
    return this;
  }

  Code constant(Object value) {
    owner.load(method, value);
    return this;
  }

  Code newInts(int length) {
    push(length);
    method.visitIntInsn(NEWARRAY, T_INT);
    return this;
  }

  Code jump(int opcode, Label target) {
    method.visitJumpInsn(opcode, target);
    return this;
  }

  /** Jumps to the target whose index is on the operand stack. */
  void select(Label... targets) {
    method.visitTableSwitchInsn(0, targets.length - 1, targets[0], targets);
  }

  Code place(Label label) {
    method.visitLabel(label);
    return this;
  }

  Code callStatic(Class<?> type, String name, String descriptor) {
    method.visitMethodInsn(INVOKESTATIC, Type.getInternalName(type), name, descriptor, false);
    return this;
  }

  Code call(Class<?> type, String name, String descriptor) {
    method.visitMethodInsn(INVOKEVIRTUAL, Type.getInternalName(type), name, descriptor, false);
    return this;
  }

  /** Pushes the code unit at this distance from the index in a local variable. */
  Code unitAt(int local, int offset) {
    load(TEXT).load(local);
    if (offset != 0) {
      push(offset).op(IADD);
    }
    return call(String.class, "charAt", "(I)C");
  }
}
