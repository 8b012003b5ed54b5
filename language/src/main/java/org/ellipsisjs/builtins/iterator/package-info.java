/** Iterator with its helpers, and the prototypes of async iterators. */
@NullMarked
package org.ellipsisjs.builtins.iterator;

import org.jspecify.annotations.NullMarked;
