package org.ellipsisjs.runtime.promise;

import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.realm.Realm;

/** https://tc39.es/ecma262/#sec-promise-jobs. It runs in the realm that created it. */
abstract class PromiseJob implements Runnable {
  private final Realm realm = Realm.current();

  private final Object asyncContext = realm.agent().asyncContext();

  abstract void perform();

  final void enqueue() {
    realm.agent().jobs().enqueue(this);
  }

  @Override
  public final void run() {
    Realm previous = realm.agent().enter(realm);
    Object previousContext = realm.agent().enterAsyncContext(asyncContext);
    try {
      perform();
    } catch (StackOverflowError overflow) {
      throw Errors.stackOverflow();
    } finally {
      realm.agent().enter(previous);
      realm.agent().enterAsyncContext(previousContext);
    }
  }
}
