package org.ellipsisjs.typescript.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.ellipsisjs.syntax.tree.BinaryOperator;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.PrivateName;
import org.ellipsisjs.syntax.tree.FunctionKind;
import org.ellipsisjs.syntax.tree.PropertySyntax;
import org.ellipsisjs.syntax.tree.Statement;

/**
 * https://github.com/tc39/proposal-decorators. An object of the library is told of each decorated
 * member before the class is made, and the class calls it as it starts and for each field.
 */
final class StandardDecorators {
  private final ClassDraft draft;

  /** For each private member, functions that reach it. Only code in the class can make them. */
  private final List<Expression> accessors = new ArrayList<>();

  private String variable = "";
  private int count;

  StandardDecorators(ClassDraft draft) {
    this.draft = draft;
  }

  void lower(
      List<Expression> decorators,
      List<ClassMember.Parameter> parameters,
      List<ClassMember> members) {
    rejectDecorators(parameters);
    TreeMaker make = draft.make;
    TreeMaker whole =
        decorators.isEmpty() ? make : LegacyDecorators.spanning(decorators.get(0), make);
    variable =
        draft.addVariable(
            whole.call(
                whole.supplied("typescript/decorators", "decorate"), list(whole, decorators)));
    draft.isReplaceable = !decorators.isEmpty();
    for (boolean isStatic : new boolean[] {true, false}) {
      if (members.stream()
          .anyMatch(
              each ->
                  each.isDecorated() && each.syntax().isStatic() == isStatic && !isField(each))) {
        addStep(make, isStatic, ask(make, "initialize", make.self(), make.truth(isStatic)));
      }
    }
    List<Statement> descriptions = draft.mayUsePrivateNames(members) ? draft.first : draft.before;
    for (ClassMember member : members) {
      rejectDecorators(member.parameters());
      if (member.isDecorated()) {
        add(member, descriptions);
      } else {
        draft.add(member);
      }
    }
    draft.earlyValue = ask(make, "apply", make.self(), make.array(accessors));
    draft.after.add(make.statement(ask(make, "finish")));
  }

  private static boolean isField(ClassMember member) {
    return member.syntax().kind() == PropertySyntax.Kind.FIELD;
  }

  private static void rejectDecorators(List<ClassMember.Parameter> parameters) {
    for (ClassMember.Parameter parameter : parameters) {
      if (!parameter.decorators().isEmpty()) {
        throw ReadingPart.error(
            "A decorator on a parameter needs \"experimentalDecorators\" in tsconfig.json",
            parameter.decorators().get(0));
      }
    }
  }

  private Expression ask(TreeMaker make, String method, Expression... arguments) {
    return make.call(make.member(variable, method), arguments);
  }

  /** {@code @a.b} is called as a method of {@code a}. */
  private static Expression list(TreeMaker make, List<Expression> decorators) {
    List<Expression> functions = new ArrayList<>();
    for (Expression decorator : decorators) {
      TreeMaker at = TreeMaker.at(decorator);
      functions.add(
          decorator instanceof Expression.Member member
                  && !(member.key() instanceof PrivateName)
                  && !(member.object() instanceof Expression.Super)
              ? at.call(
                  at.supplied("typescript/decorators", "methodOf"), member.object(), member.key())
              : decorator);
    }
    return make.array(functions);
  }

  /** Runs at this point among the fields. */
  private void addStep(TreeMaker make, boolean isStatic, Expression effect) {
    draft.members.add(
        isStatic
            ? make.staticBlock(List.of(make.statement(effect)))
            : make.field(draft.hiddenName(make), false, false, effect));
  }

  private void add(ClassMember member, List<Statement> descriptions) {
    if (member.isDeclared()) {
      throw ReadingPart.error(
          "A decorator on a field that is only declared needs \"experimentalDecorators\" in tsconfig.json",
          member.syntax());
    }
    TreeMaker make = TreeMaker.at(member.syntax());
    int index = count++;
    descriptions.add(make.statement(ask(make, "expect", list(make, member.decorators()))));
    PropertySyntax syntax = draft.withStableKey(member.syntax());
    Expression key = Objects.requireNonNull(syntax.key());
    String kind = member.isAccessor() ? "accessor" : syntax.kind().name().toLowerCase(Locale.ROOT);
    Expression name =
        key instanceof PrivateName hidden ? make.string(hidden.name()) : ClassDraft.copyOf(key);
    boolean isPrivate = key instanceof PrivateName;
    descriptions.add(
        make.statement(
            ask(
                make,
                "add",
                make.string(kind),
                name,
                make.truth(syntax.isStatic()),
                make.truth(isPrivate))));
    // The functions of a private member cannot be replaced, so they wait under a symbol.
    Expression place = isPrivate ? ask(make, "keyOf", make.number(index)) : key;
    boolean computed = isPrivate || syntax.computed();
    if (!isField(member)) {
      draft.members.add(ClassDraft.withKey(syntax, place, computed));
    } else {
      Expression written =
          Objects.requireNonNullElse(ClassMember.valueOf(syntax), make.undefined());
      Expression value = ask(make, "initialValue", make.number(index), make.self(), written);
      if (member.isAccessor()) {
        draft.addAccessor(
            syntax, isPrivate ? make.name(draft.addVariable(place)) : key, computed, value);
      } else {
        draft.members.add(make.field(key, syntax.computed(), syntax.isStatic(), value));
      }
      addStep(make, syntax.isStatic(), ask(make, "defined", make.number(index), make.self()));
    }
    if (isPrivate) {
      addPrivateAccess(member, index);
    }
  }

  private void addPrivateAccess(ClassMember member, int index) {
    PropertySyntax syntax = member.syntax();
    TreeMaker make = TreeMaker.at(syntax);
    Expression key = member.key();
    boolean isSetter = syntax.kind() == PropertySyntax.Kind.SETTER;
    if (member.isAccessor() || (!isField(member) && !isSetter)) {
      draft.addGetter(
          syntax, ClassDraft.copyOf(key), false, ask(make, "get", make.number(index), make.self()));
    }
    if (member.isAccessor() || isSetter) {
      draft.addSetter(
          syntax,
          ClassDraft.copyOf(key),
          false,
          ask(make, "set", make.number(index), make.self(), make.name("value")));
    }
    Expression has = make.binary(ClassDraft.copyOf(key), BinaryOperator.IN, make.name("object"));
    Expression get = make.index(make.name("object"), ClassDraft.copyOf(key));
    Statement set =
        make.store(make.index(make.name("object"), ClassDraft.copyOf(key)), make.name("value"));
    accessors.add(
        make.object(
            List.of(
                make.property(
                    "has", make.function(FunctionKind.ARROW, List.of("object"), make.result(has))),
                make.property(
                    "get", make.function(FunctionKind.ARROW, List.of("object"), make.result(get))),
                make.property(
                    "set", make.function(FunctionKind.ARROW, List.of("object", "value"), set)))));
  }
}
