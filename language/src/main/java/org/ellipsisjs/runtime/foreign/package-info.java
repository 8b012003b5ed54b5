/**
 * Values from Java and other languages, as JavaScript sees them. Interop says which members the
 * context's {@code HostAccess} allows, and is the general way to use them. Under a {@code
 * HostAccess} of our own, simple uses go directly. A method that takes an {@code InteropLibrary}
 * serves both a node, with its cache, and the general path. May use the rest of {@code runtime}.
 */
@NullMarked
package org.ellipsisjs.runtime.foreign;

import org.jspecify.annotations.NullMarked;
