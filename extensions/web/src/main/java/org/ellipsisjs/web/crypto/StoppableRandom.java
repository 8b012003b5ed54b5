package org.ellipsisjs.web.crypto;

import java.security.SecureRandom;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.realm.Agent;

/** Lets a limit end the search for a large key's primes, which draws again and again. */
final class StoppableRandom extends SecureRandom {
  private static final long serialVersionUID = 1;

  static SecureRandom current() {
    return Agent.current().state(StoppableRandom.class, StoppableRandom::new);
  }

  @Override
  public void nextBytes(byte[] bytes) {
    Safepoint.poll(null);
    super.nextBytes(bytes);
  }
}
