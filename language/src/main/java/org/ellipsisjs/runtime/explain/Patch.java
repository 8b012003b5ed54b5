package org.ellipsisjs.runtime.explain;

import com.oracle.truffle.api.source.Source;
import java.util.Locale;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Symbol;
import org.jspecify.annotations.Nullable;

/** The change to an intrinsic that broke a protector. */
final class Patch {
  private final String change;
  private @Nullable Source source;
  private int position;

  Patch(Intrinsic owner, @Nullable Object key) {
    String name = nameOf(owner);
    if (key == null) {
      change = "the prototype of " + name + " was replaced";
    } else if (key == Symbol.ITERATOR) {
      change = name + "[Symbol.iterator] was replaced";
    } else {
      change = name + "." + key + (Keys.equal(key, Keys.RETURN) ? " was defined" : " was replaced");
    }
  }

  /** {@code ARRAY_PROTOTYPE} is Array.prototype; iterators have no constructor to be named by. */
  private static String nameOf(Intrinsic owner) {
    StringBuilder words = new StringBuilder();
    for (String word : owner.name().split("_", -1)) {
      words.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    }
    return owner.name().endsWith("_ITERATOR_PROTOTYPE")
        ? "%" + words + "%"
        : words.toString().replace("Prototype", ".prototype");
  }

  void locate(@Nullable Source file, int offset) {
    source = file;
    position = offset;
  }

  String describe(Source reader) {
    if (source == null) {
      return change;
    }
    String text = change + " at line " + source.getLineNumber(position);
    return source.equals(reader) ? text : text + " of " + source.getName();
  }
}
