package org.ellipsisjs.translate;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.function.ClassNodes;
import org.ellipsisjs.nodes.operator.CoercionsFactory;
import org.ellipsisjs.nodes.operator.UnaryConditions;
import org.ellipsisjs.nodes.property.MemberNodes;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.nodes.variadic.ListUseNodes;
import org.ellipsisjs.nodes.variadic.ListUseNodesFactory;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Dialect;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Property access: plain, computed, private, through {@code super}, and in optional chains. */
final class MemberExpressions extends TranslatorPart {
  /** The tests that end the optional chain in hand early, in the order that they run. */
  private List<ExpressionNode> exits = new ArrayList<>();

  /** The member that is about to be translated as the object of another, for a dialect. */
  private Expression.@Nullable Member nextBase;

  MemberExpressions(Translator translator) {
    super(translator);
  }

  /** The key if it is a constant and no index; such keys get a cache with no check of the key. */
  static @Nullable Object constantName(Expression.Member member) {
    return member.key() instanceof Expression.StringLiteral name
            && Keys.of(name.value()) instanceof TruffleString key
        ? key
        : null;
  }

  /** Null unless the dialect reads this property in its own way. */
  @Nullable UnaryOperator<Object> readerOf(Expression.Member member, Dialect.Use use) {
    Dialect dialect = translator.unit.dialect;
    return dialect != null
            && member.key() instanceof Expression.StringLiteral name
            && !(member.object() instanceof Expression.Super)
        ? dialect.readerOf(name.value(), use)
        : null;
  }

  private ExpressionNode readBy(
      UnaryOperator<Object> reader, Expression.Member member, ExpressionNode object) {
    return placed(member, runtime(in -> reader.apply(in[0]), object));
  }

  ExpressionNode read(Expression.Member member) {
    UnaryOperator<Object> reader =
        readerOf(
            member,
            nextBase != null && nextBase.end() == member.end()
                ? Dialect.Use.BASE
                : Dialect.Use.READ);
    if (reader != null) {
      return readBy(reader, member, objectOf(member));
    }
    Object name = constantName(member);
    if (member.object() instanceof Expression.Identifier owner
        && owner.name().equals(translator.code.name())
        && Keys.ARGUMENTS.equals(name)) {
      translator.code.showsArguments = true;
    }
    Variables.LazyList lazy = member.optional() ? null : translator.names.lazyList(member.object());
    ExpressionNode node;
    if (member.object() instanceof Expression.Super) {
      List<ExpressionNode> effects = new ArrayList<>();
      node =
          name != null
              ? new MemberNodes.ReadSuper(translator.variables.readThis(), superBase(), name)
              : sequence(effects, reference(member, effects, false).get());
    } else if (lazy != null && name != null && Keys.equal(name, Keys.LENGTH)) {
      node = new ListUseNodes.Length(lazy.list());
    } else if (lazy != null && name == null && member.computed()) {
      node =
          ListUseNodesFactory.ElementNodeGen.create(
              lazy.list(), lazy.object(), expression(member.key()));
    } else {
      ExpressionNode object = objectOf(member);
      node =
          name != null
              ? new MemberNodes.Read(object, name)
              : new MemberNodes.ReadKeyed(object, expression(member.key()));
    }
    return placed(member, node);
  }

  private ExpressionNode placed(Expression.Member member, ExpressionNode node) {
    return member.computed()
        ? atTokenAfter(member.object(), member, node)
        : at(member.key().start(), member.key().end(), node);
  }

  ExpressionNode assign(Expression.Member member, Expression value) {
    if (value instanceof Expression.FunctionExpression closure
        && closure.function().name() == null) {
      translator.unit.codeOf(closure.function(), translator.scopes, "").assignedTo = member;
    }
    Object name = constantName(member);
    ExpressionNode object = expression(member.object());
    return name != null
        ? new MemberNodes.Write(object, name, expression(value), writeMode())
        : new MemberNodes.WriteKeyed(
            object, expression(member.key()), expression(value), writeMode());
  }

  ExpressionNode objectOf(Expression.Member member) {
    nextBase =
        !member.optional() && member.object() instanceof Expression.Member inner ? inner : null;
    ExpressionNode object = expression(member.object());
    return member.optional() ? exitIfNullish(object) : object;
  }

  /** Ends the chain if the value is null or undefined; what it returns reads that value. */
  ExpressionNode exitIfNullish(ExpressionNode value) {
    Local saved = translator.newLocal();
    exits.add(new UnaryConditions.Nullish(write(saved, value), false));
    return read(saved);
  }

