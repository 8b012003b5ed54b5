package org.ellipsisjs.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.ellipsisjs.syntax.scope.Scopes;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.Outline;
import org.jspecify.annotations.Nullable;

/**
 * The functions of one text that were only skimmed, at any depth, so that no part is skimmed twice.
 * It never changes once the text is parsed.
 */
public final class Outlines {
  /** A function with its tree, and the scopes in it. */
  public record Completed(FunctionSyntax function, Scopes scopes) {}

  final String text;
  final boolean isModule;

  /** Whether the text may have what {@link LegacyParser} knows. */
  final boolean isLegacy;

  private final Map<Integer, Outline> byStart = new HashMap<>();

  Outlines(String text, boolean isModule, boolean isLegacy) {
    this.text = text;
    this.isModule = isModule;
    this.isLegacy = isLegacy;
  }

  void add(Outline outline) {
    byStart.put(outline.parametersStart(), outline);
  }

  @Nullable Outline at(int parametersStart) {
    return byStart.get(parametersStart);
  }

  /** Parses a function that has an outline. It has no early errors. */
  public Completed complete(FunctionSyntax outlined, Scopes around) {
    CodeContext outer = CodeContext.within(around.enclosing(outlined), outlined.isStrict());
    Outline outline = Objects.requireNonNull(outlined.outline());
    FunctionSyntax function =
        new Grammar(this, outer, outline.parametersStart(), outline.end())
            .functions.completion(outlined);
    return new Completed(function, around.ofCompleted(outlined, function));
  }
}
