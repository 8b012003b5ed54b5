package org.ellipsisjs.runtime.module;

import com.oracle.truffle.api.source.Source;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.syntax.tree.ModuleEntries;

/** A compiled module. It belongs to no realm, so all contexts of an engine share it. */
public interface ModuleCode {
  Source source();

  ModuleEntries entries();

  boolean hasTopLevelAwait();

  /** A new {@code Environment} array with every slot uninitialised. */
  Object[] createEnvironment();

  /** Where the environment keeps an imported or exported variable. */
  int slotOf(String localName);

  /** Initialises the vars and hoisted functions, in the current realm. */
  void instantiate(Object[] environment);

  /** The body, not yet started. Without top-level await, one resumption runs all of it. */
  Coroutine start(Object[] environment);
}
