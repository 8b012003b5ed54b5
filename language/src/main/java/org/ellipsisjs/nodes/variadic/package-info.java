/** Argument lists: collecting them, spreading them, and doing both without an object. */
@NullMarked
package org.ellipsisjs.nodes.variadic;

import org.jspecify.annotations.NullMarked;
