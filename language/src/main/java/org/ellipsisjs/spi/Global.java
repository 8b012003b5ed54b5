package org.ellipsisjs.spi;

import java.util.ArrayList;
import java.util.List;

/** A global variable that an {@link Extension} brings. Its value is made when it is first read. */
public record Global(String name, Origin origin, String path, boolean enumerable) {
  /** Where the value comes from. */
  public enum Origin {
    /** It is the export of the same name of the library file at the path. */
    EXPORT,
    /** It is all that the file exports. */
    FILE,
    /** It is the object that {@code @Builtin(of = PATH)} describes, and is in every realm. */
    INTRINSIC
  }

  /** Exports of one file. Spaces part the names, and a plus marks one that is enumerable. */
  public static List<Global> exportsOf(String path, String names) {
    List<Global> globals = new ArrayList<>();
    for (String marked : names.split(" ", -1)) {
      boolean enumerable = marked.startsWith("+");
      globals.add(
          new Global(enumerable ? marked.substring(1) : marked, Origin.EXPORT, path, enumerable));
    }
    return globals;
  }

  public static Global file(String name, String path) {
    return new Global(name, Origin.FILE, path, false);
  }

  public static Global intrinsic(String name) {
    return new Global(name, Origin.INTRINSIC, name, false);
  }
}
