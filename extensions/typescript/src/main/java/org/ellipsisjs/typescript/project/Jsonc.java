package org.ellipsisjs.typescript.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.syntax.Lexer;
import org.ellipsisjs.syntax.Token;

/** JSON with comments and trailing commas, as maps, lists, strings and booleans. */
final class Jsonc {
  /** Stands for {@code null}. */
  static final Object UNSET = new Object();

  private static final int DEEPEST = 64;

  private final Lexer lexer;

  private Jsonc(String text) {
    lexer = new Lexer(text, 0, text.length(), false);
  }

  /** Throws {@link ParseError} unless the text is one object, or empty. */
  static Map<String, Object> parse(String text) {
    Jsonc reader = new Jsonc(text);
    reader.lexer.first();
    Map<String, Object> root = reader.lexer.token == Token.END ? Map.of() : reader.object(0);
    reader.expect(Token.END, "the end");
    return root;
  }

  private Object value(int depth) {
    if (depth > DEEPEST) {
      throw lexer.expected("less nesting");
    } else if (lexer.token == Token.LEFT_BRACE) {
      return object(depth);
    } else if (lexer.token == Token.LEFT_BRACKET) {
      return array(depth);
    } else if (lexer.token == Token.MINUS && lexer.peek().token == Token.NUMBER) {
      lexer.next();
    }
    Object value =
        switch (lexer.token) {
          case STRING -> lexer.stringValue();
          case TRUE, FALSE -> lexer.token == Token.TRUE;
          // No option that matters here is a number, so its value is not kept.
          case NUMBER -> 0;
          case NULL -> UNSET;
          default -> throw lexer.expected("a value");
        };
    lexer.next();
    return value;
  }

  private Map<String, Object> object(int depth) {
    Map<String, Object> members = new LinkedHashMap<>();
    expect(Token.LEFT_BRACE, "'{'");
    while (lexer.token != Token.RIGHT_BRACE) {
      String key = lexer.token == Token.STRING ? lexer.stringValue() : "";
      expect(Token.STRING, "a name in quotes");
      expect(Token.COLON, "':'");
      members.put(key, value(depth + 1));
      separator(Token.RIGHT_BRACE);
    }
    lexer.next();
    return members;
  }

  private List<Object> array(int depth) {
    List<Object> items = new ArrayList<>();
    lexer.next();
    while (lexer.token != Token.RIGHT_BRACKET) {
      items.add(value(depth + 1));
      separator(Token.RIGHT_BRACKET);
    }
    lexer.next();
    return items;
  }

  private void separator(Token closer) {
    if (lexer.token != closer) {
      expect(Token.COMMA, "',' or '" + closer.text + "'");
    }
  }

  private void expect(Token token, String what) {
    if (lexer.token != token) {
      throw lexer.expected(what);
    }
    lexer.next();
  }
}
