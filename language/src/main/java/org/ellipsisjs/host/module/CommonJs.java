package org.ellipsisjs.host.module;

import com.oracle.truffle.api.source.Source;
import java.util.List;
import org.ellipsisjs.host.library.Library;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.spi.HostValues;

/** The ways from Java into the library's CommonJS loader. */
public final class CommonJs {
  public static final List<String> PARAMETERS =
      List.of("exports", "require", "module", "__filename", "__dirname");

  private static final String LOADER = "internal/commonjs";

  /** Code without any of these cannot reach its {@code module} or its {@code require}. */
  private static final List<String> SIGNS_OF_USE =
      List.of("require", "module", "arguments", "eval", "\\u", "import");

  private CommonJs() {}

  /** Runs a function with the {@link #PARAMETERS} as the main module, and gives its exports. */
  public static Object runMain(JsFunction body, Source source) {
    String file = source.getPath() == null ? source.getName() : source.getPath();
    String text = source.getCharacters().toString();
    // An element, or an export =, uses them without naming them.
    boolean mayImply =
        TypedFiles.isTyped(source.getName())
            && (source.getName().endsWith("x") || text.contains("export"));
    for (String sign : SIGNS_OF_USE) {
      if (mayImply || text.contains(sign)) {
        return HostValues.call(Library.load(LOADER, "runMain"), body, file);
      }
    }
    // Starting the loader would be much of a small script's time.
    JsObject exports = PlainObject.create();
    Object none = Undefined.INSTANCE;
    Calls.call(body, exports, exports, none, none, Strings.of(file), Strings.of(folderOf(file)));
    return exports;
  }

  static Object load(String path) {
    return HostValues.call(Library.load(LOADER, "loadForImport"), path);
  }

  static String folderOf(String file) {
    int separator = Math.max(file.lastIndexOf('/'), file.lastIndexOf(java.io.File.separatorChar));
    return separator < 0 ? "." : file.substring(0, Math.max(separator, 1));
  }
}
