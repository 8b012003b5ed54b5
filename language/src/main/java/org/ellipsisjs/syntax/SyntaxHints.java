package org.ellipsisjs.syntax;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.ellipsisjs.syntax.tree.ParseError;
import org.jspecify.annotations.Nullable;

/** Guesses why a person's file has a syntax error: a pasted character, or another language. */
public final class SyntaxHints {
  /** How far to look on each side of the error, within its line. */
  private static final int REACH = 120;

  /** Stands for the place of the error in the text that the patterns see. */
  private static final String HERE = "\n";

  private static final String TYPESCRIPT =
      "This looks like TypeScript, which needs a file whose name ends in .ts or .tsx";

  private static final String JSX =
      "This looks like JSX, which needs a file whose name ends in .jsx or .tsx";

  /** TypeScript takes an opening tag for a type, so its error comes anywhere in the line. */
  private static final Pattern END_OF_ELEMENT = Pattern.compile("<\n?/\n?[\\w.]*>|/>");

  private record Sign(Pattern pattern, String hint) {
    Sign(String pattern, String hint) {
      this(Pattern.compile(pattern.replace("@", HERE).replace("NAME", "[\\w$]+")), hint);
    }
  }

  /** In each pattern {@code @} is the place of the error. The first that is found wins. */
  private static final List<Sign> SIGNS =
      List.of(
          new Sign("(?i)^ *@<(!doctype|html|script|\\?xml)\\b", "This looks like HTML or XML"),
          new Sign("\\b(function\\*? *(NAME)?|class +NAME) *@<", TYPESCRIPT),
          new Sign("@<[A-Z]\\w*(,| extends \\w+)?> *\\(.*=>", TYPESCRIPT),
          new Sign("@<(>|[A-Za-z][\\w.:-]*( |/?>|$))", JSX),
          new Sign("\\b(const|let|var) +@?NAME *@?:", TYPESCRIPT),
          new Sign("([(,]|^) *(\\.\\.\\.)?NAME *(\\?@:|@\\?:)", TYPESCRIPT),
          new Sign(
              "([\\w$)\\]}])@: *(string|number|boolean|any|void|unknown|never|[A-Z]\\w*)\\b",
              TYPESCRIPT),
          new Sign("\\((\\.\\.\\.)?@?NAME@?: *[\\w{(\\[]", TYPESCRIPT),
          new Sign(
              "^ *(export +)?@?(const +@?)?"
                  + "(interface|type|enum|namespace|declare|abstract) +@?[A-Za-z_$]",
              TYPESCRIPT),
          new Sign("\\b(import|export) +@?type +@?[{*\\w]", TYPESCRIPT),
          new Sign("[\\w$)\\]}'\"] +@(as|satisfies|implements) +[\\w{\\[]", TYPESCRIPT),
          new Sign("(^|[({,;]) *@?(private|public|protected|readonly) +@?[\\w$]", TYPESCRIPT),
          new Sign("[\\w$)\\]]@![.;,)\\[]", TYPESCRIPT),
          new Sign("\\w<[\\w, \\[\\]<>|]+>\\(@\\)", TYPESCRIPT));

  private SyntaxHints() {}

  /**
   * The error's message, followed by a hint if there is one.
   *
   * @param typedName the name of a file that is read as TypeScript or JSX; null for JavaScript
   */
  public static String explain(ParseError error, String text, @Nullable String typedName) {
    int start = Math.min(error.start(), text.length());
    String hint = pastedCharacter(error, text, start);
    if (hint == null) {
      hint = otherLanguage(lineAround(text, start), typedName);
    }
    return hint == null ? error.getMessage() : error.getMessage() + ". " + hint + ".";
  }

