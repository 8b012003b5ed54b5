/** Keyed collections and weak references. It may use the rest of the runtime. */
@NullMarked
package org.ellipsisjs.runtime.collection;

import org.jspecify.annotations.NullMarked;
