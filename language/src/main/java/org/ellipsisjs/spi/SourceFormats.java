package org.ellipsisjs.spi;

import com.oracle.truffle.api.TruffleFile;
import java.util.List;
import org.ellipsisjs.syntax.Superset;
import org.jspecify.annotations.Nullable;

/** The service of the extension that reads TypeScript and JSX. */
public interface SourceFormats {
  /** How one file is read. Contexts share its code if their formats are equal. */
  interface Format {
    /** A new one, for one parse. */
    Superset superset();
  }

  /**
   * @param folder where to look for the project's settings; null if the context has no files
   * @param declared "module", "commonjs", or empty if neither the name nor the package says
   */
  Format formatOf(String name, @Nullable TruffleFile folder, String declared);

  /** Where the project's settings send a specifier that is no path, best first. */
  List<TruffleFile> aliases(String specifier, TruffleFile folder);
}
