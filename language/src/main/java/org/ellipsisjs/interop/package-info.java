/**
 * The {@code Java} object and the package names that scripts from Nashorn use, and the calls that
 * the embedding API makes. May use the runtime.
 */
@NullMarked
package org.ellipsisjs.interop;

import org.jspecify.annotations.NullMarked;
