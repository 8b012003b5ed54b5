/** Finds and reads modules as Node does, as far as the context's access allows. */
@NullMarked
package org.ellipsisjs.host.module;

import org.jspecify.annotations.NullMarked;
