package org.ellipsisjs.bytecode;

import org.ellipsisjs.runtime.call.Activation;
import org.ellipsisjs.runtime.realm.Realm;
import org.jspecify.annotations.Nullable;

/** Compiled code that takes over from the interpreter in the middle of a program. */
public abstract class Region {
  /** Gives the call's result, or an {@link Escape}. It does not write the registers. */
  public abstract Object run(Activation activation, Realm realm, @Nullable Object[] registers);
}
