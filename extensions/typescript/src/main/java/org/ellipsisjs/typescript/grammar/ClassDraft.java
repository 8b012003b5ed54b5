package org.ellipsisjs.typescript.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.ellipsisjs.syntax.tree.ClassSyntax;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.Expression.PrivateName;
import org.ellipsisjs.syntax.tree.Expression.StringLiteral;
import org.ellipsisjs.syntax.tree.FunctionKind;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.PropertySyntax;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Statement.DeclarationKind;
import org.jspecify.annotations.Nullable;

/**
 * One class on its way to JavaScript. Most stay as they are. One with decorators, or with a
 * computed key that is needed twice, becomes steps around the class, with variables of their own.
 */
final class ClassDraft {
  /** The variable that has the class among those steps. */
  static final String SELF = "%class";

  final TypedReading reading;
  final TreeMaker make;
  final @Nullable String name;
  final List<PropertySyntax> members = new ArrayList<>();
  final List<Statement> before = new ArrayList<>(0);
  final List<Statement> after = new ArrayList<>(0);
  FunctionSyntax constructor;

  /** What its first static block runs, before its name has a value. */
  final List<Statement> first = new ArrayList<>(0);

  /** Whether a decorator may replace it. Its name then has to mean the replacement. */
  boolean isReplaceable;

  /** What its first static block makes its name mean, if not the class itself. */
  @Nullable Expression earlyValue;

  private final @Nullable Expression heritage;
  private int hiddenNames;
  private boolean keepsOriginal;
  private boolean isDecorated;

  ClassDraft(
      TypedReading reading,
      TreeMaker make,
      @Nullable String name,
      @Nullable Expression heritage,
      FunctionSyntax constructor) {
    this.reading = reading;
    this.make = make;
    this.name = name;
    this.heritage = heritage;
    this.constructor = constructor;
  }

  void lower(
      List<Expression> decorators,
      List<ClassMember.Parameter> parameters,
      List<ClassMember> written) {
    isDecorated =
        !decorators.isEmpty()
            || written.stream().anyMatch(ClassMember::isDecorated)
            || parameters.stream().anyMatch(each -> !each.decorators().isEmpty());
    if (!isDecorated) {
      written.forEach(this::add);
    } else if (reading.format.options().legacyDecorators()) {
      new LegacyDecorators(this).lower(decorators, parameters, written);
    } else {
      new StandardDecorators(this).lower(decorators, parameters, written);
    }
    new FieldAssignments(this).lower(parameters);
  }

  void add(ClassMember member) {
    PropertySyntax syntax = member.syntax();
    if (member.isAccessor() && !member.isDeclared()) {
      PropertySyntax field = withStableKey(syntax);
      addAccessor(
          field, Objects.requireNonNull(field.key()), field.computed(), ClassMember.valueOf(field));
    } else if (!member.isDeclared()) {
      members.add(syntax);
    }
  }

  /** A private field with that value, and a getter and a setter for it under the key. */
  void addAccessor(
      PropertySyntax field, Expression key, boolean computed, @Nullable Expression value) {
    TreeMaker at = TreeMaker.at(field);
    PrivateName storage = hiddenName(at);
    members.add(at.field(storage, false, field.isStatic(), value));
    // A static one may be read through a subclass, which has no such field.
    Supplier<Expression.Member> place =
        () -> at.index(field.isStatic() ? at.name(ownVariable()) : at.self(), copyOf(storage));
    addGetter(field, key, computed, place.get());
    addSetter(field, copyOf(key), computed, at.assign(place.get(), at.name("value")));
  }

  /** The variable that has the class as it was written, from before its static fields. */
  private String ownVariable() {
    keepsOriginal = true;
    return "%original" + make.start();
  }

  void addGetter(PropertySyntax like, Expression key, boolean computed, Expression result) {
    TreeMaker at = TreeMaker.at(like);
    Expression getter = at.function(FunctionKind.GETTER, List.of(), at.result(result));
    members.add(
        new PropertySyntax(
            at.start(),
            at.end(),
            PropertySyntax.Kind.GETTER,
            key,
            computed,
            like.isStatic(),
            getter));
  }

  /** Its parameter is named value. */
  void addSetter(PropertySyntax like, Expression key, boolean computed, Expression effect) {
    TreeMaker at = TreeMaker.at(like);
    Expression setter = at.function(FunctionKind.SETTER, List.of("value"), at.statement(effect));
    members.add(
        new PropertySyntax(
            at.start(),
            at.end(),
            PropertySyntax.Kind.SETTER,
            key,
            computed,
            like.isStatic(),
            setter));
  }

