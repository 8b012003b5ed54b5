/** Works out what a syntax tree declares where, and how each binding is used. Uses the tree. */
@NullMarked
package org.ellipsisjs.syntax.scope;

import org.jspecify.annotations.NullMarked;
