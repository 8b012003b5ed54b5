package org.ellipsisjs.temporal.iso;

import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.Numbers;

/** What becomes of a field that is out of its range. */
public enum Overflow {
  CONSTRAIN,
  REJECT;

  public int regulate(String field, double value, int min, int max) {
    if (this == REJECT && (value < min || value > max)) {
      throw Errors.rangeError(
          "%s must be from %s to %s, not %s", field, min, max, Numbers.of(value));
    }
    return (int) Math.max(min, Math.min(max, value));
  }
}
