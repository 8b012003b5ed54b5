package org.ellipsisjs.typescript;

import com.oracle.truffle.api.TruffleFile;
import java.util.List;
import org.ellipsisjs.spi.SourceFormats;
import org.ellipsisjs.typescript.grammar.TypedFormat;
import org.ellipsisjs.typescript.project.CompilerOptions;
import org.ellipsisjs.typescript.project.TsConfig;
import org.jspecify.annotations.Nullable;

/** Gives a file the settings of the project that it is in. */
final class ProjectFormats implements SourceFormats {
  @Override
  public Format formatOf(String name, @Nullable TruffleFile folder, String declared) {
    CompilerOptions options =
        folder == null ? CompilerOptions.DEFAULTS : TsConfig.governing(folder).options();
    return new TypedFormat(name, declared, options);
  }

  @Override
  public List<TruffleFile> aliases(String specifier, TruffleFile folder) {
    return TsConfig.governing(folder).aliases(specifier);
  }
}