  /** Whether a decorator of a member may have a private name, and so has to be in the class. */
  boolean mayUsePrivateNames(List<ClassMember> written) {
    String text = reading.lexer.text();
    return written.stream()
        .flatMap(ClassMember::allDecorators)
        .anyMatch(
            each ->
                text.substring(each.start(), each.end()).matches("(?s).*(\\.#|#\\w+\\s+in\\b).*"));
  }

  PrivateName hiddenName(TreeMaker at) {
    return new PrivateName(at.start(), at.end(), "#%" + make.start() + "." + hiddenNames++);
  }

  /** Declares a variable before the class, and gives its name. */
  String addVariable(Expression value) {
    TreeMaker at = TreeMaker.at(value);
    String variable = "%" + make.start() + "." + hiddenNames++;
    before.add(at.declare(DeclarationKind.CONST, at.name(variable), value));
    return variable;
  }

  /** The member with a key that may be used again, by {@link #copyOf}. */
  PropertySyntax withStableKey(PropertySyntax member) {
    Expression key = Objects.requireNonNull(member.key());
    boolean isStable =
        key instanceof StringLiteral
            || (key instanceof Identifier variable && variable.name().startsWith("%"));
    return !member.computed() || isStable
        ? member
        : withKey(member, TreeMaker.at(key).name(addVariable(key)), true);
  }

  static PropertySyntax withKey(PropertySyntax member, Expression key, boolean computed) {
    return new PropertySyntax(
        member.start(),
        member.end(),
        member.kind(),
        key,
        computed,
        member.isStatic(),
        member.value());
  }

  /** A node may stand only once in a tree. */
  static Expression copyOf(Expression key) {
    if (key instanceof Identifier variable) {
      return TreeMaker.at(key).name(variable.name());
    } else if (key instanceof PrivateName hidden) {
      return new PrivateName(key.start(), key.end(), hidden.name());
    } else if (key instanceof Expression.BigIntLiteral big) {
      return TreeMaker.at(key).string(big.value().toString());
    }
    return key instanceof StringLiteral text
        ? TreeMaker.at(key).string(text.value())
        : TreeMaker.at(key).number(((Expression.NumberLiteral) key).value());
  }

  boolean needsVariables() {
    return !before.isEmpty() || !after.isEmpty() || keepsOriginal || isDecorated;
  }

  private ClassSyntax syntax(@Nullable String ownName) {
    return new ClassSyntax(
        make.start(), make.end(), ownName, heritage, constructor, List.copyOf(members));
  }

  void addDeclaration(TreeMaker whole, String binding, List<Statement> body) {
    if (!needsVariables()) {
      body.add(new Statement.ClassDeclaration(make.start(), make.end(), binding, syntax(name)));
      return;
    }
    body.add(whole.declare(DeclarationKind.LET, whole.name(binding), null));
    body.add(
        new Statement.Block(
            whole.start(), whole.end(), steps(whole, binding, name == null ? "default" : name)));
  }

  Expression asExpression(TreeMaker whole, String givenName) {
    if (!needsVariables()) {
      return new Expression.ClassExpression(make.start(), make.end(), syntax(name));
    }
    String binding = Objects.requireNonNullElse(name, "%result");
    List<Statement> body =
        new ArrayList<>(steps(whole, binding, Objects.requireNonNullElse(name, givenName)));
    body.add(whole.result(whole.name(binding)));
    return whole.call(
        whole.expression(whole.functionSyntax(FunctionKind.ARROW, true, List.of(binding), body)));
  }

  /** They leave the class in the variable {@code binding}. */
  private List<Statement> steps(TreeMaker whole, String binding, String shownName) {
    List<Statement> steps =
        new ArrayList<>(List.of(whole.declare(DeclarationKind.LET, whole.name(SELF), null)));
    if (keepsOriginal) {
      steps.add(whole.declare(DeclarationKind.LET, whole.name(ownVariable()), null));
      first.add(make.store(make.name(ownVariable()), make.self()));
    }
    first.add(make.store(make.name(SELF), earlyValue == null ? make.self() : earlyValue));
    if (isReplaceable) {
      first.add(make.store(make.name(binding), make.name(SELF)));
    }
    members.add(0, make.staticBlock(first));
    steps.addAll(before);
    // As the value of a property it gets its name, and yet no binding of its own.
    Expression definition =
        new Expression.ClassExpression(
            make.start(), make.end(), syntax(isReplaceable ? null : name));
    steps.add(make.statement(make.object(List.of(make.property(shownName, definition)))));
    steps.add(whole.store(whole.name(binding), whole.name(SELF)));
    steps.addAll(after);
    steps.add(whole.store(whole.name(binding), whole.name(SELF)));
    return List.copyOf(steps);
  }
}
