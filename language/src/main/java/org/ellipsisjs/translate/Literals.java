package org.ellipsisjs.translate;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.function.ClosureNode;
import org.ellipsisjs.nodes.literal.ArrayLiteralNode;
import org.ellipsisjs.nodes.literal.ObjectLiteralNode;
import org.ellipsisjs.nodes.operator.ArithmeticFactory;
import org.ellipsisjs.nodes.operator.CoercionsFactory;
import org.ellipsisjs.nodes.property.MemberNodes;
import org.ellipsisjs.nodes.property.WriteMode;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.runtime.number.NumberText;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Definitions;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.regexp.RegExpLiteral;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.PrivateName;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.PropertySyntax;
import org.ellipsisjs.syntax.tree.Statement;
import org.jspecify.annotations.Nullable;

/** Primitives, templates, arrays, objects and functions. */
final class Literals extends TranslatorPart {
  Literals(Translator translator) {
    super(translator);
  }

  ExpressionNode translate(Expression syntax) {
    if (syntax instanceof Expression.NumberLiteral number) {
      return constant(Numbers.of(number.value()));
    }
    if (syntax instanceof Expression.StringLiteral string) {
      return constant(Strings.of(string.value()));
    }
    if (syntax instanceof Expression.BooleanLiteral truth) {
      return constant(truth.value());
    }
    if (syntax instanceof Expression.NullLiteral) {
      return constant(Null.INSTANCE);
    }
    if (syntax instanceof Expression.BigIntLiteral big) {
      return constant(new JsBigInt(big.value()));
    }
    if (syntax instanceof Expression.FunctionExpression function) {
      return closure(function.function(), "", null);
    }
    if (syntax instanceof Expression.ArrayLiteral array) {
      return new ArrayLiteralNode(translator.invocations.list(array.elements()));
    }
    if (syntax instanceof Expression.ObjectLiteral object) {
      return object(object.properties());
    }
    if (syntax instanceof Expression.Template template) {
      return template(template);
    }
    if (syntax instanceof Expression.RegExpLiteral regExp) {
      RegExpLiteral literal = new RegExpLiteral(regExp.pattern(), regExp.flags());
      return runtime(in -> literal.evaluate(Realm.current()));
    }
    return translator.classes.translate(
        ((Expression.ClassExpression) syntax).definition(), "", null);
  }

  private ExpressionNode template(Expression.Template template) {
    ExpressionNode text = constant(Strings.of(template.strings().get(0)));
    List<ExpressionNode> segments = new ArrayList<>();
    for (int i = 0; i < template.substitutions().size(); i++) {
      if ((i + 1) % Chains.SEGMENT == 0) {
        text = read(save(segments, text));
      }
      text =
          ArithmeticFactory.AddNodeGen.create(
              step(text),
              CoercionsFactory.ToTextNodeGen.create(expression(template.substitutions().get(i))));
      String following = template.strings().get(i + 1);
      if (!following.isEmpty()) {
        text = ArithmeticFactory.AddNodeGen.create(text, constant(Strings.of(following)));
      }
    }
    return sequence(segments, text);
  }

  ExpressionNode declared(Statement.FunctionDeclaration declaration) {
    return closure(declaration.function(), "default", null);
  }

  /** The given name serves if the function has none of its own. */
  ExpressionNode closure(FunctionSyntax function, String name, @Nullable Local homeObject) {
    ClosureCode code =
        translator.unit.codeOf(
            function, translator.scopes, function.name() == null ? name : function.name());
    return new ClosureNode(
        code,
        ClosureCode.prototypeOf(function),
        translator.variables.environment(),
        homeObject == null ? null : read(homeObject));
  }

  ExpressionNode setName(ExpressionNode function, String prefix, Local key) {
    return runtime(
        in ->
            Definitions.setFunctionName(
                in[0],
                prefix,
                in[1] instanceof PrivateName || in[1] instanceof Long
                    ? in[1]
                    : Conversions.toPropertyKey(in[1])),
        function,
        read(key));
  }

  /** The canonical key of a name, a string or a number that is written as a key. */
  static Object constantKey(Expression key) {
    if (key instanceof Expression.StringLiteral string) {
      return Keys.of(string.value());
    }
    return Keys.of(
        key instanceof Expression.NumberLiteral number
            ? NumberText.toString(number.value())
            : ((Expression.BigIntLiteral) key).value().toString());
  }

  /** The name that a member gives its function, or null if only the running program knows it. */
  static @Nullable String nameOf(PropertySyntax member) {
    Expression key = member.key();
    if (key == null || member.computed()) {
      return null;
    }
    return key instanceof Expression.PrivateName name ? name.name() : constantKey(key).toString();
  }

