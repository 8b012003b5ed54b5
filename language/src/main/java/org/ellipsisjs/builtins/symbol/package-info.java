/** Symbol and its prototype. */
@NullMarked
package org.ellipsisjs.builtins.symbol;

import org.jspecify.annotations.NullMarked;
