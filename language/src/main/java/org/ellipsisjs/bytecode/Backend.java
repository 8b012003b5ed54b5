package org.ellipsisjs.bytecode;

import org.ellipsisjs.runtime.call.Entry;

/** Makes JVM classes of programs. */
public interface Backend {
  Entry compileEntry(Unit unit);

  Region compileRegion(Unit unit);
}
