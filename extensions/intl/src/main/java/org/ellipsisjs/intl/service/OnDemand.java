package org.ellipsisjs.intl.service;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made at its first use. Threads that race may each make one. */
public final class OnDemand<T> {
  private final Supplier<T> make;
  private volatile @Nullable T value;

  public OnDemand(Supplier<T> make) {
    this.make = make;
  }

  public T get() {
    T known = value;
    if (known == null) {
      known = make.get();
      value = known;
    }
    return known;
  }
}
