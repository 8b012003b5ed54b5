/** Thrown values, error objects and their stack traces. */
@NullMarked
package org.ellipsisjs.runtime.error;

import org.jspecify.annotations.NullMarked;
