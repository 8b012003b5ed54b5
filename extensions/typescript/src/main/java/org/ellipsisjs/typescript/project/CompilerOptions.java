package org.ellipsisjs.typescript.project;

import org.jspecify.annotations.Nullable;

/**
 * The options of https://www.typescriptlang.org/tsconfig/ that change what a file does.
 *
 * @param definesFields {@code useDefineForClassFields}
 * @param keepsImports {@code verbatimModuleSyntax}
 * @param legacyDecorators {@code experimentalDecorators}
 */
public record CompilerOptions(
    boolean definesFields,
    boolean keepsImports,
    boolean alwaysStrict,
    boolean strictNullChecks,
    boolean legacyDecorators,
    boolean emitDecoratorMetadata,
    Jsx jsx) {
  public static final CompilerOptions DEFAULTS =
      new CompilerOptions(
          true, false, false, false, false, false, new Jsx(JsxRuntime.UNSET, null, null, null));

  /** What the {@code jsx} option selects. With {@code UNSET}, a factory makes it classic. */
  public enum JsxRuntime {
    UNSET,
    CLASSIC,
    AUTOMATIC,
    DEVELOPMENT
  }

  /** What elements are made with. */
  public record Jsx(
      JsxRuntime runtime,
      @Nullable String factory,
      @Nullable String fragment,
      @Nullable String importSource) {}
}
