/** The iterator protocol, and the guards under which it is skipped. */
@NullMarked
package org.ellipsisjs.nodes.iteration;

import org.jspecify.annotations.NullMarked;
