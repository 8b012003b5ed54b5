/** Turns the syntax tree into nodes, one function at a time, on its first call. */
@NullMarked
package org.ellipsisjs.translate;

import org.jspecify.annotations.NullMarked;
