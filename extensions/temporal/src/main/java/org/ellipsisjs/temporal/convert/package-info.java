/** Turns arguments into Temporal's values and options. May use every package but the built-ins. */
@NullMarked
package org.ellipsisjs.temporal.convert;

import org.jspecify.annotations.NullMarked;
