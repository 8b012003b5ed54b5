package org.ellipsisjs.temporal.calendar;

import org.ellipsisjs.runtime.error.Errors;

/** https://tc39.es/proposal-temporal/#sec-temporal-month-codes. A leap month follows its number. */
public record MonthCode(int number, boolean leap) implements Comparable<MonthCode> {
  /** https://tc39.es/proposal-temporal/#sec-temporal-parsemonthcode */
  public static MonthCode parse(String text) {
    boolean leap = text.length() == 4 && text.charAt(3) == 'L';
    if ((leap || text.length() == 3)
        && text.charAt(0) == 'M'
        && isDigit(text.charAt(1))
        && isDigit(text.charAt(2))
        && !text.equals("M00")) {
      return new MonthCode(Integer.parseInt(text, 1, 3, 10), leap);
    }
    throw Errors.rangeError("Invalid month code: %s", text);
  }

  private static boolean isDigit(char unit) {
    return unit >= '0' && unit <= '9';
  }

  @Override
  public int compareTo(MonthCode other) {
    return number != other.number ? number - other.number : Boolean.compare(leap, other.leap);
  }

  @Override
  public String toString() {
    return (number < 10 ? "M0" : "M") + number + (leap ? "L" : "");
  }
}
