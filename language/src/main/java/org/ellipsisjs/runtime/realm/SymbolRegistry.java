package org.ellipsisjs.runtime.realm;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.HashMap;
import java.util.Map;
import org.ellipsisjs.runtime.value.Symbol;

/** The GlobalSymbolRegistry, which all realms of an agent share. */
public final class SymbolRegistry {
  private final Map<TruffleString, Symbol> symbols = new HashMap<>();

  private SymbolRegistry() {}

  @TruffleBoundary
  public static Symbol symbolFor(TruffleString key) {
    return Agent.current()
        .state(SymbolRegistry.class, SymbolRegistry::new)
        .symbols
        .computeIfAbsent(key, text -> new Symbol(text, true));
  }
}
