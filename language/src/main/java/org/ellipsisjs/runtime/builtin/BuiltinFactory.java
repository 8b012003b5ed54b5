package org.ellipsisjs.runtime.builtin;

/** Creates bodies by number, so that no built-in's class is loaded before it is called. */
public interface BuiltinFactory {
  BuiltinBody create(int id);
}
