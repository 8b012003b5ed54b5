/** Proxy objects and the invariants that their traps must keep. */
@NullMarked
package org.ellipsisjs.runtime.proxy;

import org.jspecify.annotations.NullMarked;
