package org.ellipsisjs.translate;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.number.NumberText;
import org.ellipsisjs.syntax.tree.Expression;

/** Names the expression at fault in an error message, as V8 prints it. */
final class SourceText {
  private static final String UNNAMED = "(intermediate value)";
  private static final int MAX_DEPTH = 16;

  private SourceText() {}

  static String of(Expression syntax) {
    return of(syntax, MAX_DEPTH);
  }

  private static String of(Expression syntax, int depth) {
    if (depth == 0) {
      return UNNAMED;
    }
    if (syntax instanceof Expression.Identifier identifier) {
      return identifier.name().replace("%", "");
    }
    if (syntax instanceof Expression.Member member) {
      String object = of(member.object(), depth - 1).concat(member.optional() ? "?." : "");
      String dot = member.optional() ? "" : ".";
      if (member.key() instanceof Expression.StringLiteral name) {
        return object.concat(dot).concat(name.value());
      }
      String key = of(member.key(), depth - 1);
      return member.computed()
          ? object.concat("[").concat(key).concat("]")
          : object.concat(dot).concat(key);
    }
    if (syntax instanceof Expression.Call call) {
      return of(call.callee(), depth - 1).concat("(...)");
    }
    if (syntax instanceof Expression.OptionalChain chain) {
      return of(chain.chain(), depth);
    }
    if (syntax instanceof Expression.PrivateName name) {
      return name.name();
    }
    if (syntax instanceof Expression.StringLiteral string) {
      return "\"".concat(string.value()).concat("\"");
    }
    if (syntax instanceof Expression.NumberLiteral number) {
      return NumberText.toString(number.value());
    }
    if (syntax instanceof Expression.BooleanLiteral truth) {
      return Boolean.toString(truth.value());
    }
    if (syntax instanceof Expression.Sequence sequence) {
      return "(".concat(join(sequence.expressions(), " , ", depth)).concat(")");
    }
    if (syntax instanceof Expression.ArrayLiteral array && array.elements().size() <= MAX_DEPTH) {
      return "[".concat(join(array.elements(), ",", depth)).concat("]");
    }
    if (syntax instanceof Expression.ObjectLiteral object) {
      return "{"
          .concat(UNNAMED.repeat(Math.min(object.properties().size(), MAX_DEPTH)))
          .concat("}");
    }
    return syntax instanceof Expression.This
        ? "this"
        : syntax instanceof Expression.NullLiteral ? "null" : UNNAMED;
  }

  private static String join(List<Expression> parts, String separator, int depth) {
    List<String> texts = new ArrayList<>();
    for (Expression part : parts) {
      texts.add(of(part, depth / 2));
    }
    return String.join(separator, texts);
  }

  /** What comes before "is not iterable". */
  static String ofIterable(Expression syntax) {
    return syntax instanceof Expression.Call call
        ? of(call.callee()).concat(" is not a function or its return value")
        : of(syntax);
  }
}
