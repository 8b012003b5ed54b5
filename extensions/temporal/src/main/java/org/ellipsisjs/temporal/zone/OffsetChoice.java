package org.ellipsisjs.temporal.zone;

/** What an offset counts for when it comes with a zone. */
public enum OffsetChoice {
  PREFER,
  USE,
  IGNORE,
  REJECT
}
