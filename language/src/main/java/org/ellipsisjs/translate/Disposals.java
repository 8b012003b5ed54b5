package org.ellipsisjs.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.runtime.operation.DisposeCapability;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.syntax.tree.Statement;
import org.jspecify.annotations.Nullable;

/** {@code using} and {@code await using}: https://tc39.es/ecma262/#sec-disposeresources */
final class Disposals extends TranslatorPart {
  private static final Object FINISHED = new Object();

  /** Code at whose end the resources that it registered are disposed. */
  final class Region {
    private final @Nullable Region outer = current;
    private final @Nullable Local resources;
    private boolean awaits;

    private Region(@Nullable Local resources) {
      this.resources = resources;
    }

    StatementNode leave(StatementNode body) {
      current = outer;
      if (resources == null) {
        return body;
      }
      Local thrown = translator.newLocal();
      Local pending = translator.newLocal();
      ExpressionNode next =
          write(
              pending,
              runtime(
                  in -> Objects.requireNonNullElse(((DisposeCapability) in[0]).step(), FINISHED),
                  read(resources)));
      StatementNode dispose =
          !awaits
              ? effect(next)
              : loopWhile(
                  not(is(next, FINISHED)),
                  tryCatch(
                      effect(translator.suspensions.await(read(pending))),
                      thrown,
                      act((capability, error) -> capability.rejected(error), resources, thrown)));
      return block(
          effect(write(resources, runtime(unused -> new DisposeCapability()))),
          effect(write(thrown, constant(FINISHED))),
          tryFinally(
              tryCatch(body, thrown, block()),
              block(
                  act(
                      (capability, error) -> capability.begin(error == FINISHED ? null : error),
                      resources,
                      thrown),
                  dispose,
                  act((capability, unused) -> capability.finish(), resources, thrown))));
    }
  }

  private @Nullable Region current;

  Disposals(Translator translator) {
    super(translator);
  }

  static boolean isUsing(Statement.@Nullable DeclarationKind kind) {
    return kind == Statement.DeclarationKind.USING || kind == Statement.DeclarationKind.AWAIT_USING;
  }

  static boolean hasUsing(List<Statement> statements) {
    for (Statement statement : statements) {
      if (statement instanceof Statement.Declaration declaration && isUsing(declaration.kind())) {
        return true;
      }
    }
    return false;
  }

  Region enter(boolean hasResources) {
    Region region = new Region(hasResources ? translator.newLocal() : null);
    current = region;
    return region;
  }

  void addAll(List<Statement> statements, List<StatementNode> out) {
    Region region = hasUsing(statements) ? enter(true) : null;
    List<StatementNode> nodes = region == null ? out : new ArrayList<>();
    for (Statement statement : statements) {
      translator.statements.add(statement, nodes);
    }
    if (region != null) {
      out.add(region.leave(block(nodes, NO_SLOTS)));
    }
  }

  /** Registers the value with the enclosing region, and gives it. */
  ExpressionNode register(ExpressionNode value, Statement.DeclarationKind kind) {
    Region region = Objects.requireNonNull(current);
    boolean async = kind == Statement.DeclarationKind.AWAIT_USING;
    region.awaits |= async;
    return runtime(
        in -> {
          ((DisposeCapability) in[0]).add(in[1], async);
          return in[1];
        },
        read(Objects.requireNonNull(region.resources)),
        value);
  }

  private StatementNode act(
      BiConsumer<DisposeCapability, Object> action, Local resources, Local operand) {
    return effect(
        runtime(
            in -> {
              action.accept((DisposeCapability) in[0], in[1]);
              return Undefined.INSTANCE;
            },
            read(resources),
            read(operand)));
  }
}
