package org.ellipsisjs.typescript;

import com.oracle.truffle.api.TruffleOptions;
import org.ellipsisjs.spi.DeclarationWriter;
import org.ellipsisjs.spi.Extension;
import org.ellipsisjs.spi.SourceFormats;
import org.ellipsisjs.typescript.declarations.DeclarationText;
import org.jspecify.annotations.Nullable;

/** It adds no name to a context: the loader asks for its service at a file with its endings. */
public final class TypeScriptExtension implements Extension {
  @Override
  public <T> @Nullable T service(Class<T> type) {
    if (!TruffleOptions.AOT && type == DeclarationWriter.class) {
      return type.cast(new DeclarationText());
    }
    return type == SourceFormats.class ? type.cast(new ProjectFormats()) : null;
  }
}
