/** Function bodies, their prologues, closures and classes. */
@NullMarked
package org.ellipsisjs.nodes.function;

import org.jspecify.annotations.NullMarked;
