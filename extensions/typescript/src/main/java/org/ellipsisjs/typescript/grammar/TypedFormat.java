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

  /** The JVM takes milliseconds to make that of a record, and this one has two more in it. */
  @Override
  public int hashCode() {
    return name.hashCode();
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
