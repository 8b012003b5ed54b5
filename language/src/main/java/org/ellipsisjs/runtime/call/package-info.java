/** Function objects, the calling convention and captured variables. */
@NullMarked
package org.ellipsisjs.runtime.call;

import org.jspecify.annotations.NullMarked;
