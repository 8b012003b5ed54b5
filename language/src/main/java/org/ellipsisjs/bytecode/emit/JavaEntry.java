package org.ellipsisjs.bytecode.emit;

import org.ellipsisjs.runtime.call.Entry;
import org.ellipsisjs.runtime.foreign.ForeignList;
import org.ellipsisjs.runtime.foreign.ForeignMap;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.foreign.ForeignType;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.foreign.HostCalls;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.Undefined;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes {@link Entry#callFromJava}. It is the same for every function, but each copy has its own
 * profile, so HotSpot keeps only the branches that this function's arguments take.
 */
final class JavaEntry {
  /* Its local variables. The three before these are the caller, the callee and the receiver. */
  private static final int AGENT = 4;
  private static final int COUNT = 5;
  private static final int FIRST = 6;
  private static final int ARGUMENTS = 3;
  private static final int TYPE = FIRST + ARGUMENTS;
  private static final int PROTOTYPE = TYPE + 1;

  private static final int MOST_STACK = 5 + Entry.WIDTH;

  private JavaEntry() {}

  static void write(Assembler out) {
    out.beginMethod(Assembler.method(Entry.class, "callFromJava", TYPE));
    Label imported = new Label();
    for (int i = 0; i < ARGUMENTS; i++) {
      out.local(Opcodes.ILOAD, COUNT);
      out.integer(i);
      out.jump(Opcodes.IF_ICMPLE, imported);
      importArgument(out, FIRST + i);
    }
    out.bind(imported);
    for (int local = 0; local < AGENT; local++) {
      out.local(Opcodes.ALOAD, local);
    }
    out.constant(Undefined.INSTANCE, Object.class);
    for (int i = 0; i < Entry.WIDTH; i++) {
      if (i < ARGUMENTS) {
        out.local(Opcodes.ALOAD, FIRST + i);
      } else {
        out.op(Opcodes.ACONST_NULL);
      }
    }
    out.invoke(Entry.class, "call", MOST_STACK);
    out.op(Opcodes.ARETURN);
    out.endMethod(MOST_STACK, PROTOTYPE + 1);
  }

  private static void importArgument(Assembler out, int local) {
    Label general = new Label();
    Label done = new Label();
    out.local(Opcodes.ALOAD, local);
    out.local(Opcodes.ALOAD, AGENT);
    out.invoke(HostCalls.class, "simpleTypeOf", 2);
    out.op(Opcodes.DUP);
    out.local(Opcodes.ASTORE, TYPE);
    out.jump(Opcodes.IFNULL, general);
    out.local(Opcodes.ALOAD, TYPE);
    out.local(Opcodes.ALOAD, AGENT);
    out.invoke(ForeignType.class, "prototypeIn", 2);
    out.local(Opcodes.ASTORE, PROTOTYPE);
    wrapIf(out, "isList", ForeignList.class, local, done);
    wrapIf(out, "isMap", ForeignMap.class, local, done);
    wrap(out, ForeignObject.class, local, done);
    out.bind(general);
    out.local(Opcodes.ALOAD, local);
    out.local(Opcodes.ALOAD, AGENT);
    out.invoke(ForeignValues.class, "importJava", 2);
    out.bind(done);
    out.local(Opcodes.ASTORE, local);
  }

  private static void wrapIf(Assembler out, String test, Class<?> wrapper, int local, Label done) {
    Label other = new Label();
    out.local(Opcodes.ALOAD, TYPE);
    out.invoke(ForeignType.class, test, 1);
    out.jump(Opcodes.IFEQ, other);
    wrap(out, wrapper, local, done);
    out.bind(other);
  }

  private static void wrap(Assembler out, Class<?> wrapper, int local, Label done) {
    out.allocate(wrapper);
    out.local(Opcodes.ALOAD, AGENT);
    out.local(Opcodes.ALOAD, PROTOTYPE);
    out.op(Opcodes.ACONST_NULL);
    out.local(Opcodes.ALOAD, local);
    out.local(Opcodes.ALOAD, TYPE);
    out.construct(
        wrapper, Agent.class, JsObject.class, Object.class, Object.class, ForeignType.class);
    out.jump(Opcodes.GOTO, done);
  }
}
