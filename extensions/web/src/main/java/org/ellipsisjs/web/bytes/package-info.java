/** Work on bytes for the library: text encodings and searches. */
@NullMarked
package org.ellipsisjs.web.bytes;

import org.jspecify.annotations.NullMarked;
