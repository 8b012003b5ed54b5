package org.ellipsisjs.intl.service;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lends an object that is not thread-safe. A thread that finds it taken makes another. */
public final class Lender<T> {
  private final Supplier<T> make;
  private final AtomicReference<@Nullable T> spare = new AtomicReference<>();

  public Lender(Supplier<T> make) {
    this.make = make;
  }

  /** An object whose work failed is not lent again, since it may be half changed. */
  public <R> R use(Function<T, R> work) {
    T taken = spare.getAndSet(null);
    T object = taken != null ? taken : make.get();
    R result = work.apply(object);
    spare.set(object);
    return result;
  }
}
