/**
 * Holds a call to its limits of time, allocation, stack and output. Passing one cancels the
 * context, so no script can catch it or see the half-made state that it leaves.
 */
@NullMarked
package org.ellipsisjs.runtime.limit;

import org.jspecify.annotations.NullMarked;
