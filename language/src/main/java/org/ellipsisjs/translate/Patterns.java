package org.ellipsisjs.translate;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.control.EmbeddedStatementNode;
import org.ellipsisjs.nodes.iteration.AdvanceCursorNode;
import org.ellipsisjs.nodes.iteration.CloseCursorNode;
import org.ellipsisjs.nodes.iteration.Cursor;
import org.ellipsisjs.nodes.iteration.CursorRestNode;
import org.ellipsisjs.nodes.iteration.OpenCursorNode;
import org.ellipsisjs.nodes.literal.ObjectLiteralNode;
import org.ellipsisjs.nodes.operator.UnaryConditions;
import org.ellipsisjs.nodes.property.MemberNodes;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Pattern;
import org.jspecify.annotations.Nullable;

/** Binds and assigns: names, properties, and array and object patterns with their defaults. */
final class Patterns extends TranslatorPart {
  /** Whether a name is assigned, or gets its first value. */
  enum Mode {
    ASSIGN,
    INITIALIZE
  }

  Patterns(Translator translator) {
    super(translator);
  }

  Reference reference(Pattern target, List<ExpressionNode> effects, boolean reused) {
    if (target instanceof Expression.Identifier identifier) {
      return translator.names.reference(identifier, effects, true);
    }
    if (target instanceof Expression.Member member) {
      return translator.members.reference(member, effects, reused);
    }
    effects.add(expression((Expression.Call) target));
    effects.add(
        throwing(Intrinsic.REFERENCE_ERROR_PROTOTYPE, "Invalid left-hand side in assignment"));
    return new Reference() {
      @Override
      public ExpressionNode get() {
        return undefined();
      }

      @Override
      public ExpressionNode put(ExpressionNode value) {
        return value;
      }
    };
  }

  /** {@code target = initializer} in a declaration. */
  ExpressionNode declare(Pattern target, Expression initializer, Mode mode) {
    return bind(target, named(initializer, target), initializer, mode);
  }

  ExpressionNode destructuringAssignment(Pattern target, Expression source) {
    List<ExpressionNode> effects = new ArrayList<>();
    Local value = save(effects, expression(source));
    effects.add(bind(target, read(value), source, Mode.ASSIGN));
    return sequence(effects, read(value));
  }

  /** Locates the target, then evaluates the value and stores it. {@code source} is its syntax. */
  ExpressionNode bind(
      Pattern target, ExpressionNode value, @Nullable Expression source, Mode mode) {
    if (target instanceof Pattern.ArrayPattern array) {
      return array(array, value, source, mode);
    }
    if (target instanceof Pattern.ObjectPattern object) {
      return object(object, value, source, mode);
    }
    if (mode == Mode.INITIALIZE) {
      return translator.names.initialize(((Expression.Identifier) target).name(), value);
    }
    List<ExpressionNode> effects = new ArrayList<>();
    return sequence(effects, reference(target, effects, false).put(value));
  }

  /** The same, with the element's default in place of undefined. */
  ExpressionNode bind(Pattern.Element element, ExpressionNode value, Mode mode) {
    translator.descend();
    ExpressionNode node = bindOrDefault(element, value, mode);
    translator.ascend();
    return node;
  }

  private ExpressionNode bindOrDefault(Pattern.Element element, ExpressionNode value, Mode mode) {
    Pattern target = Objects.requireNonNull(element.target());
    Expression initializer = element.initializer();
    if (initializer == null) {
      return bind(target, value, null, mode);
    }
    Local given = translator.newLocal();
    ExpressionNode fallback =
        target.start() == element.start() ? named(initializer, target) : expression(initializer);
    return bind(
        target,
        choose(is(write(given, value), Undefined.INSTANCE), fallback, read(given)),
        null,
        mode);
  }

  private ExpressionNode named(Expression value, Pattern target) {
    return target instanceof Expression.Identifier identifier
        ? translator.expressions.named(value, identifier.name())
        : expression(value);
  }

