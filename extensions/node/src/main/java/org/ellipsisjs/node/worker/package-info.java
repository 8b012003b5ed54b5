/** Workers, each an inner context on a thread of its own. */
@NullMarked
package org.ellipsisjs.node.worker;

import org.jspecify.annotations.NullMarked;
