package org.ellipsisjs.runtime.realm;

import java.security.PrivilegedAction;
import java.util.function.Supplier;

/**
 * Makes what outlives the application that asked for it. A new thread keeps its creator's context
 * class loader, and before JDK 24 the loader of every class on its creator's stack. Either would
 * keep a whole application in memory after it has been undeployed.
 */
public final class Unpinned {
  private Unpinned() {}

  @SuppressWarnings("removal") // It is still the only way to hide the stack on JDK 17 and 21.
  public static <T> T create(Supplier<T> creation) {
    Thread thread = Thread.currentThread();
    ClassLoader own = thread.getContextClassLoader();
    thread.setContextClassLoader(Unpinned.class.getClassLoader());
    try {
      return java.security.AccessController.doPrivileged((PrivilegedAction<T>) creation::get);
    } finally {
      thread.setContextClassLoader(own);
    }
  }
}
