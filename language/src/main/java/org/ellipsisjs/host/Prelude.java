package org.ellipsisjs.host;

import java.util.function.Supplier;
import org.ellipsisjs.host.library.Library;
import org.ellipsisjs.host.module.EntryPoint;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.spi.HostValues;

/** Options such as {@code --require}, which act before the program and in the same call. */
final class Prelude {
  private String steps = "";

  /** A zero character parts the steps. */
  void set(String newSteps) {
    steps = newSteps;
  }

  void runFile(String path) {
    before(
        () -> {
          EntryPoint.runFile(path);
          return Undefined.INSTANCE;
        });
  }

  Object before(Supplier<Object> program) {
    if (steps.isEmpty()) {
      return program.get();
    }
    String taken = steps;
    steps = "";
    Object main = NativeClosure.create("main", 0, call -> program.get());
    return HostValues.call(Library.load("tools/prelude", "run"), taken, main);
  }
}
