/**
 * The {@code Java} object and the package names that scripts from Nashorn use, and what both
 * embedding APIs use to reach a script's values. May use the runtime.
 */
@NullMarked
package org.ellipsisjs.interop;

import org.jspecify.annotations.NullMarked;
