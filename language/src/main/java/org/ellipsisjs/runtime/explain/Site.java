package org.ellipsisjs.runtime.explain;

import com.oracle.truffle.api.source.Source;

/** A place in the source that collects or passes on a list. All copies of a function share it. */
public record Site(Kind kind, Source source, int start) {
  /** The labels are part of the JSON format. */
  public enum Kind {
    REST("rest"),
    ARGUMENTS("arguments"),
    CALL_SPREAD("spread in call"),
    NEW_SPREAD("spread in new"),
    SUPER_SPREAD("spread in super"),
    ARRAY_SPREAD("spread in array"),
    APPLY("apply"),
    REFLECT_APPLY("Reflect.apply"),
    REFLECT_CONSTRUCT("Reflect.construct");

    final String label;

    Kind(String label) {
      this.label = label;
    }
  }

  String file() {
    return source.getName();
  }

  int line() {
    return source.getLineNumber(start);
  }

  int column() {
    return source.getColumnNumber(start);
  }

  /** The site's line, or the part of a long line that is round the site. */
  String excerpt() {
    return Excerpt.around(source.getCharacters(line()), column() - 1);
  }
}
