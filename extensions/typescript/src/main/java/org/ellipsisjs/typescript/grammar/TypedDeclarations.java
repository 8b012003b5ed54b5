package org.ellipsisjs.typescript.grammar;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ellipsisjs.syntax.Lexer;
import org.ellipsisjs.syntax.Token;
import org.ellipsisjs.syntax.tree.Statement;

/** Tells which declaration starts a statement, and skips those that are ambient. */
final class TypedDeclarations extends ReadingPart {
  /** The names of the values that some other code makes. */
  final Set<String> ambientValues = new HashSet<>();

  TypedDeclarations(TypedReading reading) {
    super(reading);
  }

  /** False, with nothing consumed, if it is none or one that the core can read. */
  boolean declaration(List<Statement> body, Exported exported, boolean isAmbient) {
    switch (lexer.token) {
      case IDENTIFIER -> {
        return afterWord(body, exported, isAmbient);
      }
      case ENUM -> new EnumReader(reading).declaration(reading.listOf(body), exported, isAmbient);
      case CLASS, AT -> classDeclaration(body, exported, isAmbient);
      case CONST, VAR, FUNCTION -> {
        if (at(Token.CONST) && atConstEnum()) {
          new EnumReader(reading).declaration(reading.listOf(body), exported, isAmbient);
        } else if (isAmbient) {
          ambientValue(reading.listOf(body), exported);
        } else {
          return false;
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean atConstEnum() {
    // Most constants can be told from it without a look at the next token.
    String text = lexer.text();
    boolean isPlain =
        text.startsWith(" ", lexer.end)
            && lexer.end + 1 < text.length()
            && text.charAt(lexer.end + 1) > 'e';
    return !isPlain && lexer.peek().token == Token.ENUM;
  }

  private boolean afterWord(List<Statement> body, Exported exported, boolean isAmbient) {
    if (types.typeDeclaration()) {
      return true;
    } else if (lexer.isWord("declare") && precedesDeclaration()) {
      core.headroom().step();
      lexer.next();
      if (!declaration(body, exported, true)) {
        throw lexer.expected("a declaration");
      }
    } else if (lexer.isWord("abstract") && precedes(Token.CLASS)) {
      classDeclaration(body, exported, isAmbient);
    } else if ((lexer.isWord("namespace") || lexer.isWord("module"))
        && precedes(Token.IDENTIFIER)
        && !isCast()) {
      int start = lexer.start;
      lexer.next();
      reading.namespaces.declaration(start, reading.listOf(body), exported, isAmbient);
    } else if (isAmbient && (lexer.isWord("global") || lexer.isWord("module"))) {
      reading.namespaces.augmentation(reading.listOf(body));
    } else if (isAmbient && (lexer.isWord("let") || eatWord("async"))) {
      ambientValue(reading.listOf(body), exported);
    } else {
      return false;
    }
    return true;
  }

  private boolean isCast() {
    Lexer next = lexer.peek();
    return next.isWord("as") || next.isWord("satisfies");
  }

  private boolean precedesDeclaration() {
    Lexer next = lexer.peek();
    return !next.afterNewline
        && switch (next.token) {
          case VAR, CONST, FUNCTION, CLASS, ENUM -> true;
          case IDENTIFIER -> !isCast();
          default -> false;
        };
  }

  private void classDeclaration(List<Statement> body, Exported exported, boolean isAmbient) {
    if (!isAmbient) {
      reading.classes.declaration(body, exported);
      return;
    }
    eatWord("abstract");
    expect(Token.CLASS);
    if (exported != Exported.AS_DEFAULT || reading.classes.atName()) {
      ambientName(reading.listOf(body), exported);
    }
    types.typeParameters();
    if (eat(Token.EXTENDS)) {
      core.heritage();
    }
    types.classHeadEnd();
    types.classBody();
  }

  /** Variables, or a function. */
  private void ambientValue(StatementList list, Exported exported) {
    if (eat(Token.FUNCTION)) {
      if (exported != Exported.AS_DEFAULT || at(Token.IDENTIFIER)) {
        ambientName(list, exported);
      }
      types.signature();
    } else {
      do {
        lexer.next();
        if (at(Token.IDENTIFIER)) {
          ambientName(list, exported);
        } else {
          types.binding();
        }
        types.annotation();
        if (eat(Token.ASSIGN)) {
          core.assignment();
        }
      } while (at(Token.COMMA));
    }
    expectSemicolon();
  }

  private void ambientName(StatementList list, Exported exported) {
    String name = lexer.word;
    expect(Token.IDENTIFIER);
    noteAmbient(name, list, exported);
  }

  void noteAmbient(String name, StatementList list, Exported exported) {
    types.erasedNames().add(name);
    ambientValues.add(name);
    list.hasAmbientValues = true;
    if (list.owner != null && (exported != Exported.NO || list.isAmbient)) {
      list.owner.space().values.add(name);
    }
  }
}
