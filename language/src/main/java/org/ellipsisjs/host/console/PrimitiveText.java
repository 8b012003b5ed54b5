package org.ellipsisjs.host.console;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.HexFormat;
import java.util.StringJoiner;
import org.ellipsisjs.runtime.number.NumberText;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.operation.Comparisons;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;

/** The text of primitive values and of property keys. */
final class PrimitiveText {
  /** A string no longer than this is never split at its line breaks. */
  private static final int SHORT_STRING = 16;

  private PrimitiveText() {}

  static String of(Object primitive, LineLayout layout) {
    if (primitive instanceof TruffleString text) {
      return string(Strings.toJava(text), layout);
    }
    String style = primitive == Null.INSTANCE ? "null" : Comparisons.typeOf(primitive).toString();
    return layout.options().stylize(ofNonString(primitive, layout.options()), style);
  }

  static String ofNonString(Object primitive, InspectOptions options) {
    String text = ofNonString(primitive);
    boolean numeric = JavaNumber.isAnyNumber(primitive) || primitive instanceof JsBigInt;
    if (!numeric || !options.flag("numericSeparator") || text.contains("e")) {
      return text;
    }
    int point = text.contains(".") ? text.indexOf('.') : text.length();
    return text.substring(0, point).replaceAll("(?<=\\d)(?=(\\d{3})+n?$)", "_")
        + text.substring(point).replaceAll("\\d{3}(?=\\d)", "$0_");
  }

  static String ofNonString(Object primitive) {
    if (JavaNumber.plain(primitive) instanceof Double number) {
      return Numbers.isNegativeZero(number) ? "-0" : NumberText.toString(number);
    }
    return primitive instanceof JsBigInt ? primitive + "n" : primitive.toString();
  }

  private static String string(String whole, LineLayout layout) {
    InspectOptions options = layout.options();
    int maxLength = options.maxStringLength();
    String text = whole.substring(0, Math.min(whole.length(), maxLength));
    String rest = whole.length() > maxLength ? more(whole.length() - maxLength, "character") : "";
    if (options.isDense()
        || text.length()
            <= Math.max(SHORT_STRING, options.breakLength() - layout.indentation() - 4)) {
      return options.stylize(quote(text), "string") + rest;
    }
    StringJoiner lines = new StringJoiner(" +" + layout.newLine() + "  ", "", rest);
    for (int from = 0; from < text.length(); ) {
      int lineEnd = text.indexOf('\n', from);
      int to = lineEnd < 0 ? text.length() : lineEnd + 1;
      lines.add(options.stylize(quote(text.substring(from, to)), "string"));
      from = to;
    }
    return lines.toString();
  }

  /** Such as "... 2 more items". */
  static String more(long count, String noun) {
    return "... " + count(count, "more " + noun);
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  static String key(Object key, boolean enumerable, InspectOptions options) {
    String name = key.toString();
    if (name.equals("__proto__")) {
      return "['__proto__']";
    }
    if (key instanceof Symbol || !enumerable) {
      String escaped = escape(name, '\'');
      return "[" + (key instanceof Symbol ? options.stylize(escaped, "symbol") : escaped) + "]";
    }
    return isPlainName(name)
        ? options.stylize(name, "name")
        : options.stylize(quote(name), "string");
  }

  private static boolean isPlainName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
      if (!letter && (i == 0 || c < '0' || c > '9')) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  /** In the first kind of quotes that the text does not contain. */
  private static String quote(String text) {
    char mark = '\'';
    if (text.contains("'")) {
      if (!text.contains("\"")) {
        mark = '"';
      } else if (!text.contains("`") && !text.contains("${")) {
        mark = '`';
      }
    }
    return mark + escape(text, mark) + mark;
  }

  private static String escape(String text, char mark) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      int named = "\b\t\n\f\r".indexOf(c);
      if (named >= 0) {
        escaped.append('\\').append("btnfr".charAt(named));
      } else if (c == mark || c == '\\') {
        escaped.append('\\').append((char) c);
      } else if (c < ' ' || (c >= 0x7f && c <= 0x9f)) {
        escaped.append("\\x").append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
      } else if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
        escaped.append("\\u").append(Integer.toHexString(c));
      } else {
        escaped.appendCodePoint(c);
      }
    }
    return escaped.toString();
  }
}
