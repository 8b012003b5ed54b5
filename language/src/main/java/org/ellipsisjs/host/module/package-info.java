/** Finds and reads modules, as far as the context's access to files allows. */
@NullMarked
package org.ellipsisjs.host.module;

import org.jspecify.annotations.NullMarked;
