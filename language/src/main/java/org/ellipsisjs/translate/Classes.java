package org.ellipsisjs.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.control.EmbeddedStatementNode;
import org.ellipsisjs.nodes.literal.ObjectLiteralNode;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.runtime.call.ClassElements;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Definitions;
import org.ellipsisjs.runtime.value.PrivateName;
import org.ellipsisjs.syntax.scope.Binding;
import org.ellipsisjs.syntax.scope.Scope;
import org.ellipsisjs.syntax.tree.ClassSyntax;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.PropertySyntax;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-runtime-semantics-classdefinitionevaluation */
final class Classes extends TranslatorPart {
  Classes(Translator translator) {
    super(translator);
  }

  /** A class with no name of its own takes the given one, or else the key in the slot. */
  ExpressionNode translate(ClassSyntax definition, String givenName, @Nullable Local nameKey) {
    Variables variables = translator.variables;
    Scope scope = translator.scopes.of(definition);
    Local constructor = translator.newLocal();
    Variables.OpenScope open = variables.open(scope);
    List<ExpressionNode> effects = new ArrayList<>();
    for (Binding binding : scope.bindings()) {
      String name = binding.name();
      if (name.startsWith("#")) {
        effects.add(variables.initialize(binding, runtime(unused -> new PrivateName(name))));
      }
    }

    Expression heritage = definition.heritage();
    if (heritage != null) {
      translator.unit.noteHeritage(scope, heritage);
    }
    Local parent = save(effects, heritage == null ? undefined() : expression(heritage));
    Local prototype =
        save(
            effects,
            heritage == null
                ? new ObjectLiteralNode(List.of(), List.of())
                : runtime(in -> Definitions.derivedPrototype(in[0]), read(parent)));
    ExpressionNode function =
        translator.literals.closure(
            definition.constructor(),
            definition.name() == null ? givenName : definition.name(),
            prototype);
    function = nameKey == null ? function : translator.literals.setName(function, "", nameKey);
    effects.add(
        write(
            constructor,
            runtime(
                in -> Definitions.makeClassConstructor((JsFunction) in[0], in[1]),
                function,
                read(parent))));

    Local instanceElements = elementsOf(definition, false, effects);
    Local staticElements = elementsOf(definition, true, effects);
    for (PropertySyntax member : definition.members()) {
      addMember(
          member,
          isStatic(member) ? constructor : prototype,
          isStatic(member) ? staticElements : instanceElements,
          effects);
    }
    if (instanceElements != null) {
      effects.add(
          runtime(
              in -> ((ClassElements) in[0]).attachTo((JsFunction) in[1]),
              read(instanceElements),
              read(constructor)));
    }
    if (definition.name() != null) {
      effects.add(
          variables.initialize(
              Objects.requireNonNull(scope.get(definition.name())), read(constructor)));
    }
    if (staticElements != null) {
      effects.add(
          runtime(
              in -> ((ClassElements) in[0]).applyTo((JsObject) in[1]),
              read(staticElements),
              read(constructor)));
    }
    open.body().add(effect(sequence(effects, undefined())));
    return sequence(new EmbeddedStatementNode(variables.close(open)), read(constructor));
  }

  private static boolean isStatic(PropertySyntax member) {
    return member.isStatic() || member.kind() == PropertySyntax.Kind.STATIC_BLOCK;
  }

  private static boolean isElement(PropertySyntax member) {
    return member.kind() == PropertySyntax.Kind.FIELD
        || member.kind() == PropertySyntax.Kind.STATIC_BLOCK
        || member.key() instanceof Expression.PrivateName;
  }

  private @Nullable Local elementsOf(
      ClassSyntax definition, boolean statics, List<ExpressionNode> effects) {
    for (PropertySyntax member : definition.members()) {
      if (isElement(member) && isStatic(member) == statics) {
        return save(effects, runtime(unused -> new ClassElements()));
      }
    }
    return null;
  }

  private void addMember(
      PropertySyntax member,
      Local homeObject,
      @Nullable Local elements,
      List<ExpressionNode> effects) {
    Literals literals = translator.literals;
    Local holder = isElement(member) ? Objects.requireNonNull(elements) : homeObject;
    if (member.kind() != PropertySyntax.Kind.FIELD
        && member.kind() != PropertySyntax.Kind.STATIC_BLOCK) {
      literals.defineMethod(member, holder, homeObject, Attributes.NOT_ENUMERABLE, effects);
      return;
    }
    ExpressionNode key = member.key() == null ? undefined() : literals.keyOf(member);
    String name = Literals.nameOf(member);
    ExpressionNode initializer =
        member.value() == null
            ? undefined()
            : literals.closure(Literals.functionOf(member), name == null ? "" : name, homeObject);
    effects.add(
        runtime(
            in -> ((ClassElements) in[0]).addField(in[1], in[2]), read(holder), key, initializer));
  }
}
