/** Values from Java and other languages, as JavaScript sees them. May use the runtime. */
@NullMarked
package org.ellipsisjs.interop;

import org.jspecify.annotations.NullMarked;
