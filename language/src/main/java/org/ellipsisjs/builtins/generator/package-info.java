/** The prototypes of generators, of async generators, and of the functions that suspend. */
@NullMarked
package org.ellipsisjs.builtins.generator;

import org.jspecify.annotations.NullMarked;
