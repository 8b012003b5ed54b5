package org.ellipsisjs.translate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.control.Jump;
import org.ellipsisjs.nodes.control.JumpNode;
import org.ellipsisjs.nodes.control.JumpTargetNode;
import org.ellipsisjs.syntax.tree.Statement;
import org.jspecify.annotations.Nullable;

/** The targets of {@code break} and {@code continue}. A target gets a node only if it is used. */
final class Jumps extends TranslatorPart {
  /** A statement that can be left, and if it is a loop, continued. */
  final class Target {
    private final List<String> labels;
    private final Statement statement;
    private @Nullable Jump exit;
    private @Nullable Jump next;

    private Target(List<String> labels, Statement statement) {
      this.labels = labels;
      this.statement = statement;
    }

    StatementNode aroundIteration(StatementNode body) {
      return next == null ? body : new JumpTargetNode(next, body);
    }

    StatementNode leave(StatementNode whole) {
      targets.pop();
      return exit == null ? whole : new JumpTargetNode(exit, whole);
    }
  }

  private final Deque<Target> targets = new ArrayDeque<>();
  private int lastCode = Jump.RETURN.code();

  Jumps(Translator translator) {
    super(translator);
  }

  Target enter(List<String> labels, Statement statement) {
    Target target = new Target(labels, statement);
    targets.push(target);
    return target;
  }

  private Jump newJump() {
    return new Jump(++lastCode);
  }

  StatementNode breakTo(@Nullable String label) {
    Target target = find(label, true);
    if (target.exit == null) {
      target.exit = newJump();
    }
    return new JumpNode(target.exit, null);
  }

  StatementNode continueTo(@Nullable String label) {
    Target target = find(label, false);
    if (target.next == null) {
      target.next = newJump();
    }
    return new JumpNode(target.next, null);
  }

  private Target find(@Nullable String label, boolean switchCounts) {
    for (Target target : targets) {
      boolean implicit =
          Loops.isLoop(target.statement)
              || (switchCounts && target.statement instanceof Statement.Switch);
      if (label == null ? implicit : target.labels.contains(label)) {
        return target;
      }
    }
    throw new IllegalStateException("the parser checks the targets of jumps");
  }
}