  private ExpressionNode array(
      Pattern.ArrayPattern pattern, ExpressionNode value, @Nullable Expression source, Mode mode) {
    Iteration iteration = new Iteration(source);
    List<StatementNode> steps = new ArrayList<>();
    for (Pattern.Element element : pattern.elements()) {
      if (element.target() == null) {
        steps.add(effect(iteration.advance(null)));
      } else {
        Local next = translator.newLocal();
        steps.add(
            effect(bind(element, choose(iteration.advance(next), read(next), undefined()), mode)));
      }
    }
    if (pattern.rest() != null) {
      steps.add(
          effect(bind(pattern.rest(), step(new CursorRestNode(iteration.cursor)), null, mode)));
    }
    return new EmbeddedStatementNode(
        iteration.around(
            at(pattern.start(), pattern.end(), iteration.open(value)), block(steps, NO_SLOTS)));
  }

  private ExpressionNode object(
      Pattern.ObjectPattern pattern, ExpressionNode value, @Nullable Expression source, Mode mode) {
    List<ExpressionNode> effects = new ArrayList<>();
    Local object = save(effects, value);
    effects.add(
        choose(
            new UnaryConditions.Nullish(read(object), false),
            at(
                pattern.entries().isEmpty()
                    ? pattern.start()
                    : pattern.entries().get(0).key().start(),
                pattern.end(),
                cannotDestructure(pattern, object, source)),
            undefined()));
    List<ExpressionNode> excluded = new ArrayList<>();
    boolean constantKeys = true;
    for (Pattern.Entry entry : pattern.entries()) {
      ExpressionNode property;
      if (!entry.computed() && Literals.constantKey(entry.key()) instanceof TruffleString name) {
        property = new MemberNodes.Read(read(object), name);
        excluded.add(constant(name));
      } else {
        Local key = save(effects, translator.literals.canonicalKey(entry.key(), entry.computed()));
        property = new MemberNodes.ReadKeyed(read(object), read(key));
        excluded.add(read(key));
        constantKeys = false;
      }
      effects.add(bind(entry.element(), step(property), mode));
    }
    if (pattern.rest() != null) {
      ExpressionNode others =
          new MemberNodes.Copy(
              new ObjectLiteralNode(List.of(), List.of()),
              read(object),
              excluded.toArray(new ExpressionNode[0]),
              constantKeys);
      effects.add(bind(pattern.rest(), step(others), null, mode));
    }
    return sequence(effects, undefined());
  }

  private ExpressionNode cannotDestructure(
      Pattern.ObjectPattern pattern, Local object, @Nullable Expression source) {
    Pattern.Entry first = pattern.entries().isEmpty() ? null : pattern.entries().get(0);
    return runtime(
        in -> {
          Object shown = source == null ? in[0] : SourceText.of(source);
          if (first == null || first.computed()) {
            throw Errors.typeError("Cannot destructure '%s' as it is %s.", shown, in[0]);
          }
          throw Errors.typeError(
              "Cannot destructure property '%s' of '%s' as it is %s.",
              Literals.constantKey(first.key()), shown, in[0]);
        },
        read(object));
  }

  /** The nodes of one synchronous iteration, for a pattern or a {@code for-of}. */
  final class Iteration {
    private final @Nullable Expression source;
    private final Variables.@Nullable LazyList lazy;
    private final Cursor cursor;

    Iteration(@Nullable Expression source) {
      this.source = source;
      this.lazy = source == null ? null : translator.names.lazyList(source);
      this.cursor =
          new Cursor(
              translator.newLocal().slot(),
              translator.newLocal().slot(),
              lazy == null ? null : lazy.list());
    }

    ExpressionNode open(ExpressionNode iterable) {
      return new OpenCursorNode(
          cursor, iterable, source == null ? null : SourceText.ofIterable(source));
    }

    ExpressionNode advance(@Nullable Local target) {
      return new AdvanceCursorNode(cursor, target);
    }

    StatementNode around(ExpressionNode open, StatementNode body) {
      return block(
          effect(open), new CloseCursorNode(cursor, body, lazy == null ? null : lazy.object()));
    }
  }
}
