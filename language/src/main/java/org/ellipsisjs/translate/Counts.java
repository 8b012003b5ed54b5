package org.ellipsisjs.translate;

import java.util.List;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.control.CountNode;
import org.ellipsisjs.runtime.realm.Coverage;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Syntax;
import org.jspecify.annotations.Nullable;

/** Puts the counters of {@link Coverage} in. Only a unit that has some gets one of these. */
final class Counts extends TranslatorPart {
  private final Coverage.Counters counters;

  Counts(Translator translator, Coverage.Counters counters) {
    super(translator);
    this.counters = counters;
  }

  void add(Syntax syntax, List<StatementNode> out) {
    long[] counter = counters.entered().get(syntax);
    if (counter != null) {
      out.add(effect(new CountNode(counter)));
    }
  }

  StatementNode before(Statement syntax, StatementNode node) {
    long[] counter = counters.entered().get(syntax);
    return counter == null ? node : block(effect(new CountNode(counter)), node);
  }

  ExpressionNode before(Expression syntax, ExpressionNode node) {
    long[] counter = counters.entered().get(syntax);
    // A long chain passes here once more as a whole, and so does each segment, as its slot.
    return counter == null
            || translator.chains.slotOf(syntax) != null
            || translator.chains.isLong(syntax)
        ? node
        : sequence(new CountNode(counter), at(syntax.start(), syntax.end(), node));
  }

  /** What stands in for an absent {@code else}. */
  @Nullable StatementNode otherwise(Statement.If syntax) {
    long[] counter = counters.skipped().get(syntax);
    return counter == null ? null : effect(new CountNode(counter));
  }
}
