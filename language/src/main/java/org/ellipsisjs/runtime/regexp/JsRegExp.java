package org.ellipsisjs.runtime.regexp;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Objects;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.PropertyErrors;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.FixedLayout;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-properties-of-regexp-instances */
public final class JsRegExp extends JsObject {
  public static final TruffleString FLAGS = Keys.name("flags");
  public static final TruffleString LAST_INDEX = Keys.name("lastIndex");

  private static final FixedLayout AS_CREATED =
      new FixedLayout(ObjectKind.ORDINARY, Attributes.WRITABLE, LAST_INDEX);

  private TruffleString pattern;
  private int flags;
  private @Nullable CompiledRegExp compiled;

  /** https://tc39.es/ecma262/#sec-regexpalloc */
  public JsRegExp(JsObject prototype) {
    this(prototype, Strings.EMPTY, 0, null);
  }

  JsRegExp(
      JsObject prototype, TruffleString pattern, int flags, @Nullable CompiledRegExp compiled) {
    super(prototype);
    this.pattern = pattern;
    this.flags = flags;
    this.compiled = compiled;
    AS_CREATED.apply(this);
    AS_CREATED.write(this, 0, 0);
  }

  /** A new object of the current realm, for a pattern and flags that are known to be valid. */
  @TruffleBoundary
  public static JsRegExp create(TruffleString pattern, TruffleString flags) {
    JsObject prototype = Realm.current().intrinsic(Intrinsic.REGEXP_PROTOTYPE);
    return new JsRegExp(prototype, pattern, RegExpFlag.parse(Strings.toJava(flags)), null);
  }

  /** A new object with the same prototype, pattern and flags. */
  @TruffleBoundary
  public JsRegExp copy() {
    return new JsRegExp(Objects.requireNonNull(prototype()), pattern, flags, compiled);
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
    int newFlags = RegExpFlag.parse(letters);
    CompiledRegExp known = SharedPatterns.known(SharedState.get(null), newPattern, newFlags);
    String error = known != null ? null : RegExpEngine.errorIn(Strings.toJava(newPattern), letters);
    if (error != null) {
      throw Errors.syntaxError("%s", error);
    }
    pattern = newPattern;
    flags = newFlags;
    compiled = known;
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
      compiled = compileWith(flags);
    }
    return compiled;
  }

  /** The pattern as it would be without the y flag. */
  public CompiledRegExp compiledForSearch() {
    return has(RegExpFlag.STICKY) ? compileWith(flags & ~RegExpFlag.STICKY.bit()) : compiled();
  }

  @TruffleBoundary
  private CompiledRegExp compileWith(int wantedFlags) {
    CompiledRegExp shared = SharedPatterns.get(SharedState.get(null), pattern, wantedFlags);
    return shared != null ? shared : RegExpEngine.compile(pattern, wantedFlags);
  }

  /** Whether it is extensible, and its only own property is a writable {@code lastIndex}. */
  public boolean isAsCreated() {
    return AS_CREATED.describes(this);
  }

  /** The property cannot be deleted or become an accessor, so reading it runs no code. */
  @TruffleBoundary
  public Object lastIndex() {
    return isAsCreated() ? AS_CREATED.read(this, 0) : Objects.requireNonNull(peekOwn(LAST_INDEX));
  }

  @TruffleBoundary
  public void setLastIndex(int index) {
    if (isAsCreated()) {
      // Most writes are of the zero that is there, and a store costs a barrier of the collector.
      if (!(AS_CREATED.read(this, 0) instanceof Integer present && present == index)) {
        AS_CREATED.write(this, 0, index);
      }
      return;
    }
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
