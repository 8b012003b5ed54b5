package org.ellipsisjs;

/** How the text of a {@link Script} is read, and where its exports are. */
public enum ScriptFormat {
  /** A global script. Its top-level declarations are its exports. */
  SCRIPT,
  /** An ES module. */
  MODULE,
  /** A CommonJS module, which exports {@code module.exports}. */
  COMMON_JS
}
