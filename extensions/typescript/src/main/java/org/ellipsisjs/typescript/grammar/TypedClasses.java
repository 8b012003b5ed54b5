package org.ellipsisjs.typescript.grammar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.ellipsisjs.syntax.Characters;
import org.ellipsisjs.syntax.CoreGrammar;
import org.ellipsisjs.syntax.Lexer;
import org.ellipsisjs.syntax.Token;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.PropertySyntax;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * Reads classes, with their modifiers and decorators. {@link ClassDraft} makes JavaScript of them.
 */
final class TypedClasses extends ReadingPart {
  /** What precedes a parameter, before it is known whose that is. */
  private record Prefix(int start, List<Expression> decorators, boolean isProperty) {}

  /** By where the parameter starts. A class takes those of its own functions. */
  private final Map<Integer, Prefix> prefixes = new TreeMap<>();

  TypedClasses(TypedReading reading) {
    super(reading);
  }

  /** At the first decorator or keyword. */
  void declaration(List<Statement> body, Exported before) {
    int start = lexer.start;
    List<Expression> decorators = decorators();
    Exported exported = before;
    if (before == Exported.NO && body == reading.innermost.statements && eat(Token.EXPORT)) {
      exported =
          reading.innermost.owner == null && eat(Token.DEFAULT)
              ? Exported.AS_DEFAULT
              : Exported.BY_NAME;
      decorators = decorators.isEmpty() ? decorators() : decorators;
    }
    eatWord("abstract");
    ClassDraft draft = definition(decorators, exported != Exported.AS_DEFAULT);
    String binding = Objects.requireNonNullElse(draft.name, ModuleEntries.DEFAULT_BINDING);
    TreeMaker make = since(start);
    draft.addDeclaration(make, binding, body);
    if (exported != Exported.NO && reading.innermost.owner != null) {
      reading.namespaces.publish(binding, reading.innermost, make);
    } else {
      reading.modules.export(binding, exported, make);
    }
  }

  Expression expression() {
    int start = lexer.start;
    ClassDraft draft = definition(decorators(), false);
    if (draft.needsVariables() && core.suspendsSince(start)) {
      throw error(
          "Cannot use await or yield in the head or the keys of a class expression with decorators or computed fields: declare the class first",
          since(start));
    }
    return draft.asExpression(since(start), nameBefore(start));
  }

  /** The name that an assignment or a property would give to a class that starts there. */
  private String nameBefore(int start) {
    String text = lexer.text();
    int end = skipSpacesBack(text, start);
    if (end == 0 || "=:".indexOf(text.charAt(end - 1)) < 0) {
      return "";
    }
    end = skipSpacesBack(text, end - 1);
    int from = end;
    while (from > 0 && Characters.isIdentifierPart(text.charAt(from - 1))) {
      from--;
    }
    return from > 0 && text.charAt(from - 1) == '.' ? "" : text.substring(from, end);
  }

  private static int skipSpacesBack(String text, int from) {
    int position = from;
    while (position > 0 && text.charAt(position - 1) <= ' ') {
      position--;
    }
    return position;
  }

  boolean atName() {
    return at(Token.IDENTIFIER) && !lexer.isWord("implements");
  }

  private ClassDraft definition(List<Expression> decorators, boolean needsName) {
    int start = lexer.start;
    boolean wasStrict = core.isStrict();
    core.setStrict(true);
    expect(Token.CLASS);
    String name = needsName || atName() ? core.binding().name() : null;
    types.typeParameters();
    Expression heritage = eat(Token.EXTENDS) ? core.heritage() : null;
    types.classHeadEnd();
    CoreGrammar.ClassBody body = core.classBody(heritage != null);
    List<ClassMember> members = new ArrayList<>();
    expect(Token.LEFT_BRACE);
    while (!eat(Token.RIGHT_BRACE)) {
      if (!eat(Token.SEMICOLON)) {
        member(body, members);
      }
    }
    core.setStrict(wasStrict);
    FunctionSyntax constructor = body.constructor(start);
    ClassDraft draft = new ClassDraft(reading, since(start), name, heritage, constructor);
    draft.lower(decorators, parametersOf(constructor), members);
    return draft;
  }

