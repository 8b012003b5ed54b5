/** Number, BigInt, and the global functions that read and test numbers. */
@NullMarked
package org.ellipsisjs.builtins.number;

import org.jspecify.annotations.NullMarked;
