package org.ellipsisjs.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.ellipsisjs.syntax.scope.Scopes;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.Sketch;
import org.jspecify.annotations.Nullable;

/**
 * The functions of one text that were only skimmed, at any depth, so that no part is skimmed twice.
 * It never changes once the text is parsed.
 */
public final class Sketches {
  /** A function with its tree, and the scopes in it. */
  public record Completed(FunctionSyntax function, Scopes scopes) {}

  final String text;
  final boolean isModule;

  /** Whether the text may have what {@link LegacyParser} knows. */
  final boolean isLegacy;

  final @Nullable Superset superset;

  private final Map<Integer, Sketch> byStart = new HashMap<>();

  Sketches(String text, boolean isModule, ParseOptions options) {
    this.text = text;
    this.isModule = isModule;
    this.isLegacy = options.legacy();
    this.superset = options.superset();
  }

  void add(Sketch sketch) {
    byStart.put(sketch.parametersStart(), sketch);
  }

  @Nullable Sketch at(int parametersStart) {
    return byStart.get(parametersStart);
  }

  /** Parses a function that has a sketch. It has no early errors. */
  public Completed complete(FunctionSyntax sketched, Scopes around) {
    CodeContext outer = CodeContext.within(around.enclosing(sketched), sketched.isStrict());
    Sketch sketch = Objects.requireNonNull(sketched.sketch());
    FunctionSyntax function =
        new Grammar(this, outer, sketch.parametersStart(), sketch.end())
            .functions.completion(sketched);
    return new Completed(function, around.ofCompleted(sketched, function));
  }
}
