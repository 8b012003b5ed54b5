package org.ellipsisjs.intl.number;

import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.value.Undefined;

/** The two ends of a range, as {@link MathematicalValues} that are not NaN. */
record NumberRange(Number start, Number end) {
  /** An error calls the ends "start" and "end", with the suffix. */
  static NumberRange of(Object start, Object end, String suffix) {
    if (start == Undefined.INSTANCE || end == Undefined.INSTANCE) {
      throw Errors.typeError(
          "Invalid %s%s : undefined", start == Undefined.INSTANCE ? "start" : "end", suffix);
    }
    Number first = MathematicalValues.of(start);
    Number last = MathematicalValues.of(end);
    if (isNaN(first) || isNaN(last)) {
      throw Errors.rangeError("Invalid %s%s : NaN", isNaN(first) ? "start" : "end", suffix);
    }
    return new NumberRange(first, last);
  }

  private static boolean isNaN(Number value) {
    return value instanceof Double number && number.isNaN();
  }
}
