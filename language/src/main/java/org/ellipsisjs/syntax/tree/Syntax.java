package org.ellipsisjs.syntax.tree;

/**
 * A piece of source text, from {@code start} up to {@code end} in UTF-16 units. Two nodes are the
 * same only if they are identical, so tables of nodes must compare by identity.
 */
public interface Syntax {
  int start();

  int end();
}
