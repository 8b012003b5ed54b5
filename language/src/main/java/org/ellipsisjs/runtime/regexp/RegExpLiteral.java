package org.ellipsisjs.runtime.regexp;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** A valid literal in the source, which its objects get their matcher from. It holds no realm. */
public final class RegExpLiteral {
  private final TruffleString pattern;
  private final int flags;
  private @Nullable CompiledRegExp shared;

  public RegExpLiteral(String pattern, String flags) {
    this.pattern = Strings.of(pattern);
    this.flags = RegExpFlag.parse(flags);
  }

  /** https://tc39.es/ecma262/#sec-regular-expression-literals-runtime-semantics-evaluation */
  @TruffleBoundary
  public JsRegExp evaluate(Realm realm) {
    if (shared == null) {
      shared = SharedPatterns.get(realm.agent().shared(), pattern, flags);
    }
    return new JsRegExp(realm.intrinsic(Intrinsic.REGEXP_PROTOTYPE), pattern, flags, shared);
  }
}
