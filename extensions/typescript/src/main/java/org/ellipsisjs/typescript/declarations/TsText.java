package org.ellipsisjs.typescript.declarations;

import java.util.HexFormat;
import java.util.List;
import java.util.Set;

/** Spells Java's names so that, whatever is in them, they stay names and strings. */
final class TsText {
  private static final Set<String> RESERVED =
      words(
          """
          arguments await break case catch class const continue debugger default delete do else
          enum eval export extends false finally for function globalThis if implements import in
          instanceof interface let new null package private protected public return static super
          switch this throw true try typeof undefined var void while with yield""");

  /** The words that start a type, and the types that a file names and so may not hide. */
  private static final Set<String> TAKEN_BY_TYPES =
      words(
          """
          abstract any as asserts bigint boolean infer intrinsic keyof never number object out
          readonly string symbol type unique unknown Array ArrayBufferLike ArrayBufferView Awaitable
          Boolean Console Date Elements Error Function Globals Iterable Iterator JavaFuture JavaObject Map
          Number Object Partial Pick Promise PromiseLike ReadonlyArray ReadonlyMap Record Set String Symbol
          Temporal Uint8Array""");

  private TsText() {}

  private static Set<String> words(String text) {
    return Set.of(text.split("\\s+", -1));
  }

  static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (unit == '"' || unit == '\\') {
        out.append('\\').append(unit);
      } else if (unit >= ' ' && unit <= '~') {
        out.append(unit);
      } else {
        out.append("\\u").append(HexFormat.of().toHexDigits(unit));
      }
    }
    return out.append('"').toString();
  }

  /** Java allows more in a name than JavaScript does, such as currency signs. */
  static String identifier(String name) {
    String spelled = name.replaceAll("[^\\p{L}0-9_$]|\\u2e2f", "_");
    return spelled.isEmpty() || Character.isDigit(spelled.charAt(0)) ? "_" + spelled : spelled;
  }

  static boolean isVariable(String name) {
    return identifier(name).equals(name) && !RESERVED.contains(name);
  }

  static boolean isFreeForType(String name) {
    return isVariable(name) && !TAKEN_BY_TYPES.contains(name);
  }

  static String variable(String name) {
    String spelled = identifier(name);
    return isVariable(spelled) ? spelled : spelled + "_";
  }

  static String typeParameter(String name) {
    String spelled = identifier(name);
    return isFreeForType(spelled) ? spelled : spelled + "_";
  }

  /** A bare {@code new} would start a constructor's signature. */
  static String key(String name) {
    return identifier(name).equals(name) && !name.equals("new") ? name : quoted(name);
  }

  static String comment(String text) {
    return "/** " + text.replaceAll("[^\\p{L}0-9_$., ':]", "_") + " */\n";
  }

  static String angled(List<String> parts) {
    return parts.isEmpty() ? "" : "<" + String.join(", ", parts) + ">";
  }

  static String block(List<String> lines) {
    return lines.isEmpty() ? "{}" : "{\n" + String.join("\n", lines).indent(2) + "}";
  }

  static String inline(List<String> members) {
    return members.isEmpty() ? "{}" : "{ " + String.join("; ", members) + " }";
  }
}
