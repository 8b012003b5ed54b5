/** Array buffers and their views. May use the rest of {@code runtime}. */
@NullMarked
package org.ellipsisjs.runtime.binary;

import org.jspecify.annotations.NullMarked;
