package org.ellipsisjs.typescript.grammar;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.syntax.Characters;
import org.ellipsisjs.syntax.Token;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.StringLiteral;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.PropertySyntax;

/**
 * https://facebook.github.io/jsx/. Names, strings and text are not JavaScript's tokens, so this
 * reads characters, and hands the lexer only what is in braces.
 */
final class JsxReader extends ReadingPart {
  private static final int END = -1;

  final JsxFactory factory;
  private final String text;
  private int position;

  JsxReader(TypedReading reading) {
    super(reading);
    this.text = lexer.text();
    this.factory = new JsxFactory(reading);
  }

  /** At {@code <}. */
  Expression expression() {
    position = lexer.start;
    Expression element = element();
    lexer.resumeAt(position);
    if (at(Token.LESS)
        && lexer.end < text.length()
        && Characters.isIdentifierStart(text.charAt(lexer.end))) {
      throw lexer.expected("one element around those that stand side by side, such as <>...</>");
    }
    return element;
  }

  private Expression element() {
    core.headroom().step();
    int start = position++;
    String name = next() == '>' ? "" : tagName();
    Expression tag = name.isEmpty() ? null : tag(name, start);
    List<PropertySyntax> attributes = tag == null ? List.of() : attributes();
    List<Expression> children = new ArrayList<>();
    boolean isEmpty = tag != null && skip('/');
    require('>');
    if (!isEmpty) {
      children(children, name, start);
    }
    return factory.create(new TreeMaker(start, position), tag, attributes, children);
  }

  private String tagName() {
    StringBuilder name = new StringBuilder(qualifiedName());
    while (name.indexOf(":") < 0 && skip('.')) {
      name.append('.').append(name());
    }
    return name.toString();
  }

  private Expression tag(String name, int start) {
    TreeMaker make = new TreeMaker(start + 1, position);
    if (reading.format.hasTypes() && next() == '<') {
      lexer.resumeAt(position);
      types.typeArguments();
      position = lexer.previousEnd;
    }
    List<String> path = List.of(name.split("\\.", -1));
    boolean isLowerCase = name.charAt(0) >= 'a' && name.charAt(0) <= 'z' && !name.equals("this");
    if (path.size() == 1 && (isLowerCase || name.contains("-") || name.contains(":"))) {
      return make.string(name);
    }
    return factory.entity(make, path);
  }

  private String qualifiedName() {
    String name = name();
    return skip(':') ? name + ":" + name() : name;
  }

  private String name() {
    if (next() == END || !Characters.isIdentifierStart(text.codePointAt(position))) {
      throw expected("a name");
    }
    int start = position;
    while (position < text.length()
        && (text.charAt(position) == '-'
            || Characters.isIdentifierPart(text.codePointAt(position)))) {
      position += Character.charCount(text.codePointAt(position));
    }
    return text.substring(start, position);
  }

  private List<PropertySyntax> attributes() {
    List<PropertySyntax> attributes = new ArrayList<>();
    while (next() != '>' && next() != '/') {
      int start = position;
      if (next() == '{') {
        lexer.resumeAt(position + 1);
        expect(Token.ELLIPSIS);
        Expression source = untilBrace();
        attributes.add(
            new PropertySyntax(
                start, position, PropertySyntax.Kind.SPREAD, null, false, false, source));
      } else if (next() == END || !Characters.isIdentifierStart(text.codePointAt(position))) {
        throw expected("an attribute or '>'");
      } else {
        String name = qualifiedName();
        Expression value =
            skip('=') ? attributeValue() : new TreeMaker(start, position).truth(true);
        attributes.add(new TreeMaker(start, position).property(name, value));
      }
    }
    return attributes;
  }

  private Expression attributeValue() {
    int first = next();
    int start = position;
    if (first == '<') {
      return element();
    } else if (first == '{') {
      lexer.resumeAt(position + 1);
      return untilBrace();
    } else if (first != '"' && first != '\'') {
      throw expected("a string or '{'");
    }
    int close = text.indexOf(first, start + 1);
    if (close < 0) {
      throw new ParseError(
          "Unterminated string: expected its closing quote", start, start + 1, true);
    }
    position = close + 1;
    return new StringLiteral(start, position, JsxText.decode(text.substring(start + 1, close)));
  }

  private Expression untilBrace() {
    Expression expression = core.expression();
    closeBrace();
    return expression;
  }

  /** The lexer must not read on, since text may follow. */
  private void closeBrace() {
    if (!at(Token.RIGHT_BRACE)) {
      throw lexer.expected("'}'");
    }
    position = lexer.end;
  }

  /** Up to the end of the closing tag. */
  private void children(List<Expression> children, String name, int start) {
    while (true) {
      addText(children);
      if (position == text.length()) {
        throw new ParseError(
            "Unclosed element: expected '</" + name + ">'", start, start + 1 + name.length(), true);
      } else if (text.charAt(position) == '{') {
        addBraced(children);
        continue;
      }
      int angle = position++;
      if (skip('/')) {
        if (!name.equals(next() == '>' ? "" : tagName())) {
          throw new ParseError(
              "Unexpected closing tag: expected '</" + name + ">'", angle, position);
        }
        require('>');
        return;
      }
      position = angle;
      children.add(element());
    }
  }

  private void addText(List<Expression> children) {
    int start = position;
    for (;
        position < text.length() && text.charAt(position) != '<' && text.charAt(position) != '{';
        position++) {
      char c = text.charAt(position);
      if (c == '>' || c == '}') {
        throw expected("{'" + c + "'} in the text of an element");
      }
    }
    String value = JsxText.trim(text.substring(start, position));
    if (!value.isEmpty()) {
      children.add(new StringLiteral(start, position, JsxText.decode(value)));
    }
  }

  private void addBraced(List<Expression> children) {
    int start = position;
    lexer.resumeAt(position + 1);
    if (at(Token.RIGHT_BRACE)) {
      closeBrace();
      return;
    }
    boolean spreads = eat(Token.ELLIPSIS);
    Expression value = untilBrace();
    children.add(spreads ? new Expression.Spread(start, position, value) : value);
  }

  /** Skips white space and comments, and gives the character after them. */
  private int next() {
    while (position < text.length()) {
      char c = text.charAt(position);
      if (text.startsWith("/*", position)) {
        int close = text.indexOf("*/", position + 2);
        position = close < 0 ? text.length() : close + 2;
      } else if (text.startsWith("//", position)) {
        while (position < text.length() && !Characters.isLineTerminator(text.charAt(position))) {
          position++;
        }
      } else if (Characters.isWhiteSpace(c) || Characters.isLineTerminator(c)) {
        position++;
      } else {
        return c;
      }
    }
    return END;
  }

  private boolean skip(char wanted) {
    boolean isThere = next() == wanted;
    position += isThere ? 1 : 0;
    return isThere;
  }

  private void require(char wanted) {
    if (!skip(wanted)) {
      throw expected("'" + wanted + "'");
    }
  }

  private ParseError expected(String what) {
    boolean isEnd = position == text.length();
    String found =
        isEnd
            ? "end of input"
            : "character '" + Character.toString(text.codePointAt(position)) + "'";
    return new ParseError(
        "Unexpected " + found + ": expected " + what,
        position,
        isEnd ? position : position + 1,
        isEnd);
  }
}
