package org.ellipsisjs.runtime.regexp;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Objects;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.PropertyErrors;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-properties-of-regexp-instances */
public final class JsRegExp extends JsObject {
  public static final TruffleString FLAGS = Keys.name("flags");
  public static final TruffleString LAST_INDEX = Keys.name("lastIndex");

  private TruffleString pattern = Strings.EMPTY;
  private int flags;
  private @Nullable CompiledRegExp compiled;

  /** https://tc39.es/ecma262/#sec-regexpalloc */
  public JsRegExp(JsObject prototype) {
    super(prototype);
    define(LAST_INDEX, 0, Attributes.WRITABLE);
  }

  /** A new object of the current realm, for a pattern and flags that are known to be valid. */
  @TruffleBoundary
  public static JsRegExp create(TruffleString pattern, TruffleString flags) {
    JsRegExp regExp = new JsRegExp(Realm.current().intrinsic(Intrinsic.REGEXP_PROTOTYPE));
    regExp.pattern = pattern;
    regExp.flags = RegExpFlag.parse(Strings.toJava(flags));
    return regExp;
  }

  /** https://tc39.es/ecma262/#sec-isregexp */
  @TruffleBoundary
  public static boolean isRegExp(Object value) {
    if (!(value instanceof JsObject object)) {
      return false;
    }
    Object matcher = object.get(Symbol.MATCH);
    return matcher == Undefined.INSTANCE
        ? object instanceof JsRegExp
        : Conversions.toBoolean(matcher);
  }

  /** https://tc39.es/ecma262/#sec-regexpinitialize */
  @TruffleBoundary
  public void initialize(Object patternValue, Object flagsValue) {
    TruffleString newPattern =
        patternValue == Undefined.INSTANCE ? Strings.EMPTY : Conversions.toString(patternValue);
    String letters = flagsValue == Undefined.INSTANCE ? "" : Conversions.toJavaString(flagsValue);
    String error = RegExpEngine.errorIn(Strings.toJava(newPattern), letters);
    if (error != null) {
      throw Errors.syntaxError("%s", error);
    }
    pattern = newPattern;
    flags = RegExpFlag.parse(letters);
    compiled = null;
    setLastIndex(0);
  }

  /** The pattern as it was given. */
  public TruffleString pattern() {
    return pattern;
  }

  /** https://tc39.es/ecma262/#sec-escaperegexppattern */
  @TruffleBoundary
  public TruffleString source() {
    String text = Strings.toJava(pattern);
    StringBuilder source = new StringBuilder(text.isEmpty() ? "(?:)" : "");
    boolean inClass = false;
    boolean escaped = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      String lineBreak = escapeOfLineTerminator(c);
      if (!escaped && (lineBreak != null || (c == '/' && !inClass))) {
        source.append('\\');
      }
      if (lineBreak != null) {
        source.append(lineBreak);
      } else {
        source.append(c);
      }
      if (!escaped && (c == '[' || c == ']')) {
        inClass = c == '[';
      }
      escaped = !escaped && c == '\\';
    }
    return Strings.of(source.toString());
  }

  private static @Nullable String escapeOfLineTerminator(char c) {
    return switch (c) {
      case '\n' -> "n";
      case '\r' -> "r";
      case 0x2028 -> "u2028";
      case 0x2029 -> "u2029";
      default -> null;
    };
  }

  /** The letters in their standard order. */
  @TruffleBoundary
  public TruffleString flags() {
    return Strings.of(RegExpFlag.format(flags));
  }

  public boolean has(RegExpFlag flag) {
    return flag.isIn(flags);
  }

  /** Whether it matches code points rather than code units. */
  public boolean isFullUnicode() {
    return has(RegExpFlag.UNICODE) || has(RegExpFlag.UNICODE_SETS);
  }

  public CompiledRegExp compiled() {
    if (compiled == null) {
      compiled = RegExpEngine.compile(pattern, flags);
    }
    return compiled;
  }

  /** The pattern as it would be without the y flag. */
  public CompiledRegExp compiledForSearch() {
    return has(RegExpFlag.STICKY)
        ? RegExpEngine.compile(pattern, flags & ~RegExpFlag.STICKY.bit())
        : compiled();
  }

  /** The property cannot be deleted or become an accessor, so reading it runs no code. */
  @TruffleBoundary
  public Object lastIndex() {
    return Objects.requireNonNull(peekOwn(LAST_INDEX));
  }

  @TruffleBoundary
  public void setLastIndex(int index) {
    if (!Objects.requireNonNull(getOwnProperty(LAST_INDEX)).isWritable()) {
      throw PropertyErrors.cannotSet(this, LAST_INDEX);
    }
    define(LAST_INDEX, index, Attributes.WRITABLE);
  }

  /** As a literal. */
  @Override
  @TruffleBoundary
  public String toString() {
    return "/" + Strings.toJava(source()) + "/" + RegExpFlag.format(flags);
  }
}
