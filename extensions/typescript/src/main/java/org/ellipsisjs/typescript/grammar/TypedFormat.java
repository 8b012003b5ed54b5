package org.ellipsisjs.typescript.grammar;

import org.ellipsisjs.spi.SourceFormats;
import org.ellipsisjs.syntax.Superset;
import org.ellipsisjs.typescript.project.CompilerOptions;

/**
 * How one file is read.
 *
 * @param declared "module", "commonjs", or empty if neither the name nor the package says
 */
public record TypedFormat(String name, String declared, CompilerOptions options)
    implements SourceFormats.Format {
  @Override
  public Superset superset() {
    return new TypedText(this);
  }

  boolean hasTypes() {
    return !name.endsWith(".jsx");
  }

  boolean hasJsx() {
    return name.endsWith("x");
  }

  boolean onlyDeclares() {
    return name.endsWith(".d.ts") || name.endsWith(".d.mts") || name.endsWith(".d.cts");
  }

  /** Whether {@code tsc} may be making CommonJS of it, whatever its syntax. */
  boolean mayBeCommonJs() {
    return !declared.equals("module");
  }
}
