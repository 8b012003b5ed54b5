package org.ellipsisjs.runtime.value;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.api.utilities.TriState;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-ecmascript-language-types-symbol-type */
@ExportLibrary(InteropLibrary.class)
public final class Symbol implements TruffleObject {
  private static final Map<String, Symbol> WELL_KNOWN = new LinkedHashMap<>();

  public static final Symbol ASYNC_DISPOSE = declare("asyncDispose");
  public static final Symbol ASYNC_ITERATOR = declare("asyncIterator");
  public static final Symbol DISPOSE = declare("dispose");
  public static final Symbol HAS_INSTANCE = declare("hasInstance");
  public static final Symbol IS_CONCAT_SPREADABLE = declare("isConcatSpreadable");
  public static final Symbol ITERATOR = declare("iterator");
  public static final Symbol MATCH = declare("match");
  public static final Symbol MATCH_ALL = declare("matchAll");
  public static final Symbol REPLACE = declare("replace");
  public static final Symbol SEARCH = declare("search");
  public static final Symbol SPECIES = declare("species");
  public static final Symbol SPLIT = declare("split");
  public static final Symbol TO_PRIMITIVE = declare("toPrimitive");
  public static final Symbol TO_STRING_TAG = declare("toStringTag");
  public static final Symbol UNSCOPABLES = declare("unscopables");

  private final @Nullable TruffleString description;
  private final boolean registered;

  public Symbol(@Nullable TruffleString description, boolean registered) {
    this.description = description;
    this.registered = registered;
  }

  private static Symbol declare(String name) {
    Symbol symbol = new Symbol(Strings.of("Symbol." + name), false);
    WELL_KNOWN.put(name, symbol);
    return symbol;
  }

  /** The well-known symbols by their property name on {@code Symbol}. */
  public static Map<String, Symbol> wellKnown() {
    return Collections.unmodifiableMap(WELL_KNOWN);
  }

  public @Nullable TruffleString description() {
    return description;
  }

  /** Whether {@code Symbol.for} made it. */
  public boolean isRegistered() {
    return registered;
  }

  @ExportMessage
  TriState isIdenticalOrUndefined(Object other) {
    return other instanceof Symbol ? TriState.valueOf(this == other) : TriState.UNDEFINED;
  }

  @ExportMessage
  @TruffleBoundary
  int identityHashCode() {
    return System.identityHashCode(this);
  }

  @ExportMessage
  String toDisplayString(boolean allowSideEffects) {
    return toString();
  }

  @Override
  @TruffleBoundary
  public String toString() {
    return "Symbol(" + (description == null ? "" : Strings.toJava(description)) + ")";
  }
}