  private void member(CoreGrammar.ClassBody body, List<ClassMember> members) {
    int start = lexer.start;
    List<Expression> decorators = decorators();
    Set<String> modifiers = modifiers();
    boolean isDeclared = modifiers.contains("declare") || modifiers.contains("abstract");
    if ((isDeclared && decorators.isEmpty()) || atIndexSignature()) {
      types.classMember();
      return;
    }
    boolean isStatic = modifiers.contains("static");
    PropertySyntax member =
        decorators.isEmpty()
            ? body.member(start, isStatic)
            : core.unskimmed(() -> body.member(start, isStatic));
    if (!decorators.isEmpty() && (member == null || member.key() == null)) {
      throw error(
          "Only a class, a field, an accessor or a method with a body can have a decorator",
          decorators.get(0));
    } else if (member == null) {
      return;
    }
    boolean isField = member.kind() == PropertySyntax.Kind.FIELD;
    if (!isField && (isDeclared || modifiers.contains("accessor"))) {
      throw error("Only a field can have that modifier", member);
    }
    List<ClassMember.Parameter> parameters =
        isField ? List.of() : parametersOf(ClassMember.functionOf(member));
    for (ClassMember.Parameter parameter : parameters) {
      if (parameter.property() != null) {
        throw strayProperty(parameter.property());
      }
    }
    members.add(
        new ClassMember(
            member, decorators, modifiers.contains("accessor"), isDeclared, parameters));
  }

  /** Gives those that have a meaning. */
  private Set<String> modifiers() {
    Set<String> found = Set.of();
    for (types.modifiers(); atModifier(); types.modifiers()) {
      found = new HashSet<>(found);
      if (!found.add(lexer.word)) {
        break;
      }
      lexer.next();
    }
    return found;
  }

  private boolean atModifier() {
    if (lexer.isWord("static")) {
      Token next = lexer.peek().token;
      return next == Token.LEFT_BRACE || next == Token.STAR || startsKey(next);
    }
    return (lexer.isWord("declare") || lexer.isWord("abstract") || lexer.isWord("accessor"))
        && precedesKey();
  }

  private boolean atIndexSignature() {
    if (!at(Token.LEFT_BRACKET) || lexer.peek().token != Token.IDENTIFIER) {
      return false;
    }
    Lexer ahead = lexer.peek();
    ahead.next();
    return ahead.token == Token.COLON;
  }

  private List<Expression> decorators() {
    if (!at(Token.AT)) {
      return List.of();
    }
    core.headroom().step();
    List<Expression> decorators = new ArrayList<>();
    while (eat(Token.AT)) {
      decorators.add(decorator());
    }
    return decorators;
  }

  /** A bracket after it starts the key of a member. */
  private Expression decorator() {
    int start = lexer.start;
    Expression result;
    if (eat(Token.LEFT_PAREN)) {
      result = core.expression();
      expect(Token.RIGHT_PAREN);
    } else {
      result = reading.reference(core.reference());
    }
    while (true) {
      if (eat(Token.DOT)) {
        Expression key = core.memberName();
        result = new Expression.Member(start, key.end(), result, key, false, false);
      } else if (at(Token.LEFT_PAREN)) {
        List<Expression> arguments = core.arguments();
        result = since(start).call(result, arguments);
      } else if (!types.suffix()) {
        return result;
      }
    }
  }

  void beforeParameter() {
    int start = lexer.start;
    List<Expression> decorators = decorators();
    boolean isProperty = types.modifiers();
    if (lexer.start != start) {
      int target = at(Token.ELLIPSIS) ? lexer.peek().start : lexer.start;
      prefixes.put(target, new Prefix(start, decorators, isProperty));
    }
  }

  private List<ClassMember.Parameter> parametersOf(FunctionSyntax function) {
    if (prefixes.isEmpty()) {
      return List.of();
    }
    List<@Nullable Pattern> targets = new ArrayList<>();
    function.parameters().forEach(parameter -> targets.add(parameter.target()));
    targets.add(function.rest());
    List<ClassMember.Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < targets.size(); i++) {
      Pattern target = targets.get(i);
      Prefix prefix = target == null ? null : prefixes.remove(target.start());
      if (target == null || prefix == null) {
        continue;
      } else if (prefix.isProperty()
          && (i == targets.size() - 1 || !(target instanceof Identifier))) {
        throw error(
            "A parameter property cannot be a pattern or a rest parameter: expected a name",
            target);
      }
      parameters.add(
          new ClassMember.Parameter(
              i, prefix.decorators(), prefix.isProperty() ? (Identifier) target : null));
    }
    return parameters;
  }

  void rejectStrayParameters() {
    prefixes.forEach(
        (end, prefix) -> {
          TreeMaker place = new TreeMaker(prefix.start(), end);
          throw prefix.isProperty()
              ? strayProperty(place)
              : error(
                  "Only a parameter of a class's method or constructor can have a decorator",
                  place);
        });
  }

  private static ParseError strayProperty(Syntax at) {
    return error("A parameter property is only allowed in a constructor that has a body", at);
  }
}
