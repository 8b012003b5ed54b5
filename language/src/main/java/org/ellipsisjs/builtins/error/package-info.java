/** The error constructors and prototypes, and V8's stack trace API. */
@NullMarked
package org.ellipsisjs.builtins.error;

import org.jspecify.annotations.NullMarked;
