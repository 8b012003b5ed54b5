/**
 * What stands behind {@code Script}: the pool, the grants, one call, and the copying of data in and
 * out. May use {@code interop} and the runtime, and not the API's package.
 */
@NullMarked
package org.ellipsisjs.embed;

import org.jspecify.annotations.NullMarked;
