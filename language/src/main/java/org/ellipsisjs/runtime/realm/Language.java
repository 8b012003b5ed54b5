package org.ellipsisjs.runtime.realm;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.TruffleLanguage;

/** What the runtime knows of the Truffle language. The engine's subclass fills it in. */
public abstract class Language extends TruffleLanguage<Agent> {
  /**
   * Truffle finds a context only by the registered class. The references to it must be constants
   * for both compilers, so the engine cannot hand it over later.
   */
  private static final String REGISTERED = "org.ellipsisjs.engine.EllipsisLanguage";

  @CompilationFinal protected SharedState shared;

  protected Language() {}

  public final SharedState shared() {
    return shared;
  }

  static Class<? extends Language> registeredClass() {
    try {
      return Class.forName(REGISTERED, false, Language.class.getClassLoader())
          .asSubclass(Language.class);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
