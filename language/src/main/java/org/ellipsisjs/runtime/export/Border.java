package org.ellipsisjs.runtime.export;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.date.JavaTimeValue;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.EntryLock;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.graalvm.polyglot.Value;

/** Converts the values that cross between JavaScript and the rest of the polyglot world. */
public final class Border {
  private Border() {}

  public static Object outward(Object value) {
    if (value instanceof Double && Agent.current().shared().isExact()) {
      return value;
    }
    // A BigInt of the script's own is a number of whichever type holds it.
    boolean stays =
        value instanceof JsBigInt big
            ? !ForeignValues.isFromJava(big)
            : value instanceof JavaTimeValue;
    return stays ? value : ForeignValues.export(value);
  }

  /** As the polyglot API shows it. */
  @TruffleBoundary
  public static Value toValue(Object value) {
    Agent.current().ensureEntered();
    return Value.asValue(outward(value));
  }

  static Object inward(Object value) {
    return ForeignValues.importValue(value);
  }

  static Object[] inward(Object[] values) {
    Object[] imported = new Object[values.length];
    Arrays.setAll(imported, index -> inward(values[index]));
    return imported;
  }

  /** Runs what may call into the program, and gives its result as the outside sees it. */
  static Object run(Supplier<Object> code) {
    return Agent.current().runFromHost(code);
  }

  /** Runs what only looks at the program's objects, or changes them without running it. */
  @TruffleBoundary
  static <T> T look(Supplier<T> code) {
    EntryLock lock = Agent.current().lock();
    lock.enter();
    try {
      return code.get();
    } finally {
      lock.leave();
    }
  }

  static boolean test(BooleanSupplier code) {
    return (Boolean) run(code::getAsBoolean);
  }
}
