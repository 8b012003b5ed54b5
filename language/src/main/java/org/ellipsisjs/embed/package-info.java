/**
 * What stands behind {@code Script}: one call, and the copying of data in and out. May use {@code
 * interop} and the runtime.
 */
@NullMarked
package org.ellipsisjs.embed;

import org.jspecify.annotations.NullMarked;
