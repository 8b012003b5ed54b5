/**
 * Executable nodes, which act on the runtime. They are shared between contexts, so they hold no
 * realm and no JavaScript object.
 */
@NullMarked
package org.ellipsisjs.nodes;

import org.jspecify.annotations.NullMarked;
