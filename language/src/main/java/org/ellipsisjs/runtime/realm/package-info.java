/** The state of an engine, of a context and of a realm, and the intrinsics that a realm creates. */
@NullMarked
package org.ellipsisjs.runtime.realm;

import org.jspecify.annotations.NullMarked;
