/** The immutable syntax tree. Uses nothing but the JDK. */
@NullMarked
package org.ellipsisjs.syntax.tree;

import org.jspecify.annotations.NullMarked;
