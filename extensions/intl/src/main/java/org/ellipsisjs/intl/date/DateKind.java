package org.ellipsisjs.intl.date;

import org.jspecify.annotations.Nullable;

/**
 * What is formatted, which decides the components that may be shown. Each string has the first
 * letters of some {@link DateComponent}s.
 */
enum DateKind {
  /** A date's time value, with the defaults of the constructor. */
  TIME_VALUE("EyMdBjmsS", "yMd", DateKind.EVERYTHING),
  DATE_OF_TIME_VALUE("EyMd", "yMd", DateKind.EVERYTHING),
  TIME_OF_TIME_VALUE("BjmsS", "jms", DateKind.EVERYTHING),
  INSTANT("EyMdBjmsS", "yMdjms", DateKind.EVERYTHING),
  ZONED_DATE_TIME("EyMdBjmsS", "yMdjms", DateKind.EVERYTHING),
  PLAIN_DATE_TIME("EyMdBjmsS", "yMdjms", "EGyMdBjmsS"),
  PLAIN_DATE("EyMd", "yMd", "EGyMd"),
  PLAIN_YEAR_MONTH("yM", "yM", "GyM"),
  PLAIN_MONTH_DAY("Md", "Md", "Md"),
  PLAIN_TIME("BjmsS", "jms", "BjmsS");

  private static final String EVERYTHING = "EGyMdBjmsSz";

  /** Unless one of these is asked for, the defaults are added. */
  private final String required;

  private final String defaults;
  private final String allowed;

  DateKind(String required, String defaults, String allowed) {
    this.required = required;
    this.defaults = defaults;
    this.allowed = allowed;
  }

  /** Whether it is a reading of clocks and calendars, in no zone. */
  boolean isPlain() {
    return !allowed.equals(EVERYTHING);
  }

  boolean takesDateStyle() {
    return required.contains("M");
  }

  boolean takesTimeStyle() {
    return required.contains("j");
  }

  /** The skeleton without what this kind of value lacks. */
  String restrict(String skeleton) {
    return DateComponent.keep(skeleton, allowed);
  }

  /** https://tc39.es/proposal-temporal/#sec-getdatetimeformat. Null if it has nothing to show. */
  @Nullable String complete(String asked) {
    String skeleton = restrict(asked);
    if (!DateComponent.keep(asked, required).isEmpty()) {
      return skeleton;
    }
    if (isPlain() && !DateComponent.keep(asked, INSTANT.required).isEmpty()) {
      return null;
    }
    boolean addsZone = this == ZONED_DATE_TIME && DateComponent.ZONE.within(asked).isEmpty();
    return skeleton + defaults + (addsZone ? "z" : "");
  }
}
