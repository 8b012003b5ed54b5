/** Calls and constructions: the cache of callees, and the expressions that use it. */
@NullMarked
package org.ellipsisjs.nodes.call;

import org.jspecify.annotations.NullMarked;
