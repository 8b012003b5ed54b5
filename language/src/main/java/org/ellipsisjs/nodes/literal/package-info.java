/** Constants, and the literals that create objects. */
@NullMarked
package org.ellipsisjs.nodes.literal;

import org.jspecify.annotations.NullMarked;
