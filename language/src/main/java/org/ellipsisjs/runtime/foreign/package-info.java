/**
 * Values from Java and other languages, as JavaScript sees them. Every access is an interop
 * message, so the context's {@code HostAccess} decides what it may do. A method that takes an
 * {@code InteropLibrary} serves both a node, with its cache, and the general path. May use the rest
 * of {@code runtime}.
 */
@NullMarked
package org.ellipsisjs.runtime.foreign;

import org.jspecify.annotations.NullMarked;
