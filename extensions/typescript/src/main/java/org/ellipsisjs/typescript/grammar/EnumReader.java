package org.ellipsisjs.typescript.grammar;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ellipsisjs.syntax.Token;
import org.ellipsisjs.syntax.tree.BinaryOperator;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads one enum: https://www.typescriptlang.org/docs/handbook/enums.html */
final class EnumReader extends ReadingPart {
  private boolean isAllConstant = true;
  private @Nullable String previous;

  EnumReader(TypedReading reading) {
    super(reading);
  }

  /** A {@code const enum} has an object too, since other files do not see its values. */
  void declaration(StatementList list, Exported exported, boolean isAmbient) {
    int start = lexer.start;
    boolean isConst = eat(Token.CONST);
    lexer.next();
    Identifier name = core.binding();
    StatementList body = reading.namespaces.open(list, name, exported);
    reading.namespaces.read(
        body,
        () -> {
          expect(Token.LEFT_BRACE);
          while (!eat(Token.RIGHT_BRACE)) {
            member(body, name.name());
            expectSeparator(Token.RIGHT_BRACE);
          }
        });
    if (isAmbient && !isConst) {
      reading.declarations.noteAmbient(name.name(), list, exported);
      return;
    }
    // Code may use one that comes later, because tsc puts its values in place.
    boolean hoists = isConst && isAllConstant && !list.declared().contains(name.name());
    List<Statement> statements = reading.namespaces.close(since(start), list, name, exported, body);
    statements.forEach(hoists ? list::hoist : list.statements::add);
  }

  private void member(StatementList body, String enumName) {
    StatementList.Owner owner = Objects.requireNonNull(body.owner);
    Map<String, Object> constants = owner.space().constants;
    int start = lexer.start;
    String name = key();
    Expression written = eat(Token.ASSIGN) ? core.assignment() : null;
    TreeMaker make = since(start);
    Expression value = written != null ? written : following(make, owner);
    Object constant = new EnumConstants(enumName, constants, core.headroom()).valueOf(value);
    Expression.Member member = make.index(make.name(owner.holder()), make.string(name));
    if (constant instanceof String text) {
      body.statements.add(make.store(member, make.string(text)));
    } else if (constant instanceof Double number) {
      body.statements.add(reverse(make, owner, make.assign(member, make.number(number)), name));
    } else {
      isAllConstant = false;
      body.statements.add(make.store(member, value));
      body.statements.add(reverseUnlessString(make, owner, name));
    }
    if (constant != null) {
      constants.put(name, constant);
    }
    owner.space().values.add(name);
    previous = name;
  }

  private String key() {
    boolean isBracketed = eat(Token.LEFT_BRACKET);
    boolean isText =
        at(Token.STRING) || (isBracketed && at(Token.TEMPLATE) && lexer.isTemplateTail());
    if (!isText && (isBracketed || !lexer.token.isIdentifierName())) {
      throw lexer.expected("the name of a member");
    }
    String name = isText ? lexer.stringValue() : lexer.word;
    lexer.next();
    if (isBracketed) {
      expect(Token.RIGHT_BRACKET);
    }
    return name;
  }

  /** The value of a member that has none written. */
  private Expression following(TreeMaker make, StatementList.Owner owner) {
    if (previous == null) {
      return make.number(0);
    }
    Object last = owner.space().constants.get(previous);
    if (last instanceof String) {
      throw error("An enum member that follows a string needs a value: expected '='", make);
    }
    return last instanceof Double number
        ? make.number(number + 1)
        : make.binary(make.member(owner.holder(), previous), BinaryOperator.ADD, make.number(1));
  }

  /** Makes a number lead back to its name. */
  private static Statement reverse(
      TreeMaker make, StatementList.Owner owner, Expression value, String name) {
    return make.store(make.index(make.name(owner.holder()), value), make.string(name));
  }

  /** Only the running program knows what a value from elsewhere is. */
  private static Statement reverseUnlessString(
      TreeMaker make, StatementList.Owner owner, String name) {
    Expression type =
        new Expression.Unary(
            make.start(), make.end(), UnaryOperator.TYPEOF, make.member(owner.holder(), name));
    Expression test = make.binary(type, BinaryOperator.STRICT_NOT_EQUAL, make.string("string"));
    return new Statement.If(
        make.start(),
        make.end(),
        test,
        reverse(make, owner, make.member(owner.holder(), name), name),
        null);
  }
}
