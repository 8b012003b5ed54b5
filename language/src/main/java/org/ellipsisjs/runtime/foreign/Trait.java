package org.ellipsisjs.runtime.foreign;

/** What a foreign object can do, apart from having members. */
enum Trait {
  LIST,
  MAP,
  FUNCTION,
  CONSTRUCTOR,
  /** A class or an interface, as {@code Java.type} gives it. */
  TYPE,
  /** Iterates with its own iterator. A list that is quick to index does not. */
  ITERABLE,
  /** An iterable that JSON shows as an array. */
  COLLECTION,
  /** A value that JSON shows as its text, such as an enum constant or a date. */
  TEXTUAL,
  /** A Number or a Date, which arithmetic takes. */
  QUANTITY,
  /** The same, where the script may not see its value. */
  REFUSED_QUANTITY,
  CLOSEABLE,
  FUTURE
}