  /** The character is where the error starts, or is the quote that was to close a string. */
  private static @Nullable String pastedCharacter(ParseError error, String text, int start) {
    if (start == text.length() || !error.getMessage().equals(SourceCursor.ILLEGAL_TOKEN)) {
      return null;
    }
    char first = text.charAt(start);
    String closers = first == '"' ? "\u201C\u201D" : first == '\'' ? "\u2018\u2019" : "";
    for (int i = Math.min(error.end(), text.length()) - 1; i > start; i--) {
      if (closers.indexOf(text.charAt(i)) >= 0) {
        return describe(text.charAt(i));
      }
    }
    return describe(first);
  }

  private static @Nullable String describe(char c) {
    return switch (c) {
      case '\u2018', '\u2019', '\u201A' -> replace(c, "a curly quote", "a straight quote (')");
      case '\u201C', '\u201D', '\u201E' -> replace(c, "a curly quote", "a straight quote (\")");
      case '\u00AB', '\u00BB' -> replace(c, "an angle quote", "a straight quote (\")");
      case '\u00B4', '\u2032' -> replace(c, "an accent or a prime", "a straight quote (')");
      case '\u2033' -> replace(c, "a double prime", "a straight quote (\")");
      case '\u2026' -> replace(c, "the one-character ellipsis", "three dots (...)");
      case '\u2010', '\u2011', '\u2012', '\u2013', '\u2014', '\u2212' ->
          replace(c, "a typographic dash", "a hyphen (-)");
      case '\u00D7' -> replace(c, "a multiplication sign", "*");
      case '\u00F7' -> replace(c, "a division sign", "/");
      case '\u2260' -> replace(c, "a not-equal sign", "!==");
      case '\u2264' -> replace(c, "a less-or-equal sign", "<=");
      case '\u2265' -> replace(c, "a greater-or-equal sign", ">=");
      case '\u2192', '\u21D2' -> replace(c, "an arrow", "=>");
      case '\u037E' -> replace(c, "a Greek question mark", "a semicolon (;)");
      case '\u200B' -> remove(c, "zero-width space");
      case '\u200C', '\u200D', '\u2060' -> remove(c, "zero-width joining control");
      case '\u00AD' -> remove(c, "soft hyphen");
      default -> {
        if (c >= '\uFF01' && c <= '\uFF5E') {
          yield replace(c, "a full-width character", String.valueOf((char) (c - '\uFF01' + '!')));
        }
        boolean directs =
            c == '\u200E'
                || c == '\u200F'
                || (c >= '\u202A' && c <= '\u202E')
                || (c >= '\u2066' && c <= '\u2069');
        yield directs
            ? remove(c, "mark of writing direction")
            : Character.isISOControl(c) ? remove(c, "control character") : null;
      }
    };
  }

  private static String replace(char c, String name, String replacement) {
    return String.format(
        Locale.ROOT, "%c (U+%04X) is %s: replace it with %s", c, (int) c, name, replacement);
  }

  private static String remove(char c, String name) {
    return String.format(Locale.ROOT, "U+%04X is an invisible %s: delete it", (int) c, name);
  }

  private static String lineAround(String text, int start) {
    int from = start;
    while (from > Math.max(0, start - REACH) && !isBreak(text.charAt(from - 1))) {
      from--;
    }
    int to = start;
    while (to < Math.min(text.length(), start + REACH) && !isBreak(text.charAt(to))) {
      to++;
    }
    String line = text.substring(from, start) + HERE + text.substring(start, to);
    return line.replace('\t', ' ');
  }

  private static @Nullable String otherLanguage(String line, @Nullable String typedName) {
    if (typedName != null && !typedName.endsWith(".jsx")) {
      return !typedName.endsWith(".tsx") && END_OF_ELEMENT.matcher(line).find() ? JSX : null;
    }
    for (Sign sign : SIGNS) {
      if ((typedName == null || sign.hint.equals(TYPESCRIPT))
          && sign.pattern.matcher(line).results().anyMatch(found -> found.group().contains(HERE))) {
        return sign.hint;
      }
    }
    return null;
  }

  private static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }
}
