package org.ellipsisjs.translate;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.Arrays;
import java.util.List;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.RuntimeCallNode;
import org.ellipsisjs.nodes.SourceNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.control.ConditionalNode;
import org.ellipsisjs.nodes.control.EffectNode;
import org.ellipsisjs.nodes.control.IfNode;
import org.ellipsisjs.nodes.control.Jump;
import org.ellipsisjs.nodes.control.JumpNode;
import org.ellipsisjs.nodes.control.SequenceNode;
import org.ellipsisjs.nodes.control.StatementListNode;
import org.ellipsisjs.nodes.control.TryCatchNode;
import org.ellipsisjs.nodes.control.TryFinallyNode;
import org.ellipsisjs.nodes.control.WhileNode;
import org.ellipsisjs.nodes.coroutine.Steps;
import org.ellipsisjs.nodes.literal.ConstantNode;
import org.ellipsisjs.nodes.operator.UnaryConditions;
import org.ellipsisjs.nodes.property.WriteMode;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.nodes.variable.ReadLocalNode;
import org.ellipsisjs.nodes.variable.WriteLocalNode;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * What the parts of the translator build with. Inside syntax that suspends, these methods turn
 * every child into a step, so that a replay repeats no effect.
 */
abstract class TranslatorPart {
  private static final int LONGEST_LIKELY_KEY = 40;
  static final int[] NO_SLOTS = {};

  final Translator translator;

  TranslatorPart(Translator translator) {
    this.translator = translator;
  }

  final boolean isStrict() {
    return translator.scope.isStrict();
  }

  final WriteMode writeMode() {
    return isStrict() ? WriteMode.STRICT : WriteMode.SLOPPY;
  }

  final ExpressionNode expression(Expression syntax) {
    return translator.expressions.translate(syntax);
  }

  final ExpressionNode step(ExpressionNode node) {
    boolean needed =
        translator.suspends && !(node instanceof Steps.Value || node instanceof ConstantNode);
    return needed ? new Steps.Value(newMemory(), node) : node;
  }

  final StatementNode step(StatementNode node) {
    return translator.suspends && !(node instanceof Steps.Effect)
        ? new Steps.Effect(newMemory(), node)
        : node;
  }

  private Steps.Memory newMemory() {
    return new Steps.Memory(translator.coroutine().slot(), translator.newLastingLocal().slot());
  }

  static <T extends SourceNode> T at(int start, int end, T node) {
    if (!node.hasRange()) {
      node.setRange(start, end);
    }
    return node;
  }

  /** Places a node at the operator or bracket after an operand, where V8 reports its errors. */
  final ExpressionNode atTokenAfter(Syntax operand, Syntax whole, ExpressionNode node) {
    CharSequence text = translator.unit.source.getCharacters();
    int token = operand.end();
    while (token < whole.end() && " \t\r\n)".indexOf(text.charAt(token)) >= 0) {
      token++;
    }
    return at(token, whole.end(), node);
  }

  static ExpressionNode constant(Object value) {
    boolean mayBeKey =
        value instanceof TruffleString text && Strings.length(text) <= LONGEST_LIKELY_KEY;
    return new ConstantNode(mayBeKey ? Keys.intern(value) : value);
  }

  static ExpressionNode undefined() {
    return constant(Undefined.INSTANCE);
  }

  static ExpressionNode read(Local local) {
    return new ReadLocalNode(local, null);
  }

  static ExpressionNode write(Local local, ExpressionNode value) {
    return new WriteLocalNode(local, value);
  }

  /** Adds the storing of a value in a new slot to the effects. */
  final Local save(List<ExpressionNode> effects, ExpressionNode value) {
    Local local = translator.newLocal();
    effects.add(write(local, value));
    return local;
  }

  final ExpressionNode sequence(List<ExpressionNode> effects, ExpressionNode last) {
    return effects.isEmpty()
        ? last
        : new SequenceNode(steps(effects.toArray(new ExpressionNode[0])), step(last));
  }

  final ExpressionNode sequence(ExpressionNode effect, ExpressionNode last) {
    return sequence(List.of(effect), last);
  }

  private ExpressionNode[] steps(ExpressionNode[] nodes) {
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = step(nodes[i]);
    }
    return nodes;
  }

  final ExpressionNode runtime(RuntimeCallNode.Operation operation, ExpressionNode... operands) {
    return new RuntimeCallNode(operation, steps(operands));
  }

  final ExpressionNode throwing(Intrinsic error, String message) {
    return runtime(
        unused -> {
          throw Errors.create(error, "%s", message);
        });
  }

  static ExpressionNode truthy(ExpressionNode value) {
    return value.isAlwaysBoolean() ? value : new UnaryConditions.Truthy(value);
  }

  static ExpressionNode not(ExpressionNode value) {
    return new UnaryConditions.Not(truthy(value));
  }

  static ExpressionNode is(ExpressionNode value, Object expected) {
    return new UnaryConditions.Identical(value, expected);
  }

  final ExpressionNode choose(
      ExpressionNode condition, ExpressionNode consequent, ExpressionNode alternate) {
    return new ConditionalNode(step(truthy(condition)), consequent, alternate);
  }

  static StatementNode effect(ExpressionNode node) {
    return new EffectNode(node);
  }

  final StatementNode block(StatementNode... statements) {
    return block(Arrays.asList(statements), NO_SLOTS);
  }

  final StatementNode block(List<StatementNode> statements, int[] released) {
    return statements.size() == 1 && released.length == 0
        ? statements.get(0)
        : list(statements, released);
  }

  private StatementNode list(List<StatementNode> statements, int[] released) {
    StatementNode[] all = new StatementNode[statements.size()];
    for (int i = 0; i < all.length; i++) {
      all[i] = step(statements.get(i));
    }
    return new StatementListNode(all, released);
  }

  /** Always a list, even of one statement, since a list gives errors their place. */
  final StatementNode located(List<StatementNode> statements) {
    return list(statements, NO_SLOTS);
  }

  final StatementNode when(
      ExpressionNode condition, StatementNode consequent, @Nullable StatementNode alternate) {
    return new IfNode(step(truthy(condition)), consequent, alternate);
  }

  final StatementNode tryCatch(StatementNode body, Local thrown, StatementNode handler) {
    return new TryCatchNode(step(body), thrown, handler);
  }

  final StatementNode tryFinally(StatementNode body, StatementNode finalizer) {
    return new TryFinallyNode(step(body), finalizer);
  }

  final StatementNode loopWhile(ExpressionNode condition, StatementNode body) {
    return new WhileNode(step(truthy(condition)), body, null, null);
  }

  final StatementNode returning(ExpressionNode value) {
    return new JumpNode(Jump.RETURN, write(translator.result(), value));
  }
}
