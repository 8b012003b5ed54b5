package org.ellipsisjs.spi;

import org.ellipsisjs.runtime.realm.Realm;

/** Defines the globals that test262 needs, for the option {@code ellipsis.test262}. */
public interface ConformanceHost {
  void install(Realm realm);
}
