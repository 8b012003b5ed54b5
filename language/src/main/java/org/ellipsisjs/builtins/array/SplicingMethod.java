package org.ellipsisjs.builtins.array;

import org.ellipsisjs.runtime.call.Arguments;

/** What {@code splice} and {@code toSpliced} share: how their first two arguments give a range. */
abstract class SplicingMethod extends ArrayMethod {
  SplicingMethod(String name) {
    super(name);
  }

  /** How many of the {@code available} elements from the start on are left out. */
  final long removedCount(Arguments arguments, long available) {
    if (arguments.count() < 2) {
      return arguments.count() == 0 ? 0 : available;
    }
    return Math.max(0, Math.min(toInteger(arguments.get(1)), available));
  }
}
