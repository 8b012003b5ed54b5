/**
 * Array buffers, data views, typed arrays and {@code Atomics}. The typed-array methods that take
 * the same steps as those of arrays are in {@code builtins.array}. May use {@code nodes} and {@code
 * runtime}.
 */
@NullMarked
package org.ellipsisjs.builtins.binary;

import org.jspecify.annotations.NullMarked;
