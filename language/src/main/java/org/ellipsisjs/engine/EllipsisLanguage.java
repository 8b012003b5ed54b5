package org.ellipsisjs.engine;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.TruffleLanguage;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.SharedState;

/** The entry point that Truffle knows. One instance serves every context of an engine. */
public final class EllipsisLanguage extends TruffleLanguage<Agent> {
  @CompilationFinal private SharedState shared;

  public SharedState shared() {
    return shared;
  }

  @Override
  protected Agent createContext(Env env) {
    return new Agent(shared, env);
  }
}
