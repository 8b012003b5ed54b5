package org.ellipsisjs.builtins.json;

import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyWriter;
import org.ellipsisjs.runtime.value.Keys;
import org.jspecify.annotations.Nullable;

/** A name in a JSON text. Records repeat their names, so it remembers how it was last stored. */
final class MemberName {
  /** An object with more is probably a table, which the general path makes a dictionary. */
  private static final int MOST_IN_A_RECORD = 40;

  /** The names that an agent has lately read, by their text and the names before them. */
  static final class Table {
    private static final int SIZE = 512;
    private static final int LONGEST_KEPT = 64;

    private final @Nullable MemberName[] names = new MemberName[SIZE];

    /** For a name with no escape, and the one before it in its object. */
    MemberName find(String text, int from, int to, @Nullable MemberName previous) {
      if (to - from > LONGEST_KEPT) {
        return new MemberName(text.substring(from, to));
      }
      MemberName name = lookUp(text, from, to, previous == null ? 0 : previous.context);
      if (previous != null && previous.inTable) {
        previous.successor = name;
      }
      return name;
    }

    private MemberName lookUp(String text, int from, int to, int context) {
      int hash = context;
      for (int at = from; at < to; at++) {
        hash = hash * 31 + text.charAt(at);
      }
      hash = hash * 0x9e3779b9 + 1;
      int index = (hash >>> 16) % SIZE;
      MemberName name = names[index];
      if (name != null && name.is(text, from, to, hash)) {
        return name;
      }
      // Two names that collide each keep a place.
      MemberName other = names[index ^ 1];
      if (other != null && other.is(text, from, to, hash)) {
        return other;
      }
      if (name != null) {
        names[index ^ 1] = name;
        if (other != null) {
          // Else a chain of successors could keep any number of names alive.
          other.inTable = false;
          other.successor = null;
        }
      }
      name = new MemberName(text.substring(from, to));
      name.context = hash;
      name.inTable = true;
      names[index] = name;
      return name;
    }
  }

  private final String text;
  private final Object key;

  /** A hash of this name and of those before it in its object. */
  private int context;

  private boolean inTable;
  private @Nullable MemberName successor;
  private boolean repeats;
  private @Nullable PropertyWriter writer;

  MemberName(String text) {
    this.text = text;
    key = Keys.of(text);
  }

  Object key() {
    return key;
  }

  int length() {
    return text.length();
  }

  /** The name that last came after this one, if it stands at the index, up to a closing quote. */
  @Nullable MemberName successorAt(String source, int at) {
    MemberName next = successor;
    if (next == null || !source.startsWith(next.text, at)) {
      return null;
    }
    int end = at + next.length();
    return end < source.length() && source.charAt(end) == '"' ? next : null;
  }

  private boolean is(String source, int from, int to, int hash) {
    return context == hash && text.length() == to - from && source.startsWith(text, from);
  }

  /** CreateDataProperty, for an object that no program has seen. */
  void define(JsObject object, Object value) {
    if (writer == null || !writer.accepts(object) || !writer.write(object, value)) {
      defineAnew(object, value);
    }
  }

  private void defineAnew(JsObject object, Object value) {
    boolean caches =
        repeats && !(key instanceof Long) && object.propertiesInShape() < MOST_IN_A_RECORD;
    repeats = true;
    writer = caches ? PropertyWriter.of(object, key, value, /* redefine= */ true) : null;
    if (writer == null || !writer.write(object, value)) {
      object.define(key, value, Attributes.ALL);
    }
  }
}
