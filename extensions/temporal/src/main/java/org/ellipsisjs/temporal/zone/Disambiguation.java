package org.ellipsisjs.temporal.zone;

/** Which exact time a wall-clock time means if the clocks skip it or repeat it. */
public enum Disambiguation {
  COMPATIBLE,
  EARLIER,
  LATER,
  REJECT
}