  ExpressionNode optionalChain(Expression.OptionalChain chain) {
    return inChain(Undefined.INSTANCE, () -> expression(chain.chain()));
  }

  /** Translates a chain, whose value is {@code skipped} if it ends early. */
  ExpressionNode inChain(Object skipped, Supplier<ExpressionNode> links) {
    List<ExpressionNode> outer = exits;
    exits = new ArrayList<>();
    ExpressionNode result = links.get();
    for (int i = exits.size() - 1; i >= 0; i--) {
      result = choose(exits.get(i), constant(skipped), result);
    }
    exits = outer;
    return result;
  }

  ExpressionNode delete(Expression operand) {
    if (operand instanceof Expression.OptionalChain chain) {
      return inChain(true, () -> delete(chain.chain()));
    }
    if (!(operand instanceof Expression.Member member)) {
      return sequence(expression(operand), constant(true));
    }
    if (member.object() instanceof Expression.Super) {
      return sequence(
          List.of(translator.variables.readThis(), expression(member.key())),
          throwing(Intrinsic.REFERENCE_ERROR_PROTOTYPE, "Unsupported reference to 'super'"));
    }
    boolean strict = isStrict();
    return runtime(
        in -> Operations.deleteReference(in[0], in[1], strict),
        objectOf(member),
        expression(member.key()));
  }

  private ExpressionNode superBase() {
    return new ClassNodes.SuperBase(translator.variables.readActiveFunction(), true);
  }

  /** A key that is {@code reused} by a get and a put is converted only once. */
  Reference reference(Expression.Member member, List<ExpressionNode> effects, boolean reused) {
    Object name = constantName(member);
    boolean isSuper = member.object() instanceof Expression.Super;
    Local receiver = save(effects, isSuper ? translator.variables.readThis() : objectOf(member));
    Local key = name != null && !isSuper ? null : save(effects, expression(member.key()));
    Local base = isSuper ? save(effects, superBase()) : receiver;
    if (reused && key != null) {
      effects.add(write(key, CoercionsFactory.SettleKeyNodeGen.create(read(base), read(key))));
    }
    return new Reference() {
      @Override
      public ExpressionNode get() {
        if (name != null) {
          return placed(
              member,
              isSuper
                  ? new MemberNodes.ReadSuper(read(receiver), read(base), name)
                  : new MemberNodes.Read(read(base), name));
        }
        ExpressionNode computed = read(Objects.requireNonNull(key));
        return placed(
            member,
            isSuper
                ? runtime(
                    in -> Operations.getSuper(in[0], in[1], in[2]),
                    read(base),
                    computed,
                    read(receiver))
                : new MemberNodes.ReadKeyed(read(base), computed));
      }

      @Override
      public ExpressionNode getForCall() {
        Dialect dialect = translator.unit.dialect;
        UnaryOperator<Object> reader = readerOf(member, Dialect.Use.CALL);
        if (reader != null) {
          return readBy(reader, member, read(base));
        }
        ExpressionNode function = get();
        if (function instanceof MemberNodes.Read plain) {
          plain.markAsCallee(dialect);
        } else if (dialect != null && key != null && member.computed() && !isSuper) {
          Local found = translator.newLocal();
          return choose(
              is(write(found, function), Undefined.INSTANCE),
              runtime(in -> absentMethod(dialect, in[0], in[1]), read(base), read(key)),
              read(found));
        }
        return function;
      }

      @Override
      public ExpressionNode put(ExpressionNode value) {
        if (key == null) {
          return new MemberNodes.Write(
              read(base), Objects.requireNonNull(name), value, writeMode());
        }
        boolean strict = isStrict();
        return isSuper
            ? runtime(
                in -> Operations.putSuper(in[0], in[1], in[2], in[3], strict),
                read(base),
                read(key),
                value,
                read(receiver))
            : new MemberNodes.WriteKeyed(read(base), read(key), value, writeMode());
      }

      @Override
      public ExpressionNode receiver() {
        return read(receiver);
      }
    };
  }

  /** Only a string can name a method, and converting another key again could run code. */
  private static Object absentMethod(Dialect dialect, Object base, Object key) {
    return key instanceof TruffleString name
        ? dialect.absentMethod(Conversions.toObject(base), Keys.of(name), base)
        : Undefined.INSTANCE;
  }
}