  /** A member's canonical key or private name. */
  ExpressionNode keyOf(PropertySyntax member) {
    return canonicalKey(Objects.requireNonNull(member.key()), member.computed());
  }

  ExpressionNode canonicalKey(Expression key, boolean computed) {
    if (computed) {
      return runtime(in -> Conversions.toPropertyKey(in[0]), expression(key));
    }
    return key instanceof Expression.PrivateName ? expression(key) : constant(constantKey(key));
  }

  private ExpressionNode object(List<PropertySyntax> properties) {
    List<Object> keys = new ArrayList<>();
    List<ExpressionNode> values = new ArrayList<>();
    while (keys.size() < properties.size() && isPlain(properties.get(keys.size()))) {
      PropertySyntax property = properties.get(keys.size());
      keys.add(constantKey(Objects.requireNonNull(property.key())));
      values.add(
          translator.expressions.named(
              Objects.requireNonNull(property.value()), Objects.requireNonNull(nameOf(property))));
    }
    ExpressionNode created = new ObjectLiteralNode(keys, values);
    if (keys.size() == properties.size()) {
      return created;
    }
    List<ExpressionNode> effects = new ArrayList<>();
    Local object = save(effects, created);
    for (PropertySyntax property : properties.subList(keys.size(), properties.size())) {
      addProperty(object, property, effects);
    }
    return sequence(effects, read(object));
  }

  /** Whether it has a plain name, and a value that does not need the object. */
  private boolean isPlain(PropertySyntax property) {
    boolean standsAlone =
        property.kind() == PropertySyntax.Kind.VALUE
            || (property.kind() == PropertySyntax.Kind.METHOD
                && !translator.scopes.usesSuper(functionOf(property)));
    return standsAlone
        && !property.computed()
        && constantKey(Objects.requireNonNull(property.key())) instanceof TruffleString;
  }

  static FunctionSyntax functionOf(PropertySyntax member) {
    return ((Expression.FunctionExpression) Objects.requireNonNull(member.value())).function();
  }

  private void addProperty(Local object, PropertySyntax property, List<ExpressionNode> effects) {
    Expression value = Objects.requireNonNull(property.value());
    Expression key = property.key();
    String name = nameOf(property);
    if (property.kind() == PropertySyntax.Kind.SPREAD) {
      effects.add(
          new MemberNodes.Copy(read(object), expression(value), new ExpressionNode[0], true));
    } else if (key == null) {
      effects.add(
          runtime(
              in -> Definitions.setLiteralPrototype((JsObject) in[0], in[1]),
              read(object),
              expression(value)));
    } else if (name != null && isPlain(property)) {
      effects.add(
          new MemberNodes.Write(
              read(object),
              constantKey(key),
              translator.expressions.named(value, name),
              WriteMode.DEFINE));
    } else if (property.kind() == PropertySyntax.Kind.VALUE) {
      Local saved =
          save(effects, CoercionsFactory.SettleKeyNodeGen.create(read(object), expression(key)));
      effects.add(
          new MemberNodes.WriteKeyed(
              read(object),
              read(saved),
              translator.expressions.named(value, saved),
              WriteMode.DEFINE));
    } else {
      defineMethod(property, object, object, Attributes.ALL, effects);
    }
  }

  /** https://tc39.es/ecma262/#sec-runtime-semantics-methoddefinitionevaluation */
  void defineMethod(
      PropertySyntax member,
      Local holder,
      Local homeObject,
      int attributes,
      List<ExpressionNode> effects) {
    Definitions.MethodKind kind =
        member.kind() == PropertySyntax.Kind.GETTER
            ? Definitions.MethodKind.GETTER
            : member.kind() == PropertySyntax.Kind.SETTER
                ? Definitions.MethodKind.SETTER
                : Definitions.MethodKind.METHOD;
    String prefix =
        kind == Definitions.MethodKind.GETTER
            ? "get "
            : kind == Definitions.MethodKind.SETTER ? "set " : "";
    String name = nameOf(member);
    ExpressionNode function =
        closure(functionOf(member), name == null ? "" : prefix.concat(name), homeObject);
    ExpressionNode key = keyOf(member);
    if (name == null) {
      Local saved = save(effects, key);
      function = setName(function, prefix, saved);
      key = read(saved);
    }
    effects.add(
        runtime(
            in -> Definitions.defineMethod(in[0], in[1], in[2], kind, attributes),
            read(holder),
            key,
            function));
  }
}
